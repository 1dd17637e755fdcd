package pfclab.ui.steering;

import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import pfclab.render.Scale;
import pfclab.scenario.Parameter;
import pfclab.scenario.Scenario;
import pfclab.text.Decimal;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.RunViewModel;

/** The Model and Time stepping sections. */
public final class SteeringPanels {
  private SteeringPanels() {}

  public static Node epsilon(RunViewModel lab) {
    return new ParameterSlider(lab, Parameter.EPSILON, new Scale(-0.1, 0.8, false));
  }

  public static Node model(RunViewModel lab) {
    return Widgets.column(
        epsilon(lab), new ParameterSlider(lab, Parameter.MEAN, new Scale(-0.5, 0.5, false)));
  }

  public static Node stepping(RunViewModel lab) {
    VBox adaptive =
        Widgets.column(
            new StepChoices(lab),
            new ParameterSlider(lab, Parameter.TOLERANCE, new Scale(1e-5, 1e-1, true)),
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
