package pfclab.ui.steering;

import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import pfclab.scenario.Parameter;
import pfclab.scenario.Scenario;
import pfclab.text.Decimal;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.RunViewModel;

/** The Model and Time stepping sections. */
public final class SteeringPanels {
  private SteeringPanels() {}

  public static Node epsilon(RunViewModel lab) {
    return new ParameterSlider(lab, Parameter.EPSILON);
  }

  public static Node model(RunViewModel lab) {
    return Widgets.column(
        Parameter.steerable(Parameter.Role.EQUATION).stream()
            .map(parameter -> new ParameterSlider(lab, parameter))
            .toArray(Node[]::new));
  }

  public static Node stepping(RunViewModel lab) {
    VBox adaptive =
        Widgets.column(
            new StepChoices(lab),
            new ParameterSlider(lab, Parameter.TOLERANCE),
            new StepBounds(lab));
    Label uniform = Widgets.paragraph("", "hint");
    lab.scenario()
        .map(Scenario::settings)
        .subscribe(
            settings -> {
              adaptive.setDisable(settings.uniformSteps());
              uniform.setText(
                  settings.uniformSteps()
                      ? "Every step is "
                          + Decimal.exact(settings.get(Parameter.TAU))
                          + " long. To adapt them, clear the uniform step under Box, grid and scheme."
                      : "");
            });
    return Widgets.column(adaptive, uniform);
  }
}
