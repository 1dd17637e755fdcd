package pfclab.ui.steering;

import java.util.Map;
import javafx.scene.layout.VBox;
import pfclab.render.Scale;
import pfclab.scenario.Parameter;
import pfclab.text.Decimal;
import pfclab.ui.controls.FieldRow;
import pfclab.ui.controls.NumberField;
import pfclab.ui.controls.ScaledSlider;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.RunViewModel;

/** A steerable parameter: a slider for the usual values, and a field for any allowed one. */
final class ParameterSlider extends VBox {
  ParameterSlider(RunViewModel lab, Parameter parameter) {
    Scale usual = usualValues(parameter);
    ScaledSlider slider =
        Widgets.described(
            new ScaledSlider(usual, value -> lab.steer(Map.of(parameter, value), true)),
            parameter.key() + "-slider",
            parameter.label(),
            parameter.help());
    NumberField field =
        NumberField.of(
            parameter, parameter.key(), value -> lab.steer(Map.of(parameter, value), false));
    lab.control(parameter)
        .subscribe(
            value -> {
              slider.show(value.doubleValue());
              field.show(Decimal.round(value.doubleValue(), 5));
            });
    slider.valueProperty().subscribe(field::revert);
    getChildren().addAll(new FieldRow(parameter.label(), field), slider);
  }

  static Scale usualValues(Parameter parameter) {
    Parameter.Slider slider = parameter.slider();
    return new Scale(slider.low(), slider.high(), slider.log());
  }
}
