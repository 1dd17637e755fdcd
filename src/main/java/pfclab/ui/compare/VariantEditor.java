package pfclab.ui.compare;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.VBox;
import org.controlsfx.control.ToggleSwitch;
import pfclab.model.Material;
import pfclab.scenario.MaterialChoice;
import pfclab.scenario.Parameter;
import pfclab.scenario.Scenario;
import pfclab.scenario.SchemeName;
import pfclab.scenario.Variant;
import pfclab.text.Decimal;
import pfclab.ui.controls.FieldRow;
import pfclab.ui.controls.NumberField;
import pfclab.ui.controls.Picker;
import pfclab.ui.controls.SchemeChoice;
import pfclab.ui.controls.Widgets;

/** The settings in which one compared run differs from the first. A blank one is the same. */
final class VariantEditor extends VBox {
  private static final List<Parameter> USUAL =
      List.of(
          Parameter.TAU,
          Parameter.TOLERANCE,
          Parameter.ERROR,
          Parameter.EPSILON,
          Parameter.MEAN,
          Parameter.MODE_PENALTY);

  private static final int MOST_SEEDS = 30;

  private final ToggleSwitch included;
  private final NameRow runName;
  private final ToggleSwitch adaptive;
  private final ObjectProperty<SchemeName> scheme = new SimpleObjectProperty<>(SchemeName.BDF2);
  private final Map<Parameter, NumberField> fields = new EnumMap<>(Parameter.class);
  private final Map<Parameter, Double> values = new EnumMap<>(Parameter.class);
  private final ObjectProperty<Material> material = new SimpleObjectProperty<>(Material.PAPER);
  private final ObservableValue<Scenario> firstRun;
  private final NumberField seedField;
  private final MenuButton without;
  private OptionalLong seed = OptionalLong.empty();

  VariantEditor(int number, String name, ObservableValue<Scenario> firstRun) {
    this.firstRun = firstRun;
    getStyleClass().add("column");
    included = Widgets.toggle(name, "variant-" + number, "Sets another run beside the first.");
    included.getStyleClass().add("heading");
    adaptive =
        Widgets.toggle(
            "Adaptive steps",
            "variant-" + number + "-adaptive",
            "Drops the first run's uniform step.");
    adaptive.managedProperty().bind(adaptive.visibleProperty());
    runName = new NameRow("variant-" + number + "-name");
    VBox usual =
        Widgets.column(
            runName,
            Picker.ofMaterials(
                    "variant-" + number + "-material",
                    firstRun.map(run -> run.grid().dimension()),
                    material,
                    this::choose)
                .named(),
            SchemeChoice.of("variant-" + number, material, scheme, scheme::set),
            adaptive);
    VBox more = Widgets.column();
    for (Parameter parameter : Variant.SETTINGS) {
      NumberField field =
          NumberField.optional(
              parameter,
              "variant-" + number + "-" + parameter.key(),
              "same",
              value ->
                  value.ifPresentOrElse(
                      typed -> values.put(parameter, typed), () -> values.remove(parameter)));
      fields.put(parameter, field);
      (USUAL.contains(parameter) ? usual : more)
          .getChildren()
          .add(
              Widgets.shownWhen(
                  new FieldRow(parameter.label(), field), material.map(parameter::suits)));
    }
    seedField = NumberField.randomSeed("variant-" + number + "-random_seed", typed -> seed = typed);
    seedField.setPromptText("same");
    more.getChildren().add(new FieldRow("Random seed", seedField));
    without =
        Widgets.described(
            new MenuButton("Seeds left out"),
            "variant-" + number + "-without",
            "Seeds left out",
            "This run goes without the seeds that are ticked.");
    more.getChildren().add(without);
    usual.getChildren().add(Widgets.more(more));
    getChildren().addAll(included, Widgets.shownWhen(usual, included.selectedProperty()));
  }

  /** Another material comes with the settings at which it grows. */
  private void choose(Material chosen) {
    Scenario first = firstRun.getValue();
    material.set(chosen);
    MaterialChoice.valuesFor(first, chosen)
        .forEach(
            (parameter, value) -> {
              values.remove(parameter);
              if (chosen != first.material()
                  && parameter.suits(chosen)
                  && value != first.settings().get(parameter)) {
                values.put(parameter, value);
              }
            });
    if (!scheme.get().suits(chosen)) {
      scheme.set(SchemeName.BDF2);
    }
    showValues();
  }

  private void showValues() {
    fields.forEach(
        (parameter, field) ->
            field.show(values.containsKey(parameter) ? Decimal.exact(values.get(parameter)) : ""));
  }

  void show(Optional<Variant> variant, String name, boolean on) {
    Scenario first = firstRun.getValue();
    material.set(variant.flatMap(Variant::material).orElse(first.material()));
    runName.show(name);
    included.setSelected(on);
    adaptive.setVisible(first.settings().uniformSteps());
    adaptive.setSelected(variant.filter(Variant::adaptive).isPresent());
    scheme.set(variant.flatMap(Variant::scheme).orElse(first.scheme()));
    seed = variant.map(Variant::randomSeed).orElse(OptionalLong.empty());
    seedField.show(seed.isPresent() ? Long.toString(seed.getAsLong()) : "");
    without
        .getItems()
        .setAll(
            first.timeline().patches().stream()
                .limit(MOST_SEEDS)
                .map(
                    patch -> {
                      CheckMenuItem item = new CheckMenuItem(patch.name());
                      item.setUserData(patch.id());
                      item.setSelected(
                          variant.filter(own -> own.without().contains(patch.id())).isPresent());
                      return item;
                    })
                .toList());
    without.setDisable(without.getItems().isEmpty());
    values.clear();
    variant.ifPresent(present -> values.putAll(present.settings()));
    showValues();
  }

  /** Commits what has been typed, and tells whether all of it could be used. */
  boolean commit() {
    List<NumberField> all = Stream.concat(fields.values().stream(), Stream.of(seedField)).toList();
    all.forEach(NumberField::commit);
    return !included.isSelected()
        || all.stream().allMatch(field -> field.problem().get().isEmpty());
  }

  String name() {
    return runName.name();
  }

  Optional<Variant> variant(Scenario first) {
    Optional<SchemeName> own = Optional.of(scheme.get()).filter(chosen -> chosen != first.scheme());
    boolean adapts = adaptive.isSelected() && !values.containsKey(Parameter.TAU);
    return included.isSelected()
        ? Optional.of(
            new Variant(
                Optional.of(material.get()).filter(chosen -> chosen != first.material()),
                own,
                seed,
                adapts,
                values,
                without.getItems().stream()
                    .filter(item -> ((CheckMenuItem) item).isSelected())
                    .map(item -> (Integer) item.getUserData())
                    .collect(Collectors.toSet())))
        : Optional.empty();
  }
}
