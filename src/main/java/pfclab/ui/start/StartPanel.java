package pfclab.ui.start;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import pfclab.scenario.GridChoice;
import pfclab.scenario.InvalidValueException;
import pfclab.scenario.Parameter;
import pfclab.scenario.Quantity;
import pfclab.scenario.Resolution;
import pfclab.scenario.Scenario;
import pfclab.scenario.SchemeName;
import pfclab.scenario.Settings;
import pfclab.text.Decimal;
import pfclab.text.Typeset;
import pfclab.ui.controls.FieldRow;
import pfclab.ui.controls.NumberField;
import pfclab.ui.controls.SchemeChoice;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.RunControls;

/** The section for the box, the grid and the scheme. Nothing here acts until the run restarts. */
public final class StartPanel extends VBox {
  private static final List<Integer> USUAL_SIDES = List.of(128, 256, 512, 1024);

  private final RunControls controls;
  private final List<NumberField> fields = new ArrayList<>();
  private final List<Runnable> displays = new ArrayList<>();
  private final Label resolution = Widgets.paragraph("", "hint");
  private final Label fit = Widgets.paragraph("", "hint");
  private final Label problem = Widgets.paragraph("", "problem");
  private final ObjectProperty<SchemeName> scheme = new SimpleObjectProperty<>(SchemeName.BDF2);
  private final Button apply;
  private StartDraft draft;

  public StartPanel(RunControls controls) {
    this.controls = controls;
    getStyleClass().add("column");
    draft = newDraft();
    apply =
        Widgets.button(
            "Apply and restart",
            "apply-start",
            "Starts again from t = 0 with these values. Seeds keep their places relative to the box.",
            this::apply);
    apply.setMaxWidth(Double.MAX_VALUE);
    // Steering changes the scenario too, and must not wipe what has been typed here.
    controls.run().scenario().map(StartPanel::startOf).subscribe(start -> reset());
    controls.run().state().part(now -> now.work().opening()).subscribe(this::reset);
    controls.scheme().subscribe(this::refresh);
  }

  private StartDraft newDraft() {
    controls.changeNothingAtRestart();
    return new StartDraft(
        controls.run().scenario().get(), controls.run().budget(), this::offerDraft);
  }

  /** Lets Restart use the draft if it can be run, and lets Undo take it back. */
  private void offerDraft() {
    if (draft.isChanged() || draft.scheme().isPresent()) {
      controls.changeAtRestart(
          draft.problem().isEmpty() ? draft.change() : UnaryOperator.identity(), this::reset);
    } else {
      controls.changeNothingAtRestart();
    }
  }

  private static List<Object> startOf(Scenario scenario) {
    Settings settings = scenario.settings().without(Parameter.MEAN);
    return List.of(scenario.grid(), scenario.randomSeed(), scenario.scheme(), settings);
  }

  private void reset() {
    int dimension = draft.dimension();
    draft = newDraft();
    if (getChildren().isEmpty() || dimension != draft.dimension()) {
      build();
    }
    refresh();
    fields.forEach(NumberField::revert);
  }

  private void build() {
    fields.clear();
    displays.clear();
    getChildren()
        .setAll(
            new FieldRow("Box", draft.dimension(), this::lengthField),
            new FieldRow("Points", draft.dimension(), this::countField),
            resolution,
            setting(Parameter.NOISE, "0"),
            randomSeed(),
            setting(Parameter.END, ""),
            SchemeChoice.of(
                "scheme",
                controls.material(),
                scheme,
                chosen -> {
                  draft.setScheme(chosen);
                  refresh();
                }),
            setting(Parameter.TAU, "adaptive"),
            Widgets.more(
                Widgets.column(
                    setting(Parameter.SAFETY, ""),
                    setting(Parameter.MAX_RATIO, ""),
                    setting(Parameter.ITERATION_TOLERANCE, "auto"),
                    setting(Parameter.ITERATION_FIT, ""))),
            problem,
            apply);
    if (draft.dimension() == 2) {
      getChildren()
          .addAll(
              getChildren().indexOf(resolution) + 1,
              List.of(setting(Parameter.BICRYSTAL, "none"), fit));
      getChildren()
          .add(0, Widgets.row(USUAL_SIDES.stream().map(this::squareButton).toArray(Node[]::new)));
    }
  }

