package pfclab.ui.steering;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.VBox;
import pfclab.scenario.Parameter;
import pfclab.scenario.SchemeName;
import pfclab.scenario.StepChoice;
import pfclab.text.Spelling;
import pfclab.text.Typeset;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.RunControls;

/** A button for each {@link StepChoice}. Its tooltip gives its error. */
final class StepChoices extends VBox {
  private final ObjectProperty<Optional<StepChoice>> inForce =
      new SimpleObjectProperty<>(Optional.empty());

  StepChoices(RunControls controls) {
    getStyleClass().add("column");

    Runnable follow =
        () -> {
          inForce.set(choiceOn(controls));
        };
    Parameter.steerable(Parameter.Role.STEP_CONTROL)
        .forEach(control -> controls.value(control).subscribe(follow));
    controls.scheme().subscribe(scheme -> follow.run());
    getChildren()
        .add(
            Widgets.wideChoice(
                Stream.of(StepChoice.values()).map(Optional::of).toList(),
                choice -> button(choice.orElseThrow()),
                inForce,
                choice -> controls.choose(choice.orElseThrow())));
  }

  /** Fast stays on while its error is moved, since the slider is then its own. */
  private static Optional<StepChoice> choiceOn(RunControls controls) {
    if (controls.value(Parameter.ERROR).get() > 0 && controls.scheme().get() == SchemeName.BDF3) {
      return Optional.of(StepChoice.FAST);
    }
    return Stream.of(StepChoice.values())
        .filter(choice -> choice != StepChoice.FAST && isExactly(choice, controls))
        .findAny();
  }

  private static boolean isExactly(StepChoice choice, RunControls controls) {
    return choice.controls().entrySet().stream()
        .allMatch(entry -> controls.value(entry.getKey()).get() == entry.getValue());
  }

  private static ToggleButton button(StepChoice choice) {
    return Widgets.option(
        choice.label(),
        "steps-" + Spelling.of(choice),
        helpOf(choice) + " " + errorOf(choice) + ", for the field at t = 400.");
  }

  private static String helpOf(StepChoice choice) {
    return switch (choice) {
      case FAST -> "Third-order steps that are chosen by their error, and up to 10 long.";
      case PAPER ->
          "The tolerance and the bounds on the step from the paper by Liao, Ji and Zhang, “An adaptive BDF2 implicit time-stepping method for the phase field crystal model”.";
      case DRAFT, ACCURATE -> "Sets the tolerance and both bounds on the step.";
    };
  }

  private static String errorOf(StepChoice choice) {
    return "Relative error " + Typeset.number(choice.error(), 1) + " on Three grains";
  }
}
