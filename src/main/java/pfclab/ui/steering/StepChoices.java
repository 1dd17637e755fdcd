package pfclab.ui.steering;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.VBox;
import pfclab.scenario.Parameter;
import pfclab.scenario.StepChoice;
import pfclab.text.Spelling;
import pfclab.text.Typeset;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.RunControls;

/** A button for each {@link StepChoice}, and the error of the one in force. */
final class StepChoices extends VBox {
  private final ObjectProperty<Optional<StepChoice>> inForce =
      new SimpleObjectProperty<>(Optional.empty());

  StepChoices(RunControls controls) {
    getStyleClass().add("column");
    for (Parameter control : StepChoice.PAPER.controls().keySet()) {
      controls.value(control).subscribe(value -> inForce.set(choiceOn(controls)));
    }
    Label error = Widgets.label("", "hint");
    inForce.subscribe(
        choice -> error.setText(choice.map(StepChoices::errorOf).orElse("Your own step controls")));
    getChildren()
        .addAll(
            Widgets.wideChoice(
                Stream.of(StepChoice.values()).map(Optional::of).toList(),
                choice -> button(choice.orElseThrow()),
                inForce,
                choice -> controls.steer(choice.orElseThrow().controls(), false)),
            error);
  }

  private static Optional<StepChoice> choiceOn(RunControls controls) {
    Map<Parameter, Double> values = new EnumMap<>(Parameter.class);
    StepChoice.PAPER.controls().keySet().forEach(key -> values.put(key, controls.value(key).get()));
    return Stream.of(StepChoice.values())
        .filter(choice -> choice.controls().equals(values))
        .findAny();
  }

  private static ToggleButton button(StepChoice choice) {
    return Widgets.option(
        choice.label(),
        "steps-" + Spelling.of(choice),
        "Sets the tolerance and both bounds on the step. "
            + errorOf(choice)
            + ", for the field at t = 400.");
  }

  private static String errorOf(StepChoice choice) {
    return "Relative error " + Typeset.number(choice.error(), 1) + " on Three grains";
  }
}
