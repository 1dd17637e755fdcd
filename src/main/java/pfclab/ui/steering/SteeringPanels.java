package pfclab.ui.steering;

import javafx.beans.binding.Bindings;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import pfclab.live.ZoneSummary;
import pfclab.scenario.Parameter;
import pfclab.scenario.Scenario;
import pfclab.scenario.Settings;
import pfclab.text.Decimal;
import pfclab.text.Typeset;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.RunControls;

/** The Model and Time stepping sections. */
public final class SteeringPanels {
  private SteeringPanels() {}

  public static Node model(RunControls controls) {
    VBox column =
        Widgets.column(
            Parameter.steerable(Parameter.Role.EQUATION).stream()
                .filter(
                    parameter ->
                        parameter != Parameter.THERMAL_NOISE
                            && !Parameter.OF_THE_LOAD.contains(parameter))
                .map(parameter -> new ParameterSlider(controls, parameter))
                .toArray(Node[]::new));
    column.getChildren().add(meanBetweenWalls(controls));
    return column;
  }

  private static Node meanBetweenWalls(RunControls controls) {
    ObservableValue<ZoneSummary> zones = controls.run().zones();
    ReadOnlyDoubleProperty mean = controls.value(Parameter.MEAN);
    Label line = Widgets.paragraph("", "hint");
    line.setId("mean-between-walls");
    line.textProperty()
        .bind(
            Bindings.createStringBinding(
                () ->
                    "Between the walls it is "
                        + Typeset.fixed(zones.getValue().outsideWalls(mean.get()), 3)
                        + ".",
                zones,
                mean));
    return Widgets.shownWhen(line, zones.map(summary -> summary.addedByWalls() != 0));
  }

  public static Node stepping(RunControls controls) {
    ReadOnlyDoubleProperty error = controls.value(Parameter.ERROR);
    VBox adaptive =
        Widgets.column(
            new StepChoices(controls),
            Widgets.shownWhen(
                new ParameterSlider(controls, Parameter.TOLERANCE), error.lessThanOrEqualTo(0)),
            Widgets.shownWhen(new ParameterSlider(controls, Parameter.ERROR), error.greaterThan(0)),
            new StepBounds(controls));
    Label uniform = Widgets.paragraph("", "hint");
    ObservableValue<Settings> inForce = controls.run().scenario().map(Scenario::settings);
    inForce.subscribe(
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
