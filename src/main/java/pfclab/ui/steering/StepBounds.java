package pfclab.ui.steering;

import java.util.Map;
import javafx.scene.layout.VBox;
import org.controlsfx.control.RangeSlider;
import pfclab.render.Scale;
import pfclab.scenario.Parameter;
import pfclab.text.Decimal;
import pfclab.ui.controls.FieldRow;
import pfclab.ui.controls.NumberField;
import pfclab.ui.controls.ScaledSlider;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.RunControls;

/** τ_min and τ_max, on one range slider. */
final class StepBounds extends VBox {
  private static final Scale USUAL = ParameterSlider.usualValues(Parameter.TAU_MAX);

  private final RunControls controls;
  private final RangeSlider slider = new RangeSlider(0, 1, 0, 1);
  private boolean following;

  StepBounds(RunControls controls) {
    this.controls = controls;
    Widgets.described(
        slider,
        "tau-slider",
        "Shortest and longest step",
        Parameter.TAU_MIN.help() + "\n" + Parameter.TAU_MAX.help());
    slider.setBlockIncrement(0.025);
    NumberField shortest =
        NumberField.of(
            Parameter.TAU_MIN, Parameter.TAU_MIN.key(), value -> typed(Parameter.TAU_MIN, value));
    NumberField longest =
        NumberField.of(
            Parameter.TAU_MAX, Parameter.TAU_MAX.key(), value -> typed(Parameter.TAU_MAX, value));
    controls.value(Parameter.TAU_MIN).subscribe(value -> follow(shortest, value.doubleValue()));
    controls.value(Parameter.TAU_MAX).subscribe(value -> follow(longest, value.doubleValue()));
    slider
        .lowValueProperty()
        .subscribe(
            (before, after) ->
                dragged(Parameter.TAU_MIN, Math.min(valueAt(after), valueOf(Parameter.TAU_MAX))));
    slider
        .highValueProperty()
        .subscribe(
            (before, after) ->
                dragged(Parameter.TAU_MAX, Math.max(valueAt(after), valueOf(Parameter.TAU_MIN))));
    getChildren().addAll(new FieldRow("τ min, max", shortest, longest), slider);
  }

  private void typed(Parameter bound, double value) {
    boolean shortest = bound == Parameter.TAU_MIN;
    double other = valueOf(shortest ? Parameter.TAU_MAX : Parameter.TAU_MIN);
    if (shortest ? value > other : value < other) {
      throw new IllegalArgumentException(
          (shortest ? "must not be above the longest, " : "must not be below the shortest, ")
              + Decimal.exact(other));
    }
    controls.steer(Map.of(bound, value), false);
  }

  private void dragged(Parameter bound, double value) {
    if (!following && value != valueOf(bound)) {
      controls.steer(Map.of(bound, value), true);
    }
  }

  private void follow(NumberField field, double value) {
    field.show(value);
    if (!slider.isPressed()) {
      following = true;
      // Each thumb stops at the other, so make room before placing them.
      slider.setLowValue(0);
      slider.setHighValue(fractionOf(Parameter.TAU_MAX));
      slider.setLowValue(fractionOf(Parameter.TAU_MIN));
      following = false;
    }
  }

  private double valueOf(Parameter bound) {
    return controls.value(bound).get();
  }

  private double fractionOf(Parameter bound) {
    return Math.max(0, Math.min(1, USUAL.fractionOf(valueOf(bound))));
  }

  private static double valueAt(Number fraction) {
    return ScaledSlider.roundValueAt(USUAL, fraction.doubleValue());
  }
}
