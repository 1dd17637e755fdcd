package pfclab.ui.steering;

import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.layout.VBox;
import pfclab.model.Material;
import pfclab.render.Scale;
import pfclab.scenario.Parameter;
import pfclab.text.Decimal;
import pfclab.ui.controls.FieldRow;
import pfclab.ui.controls.NumberField;
import pfclab.ui.controls.ScaledSlider;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.RunControls;

/**
 * A steerable parameter: a slider for the usual values, and a field for any allowed one. It is
 * hidden while it has no meaning for the material.
 */
public final class ParameterSlider extends VBox {
  public ParameterSlider(RunControls controls, Parameter parameter) {
    Scale usual = usualValues(parameter);
    ScaledSlider slider =
        Widgets.described(
            new ScaledSlider(usual, value -> controls.steer(Map.of(parameter, value), true)),
            parameter.key() + "-slider",
            parameter.label(),
            parameter.help());
    NumberField field =
        NumberField.of(
            parameter, parameter.key(), value -> controls.steer(Map.of(parameter, value), false));
    controls
        .value(parameter)
        .subscribe(
            value -> {
              slider.show(value.doubleValue());
              field.show(
                  Decimal.round(value.doubleValue(), Math.abs(value.doubleValue()) < 0.1 ? 4 : 5));
            });
    slider.valueProperty().subscribe(field::revert);
    getChildren().addAll(new FieldRow(parameter.label(), field), slider);
    if (!Stream.of(Material.values()).allMatch(parameter::suits)) {
      Widgets.shownWhen(this, controls.material().map(parameter::suits));
    }
  }

  static Scale usualValues(Parameter parameter) {
    Parameter.Slider slider = parameter.slider();
    return new Scale(slider.low(), slider.high(), slider.log());
  }
}