  private Button squareButton(int side) {
    String help = "Fills in a square box of this side, with the points that the material needs.";
    Button button = Widgets.button(side + "²", "square-" + side, help, () -> makeSquare(side));
    return Widgets.styled(Widgets.widened(button), "compact");
  }

  private void makeSquare(int side) {
    for (int axis = 0; axis < 2; axis++) {
      draft.setLength(axis, side);
      draft.setCount(
          axis,
          GridChoice.pointsFor(
                  controls.material().getValue(), List.of((double) side, (double) side))
              .get(axis)
              .doubleValue());
    }
    refresh();
    fields.forEach(NumberField::revert);
  }

  private NumberField lengthField(int axis) {
    return track(
        NumberField.of(Quantity.LENGTH, "length-" + axis, value -> draft.setLength(axis, value)),
        // Three fields in a row have room for only four digits each.
        field -> field.show(Decimal.rounded(draft.length(axis), draft.dimension() == 3 ? 4 : 6)));
  }

  private NumberField countField(int axis) {
    return track(
        new NumberField(
            "points-" + axis,
            "A point count",
            "The grid's points along each side. Any even number will do; powers of two are fastest.",
            text -> draft.setCount(axis, numberOrNaN(text))),
        field -> field.show(Long.toString(draft.count(axis))));
  }

  /**
   * Turns text that is no number into NaN, so that the draft refuses it and suggests a valid count.
   */
  private static double numberOrNaN(String text) {
    try {
      return Decimal.parse(text);
    } catch (NumberFormatException notANumber) {
      return Double.NaN;
    }
  }

  private Node randomSeed() {
    NumberField field =
        NumberField.randomSeed(
            "random_seed", seed -> draft.setRandomSeed(seed.orElse(Scenario.DEFAULT_RANDOM_SEED)));
    return new FieldRow(
        "Random seed", track(field, shown -> shown.show(Long.toString(draft.randomSeed()))));
  }

  private Node setting(Parameter parameter, String blank) {
    String prompt =
        parameter.defaultValue().stream().mapToObj(Decimal::exact).findAny().orElse(blank);
    NumberField field =
        NumberField.optional(
            parameter, parameter.key(), prompt, value -> draft.set(parameter, value));
    return new FieldRow(
        parameter.label(), track(field, shown -> shown.show(draft.setting(parameter))));
  }

  private NumberField track(NumberField field, Consumer<NumberField> display) {
    fields.add(field);
    displays.add(() -> display.accept(field));
    field.addEventHandler(ActionEvent.ACTION, event -> Platform.runLater(this::refresh));
    field.focusedProperty().subscribe((was, focused) -> refresh());
    return field;
  }

  private void refresh() {
    displays.forEach(Runnable::run);
    scheme.set(draft.scheme().orElse(controls.scheme().get()));
    Optional<String> refusal = draft.problem();
    problem.setText(refusal.orElse(""));
    resolution.setText("");
    fit.setText(refusal.isEmpty() ? draft.describeBicrystal() : "");
    if (refusal.isEmpty()) {
      Resolution found = Resolution.of(controls.material().getValue(), draft.grid());
      boolean coarse = found.isTooCoarse();
      resolution.setText(
          Typeset.number(found.pointsPerAtom(), 2)
              + " points between atoms"
              + (coarse ? ": too coarse." : "."));
      resolution.getStyleClass().setAll("label", coarse ? "problem" : "hint");
    }
    apply.getStyleClass().remove(Styles.ACCENT);
    if (refusal.isEmpty() && draft.isChanged()) {
      apply.getStyleClass().add(Styles.ACCENT);
    }
  }

  private void apply() {
    fields.forEach(NumberField::commit);
    refresh();
    if (draft.problem().isEmpty()
        && fields.stream().allMatch(field -> field.problem().get().isEmpty())) {
      try {
        controls.restartWith(UnaryOperator.identity());
      } catch (InvalidValueException refused) {
        problem.setText(refused.getMessage());
      }
    }
  }
}
