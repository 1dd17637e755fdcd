package pfclab.ui.steering;

import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import pfclab.scenario.Parameter;
import pfclab.scenario.Scenario;
import pfclab.scenario.Settings;
import pfclab.spectral.Grid;
import pfclab.text.Decimal;
import pfclab.ui.controls.Picker;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.RunControls;

/** The Model and Time stepping sections. */
public final class SteeringPanels {
  private SteeringPanels() {}

  public static Node model(RunControls controls) {
    VBox column =
        Widgets.column(
            Picker.ofMaterials(
                    "material",
                    controls.run().ofGrid(Grid::dimension),
                    controls.material(),
                    controls::choose)
                .named());
    Parameter.steerable(Parameter.Role.EQUATION).stream()
        .filter(
            parameter ->
                parameter != Parameter.THERMAL_NOISE && !Parameter.OF_THE_LOAD.contains(parameter))
        .map(parameter -> new ParameterSlider(controls, parameter))
        .forEach(column.getChildren()::add);
    return column;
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
