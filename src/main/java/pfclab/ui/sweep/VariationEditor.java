package pfclab.ui.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import pfclab.experiments.Variation;
import pfclab.model.Material;
import pfclab.scenario.Parameter;
import pfclab.scenario.Patch;
import pfclab.scenario.Region;
import pfclab.scenario.Scenario;
import pfclab.scenario.Zone;
import pfclab.text.Spelling;
import pfclab.ui.controls.Widgets;

/** Chooses one key of a sweep, and its values. */
final class VariationEditor extends VBox {
  /** A key, with its name in the window and values that are worth trying. */
  record Choice(String key, String name, String values) {
    @Override
    public String toString() {
      return name;
    }
  }

  private static final Choice NOTHING = new Choice("", "Nothing", "");
  private static final int MOST_SEEDS = 20;

  private final ComboBox<Choice> keys = new ComboBox<>();
  private final TextField values = new TextField();
  private final boolean optional;

  VariationEditor(String id, String heading, boolean optional) {
    this.optional = optional;
    getStyleClass().add("column");
    Widgets.described(keys, id + "-key", heading, "What differs from one run to the next.");
    Widgets.described(
        values, id + "-values", "Values", "A list such as 0.1, 0.2, 0.3, or first:last:count.");
    keys.setMaxWidth(Double.MAX_VALUE);
    keys.valueProperty()
        .subscribe((before, after) -> values.setText(after == null ? "" : after.values()));
    values.disableProperty().bind(keys.valueProperty().isEqualTo(NOTHING));
    getChildren().addAll(Widgets.label(heading, "heading"), keys, values);
  }

  /** Offers what this scenario has, and keeps the choice if it still can. */
  void offer(Scenario scenario, int usual) {
    List<Choice> choices =
        new ArrayList<>(
            List.of(
                of(Parameter.MEAN, "0, 0.1, 0.2, 0.3, 0.4"),
                of(Parameter.EPSILON, "0.1, 0.25, 0.4"),
                of(Parameter.NOISE, "0, 0.01, 0.1"),
                new Choice("initial.random_seed", "Random seed", "1, 2, 3, 4"),
                of(Parameter.THERMAL_NOISE, "0, 5e-4, 1e-3, 2e-3"),
                of(Parameter.TOLERANCE, "1e-4, 1e-3, 1e-2"),
                of(Parameter.ERROR, "1e-7, 1e-6, 1e-5"),
                of(Parameter.TAU_MAX, "0.1, 0.5, 2")));
    if (scenario.settings().has(Parameter.BICRYSTAL)) {
      choices.add(0, of(Parameter.BICRYSTAL, "3.15, 4.41, 6.01, 9.43, 13.17, 21.79"));
    }
    choices.add(
        new Choice("model.material", "Material", Spelling.list(List.of(Material.values()))));
    if (Parameter.MODE_PENALTY.suits(scenario.material())) {
      choices.add(of(Parameter.MODE_PENALTY, "0, 0.1, 0.2, 0.5"));
    }
    if (scenario.grid().dimension() == 2) {
      Parameter.OF_THE_LOAD.forEach(load -> choices.add(of(load, "-0.02, -0.01, 0, 0.01, 0.02")));
    }
    List<Zone> zones = scenario.timeline().zones();
    for (int i = 0; i < Math.min(MOST_SEEDS, zones.size()); i++) {
      choices.add(
          zones.get(i).kind() == Zone.Kind.SUBSTRATE
              ? new Choice(
                  "zone." + (i + 1) + ".misfit",
                  zones.get(i).name() + ": misfit",
                  "0, 0.04, 0.08, 0.12")
              : new Choice(
                  "zone." + (i + 1) + ".strength",
                  zones.get(i).name() + ": strength",
                  "0.1, 0.2, 0.3, 0.5"));
    }
    List<Patch> seeds = scenario.timeline().patches();
    for (int i = 0; i < Math.min(MOST_SEEDS, seeds.size()); i++) {
      Patch seed = seeds.get(i);
      if (seed.region().size().size() == 1 && seed.region().shape() != Region.Shape.EVERYWHERE) {
        choices.add(
            new Choice("patch." + (i + 1) + ".size", seed.name() + ": size", "10, 20, 30, 40"));
      }
      if (seed.kind().hasLattice()) {
        choices.add(
            new Choice("patch." + (i + 1) + ".angle", seed.name() + ": angle", "0, 10, 20, 30"));
      }
    }
    // A bicrystal or a line is usually swept over one key.
    boolean single =
        scenario.settings().has(Parameter.BICRYSTAL) || scenario.grid().dimension() == 1;
    Choice fallback =
        optional && single ? NOTHING : choices.get(scenario.grid().dimension() == 1 ? 1 : usual);
    if (optional) {
      choices.add(0, NOTHING);
    }
    if (!choices.equals(keys.getItems())) {
      Choice before = keys.getValue();
      keys.getItems().setAll(choices);
      keys.setValue(choices.contains(before) && !single ? before : fallback);
    }
  }

  private static Choice of(Parameter parameter, String values) {
    return new Choice(parameter.path(), parameter.label(), values);
  }

  Optional<Variation> variation() {
    return keys.getValue().equals(NOTHING)
        ? Optional.empty()
        : Optional.of(Variation.of(keys.getValue().key(), values.getText()));
  }
}
