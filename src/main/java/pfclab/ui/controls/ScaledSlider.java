package pfclab.ui.controls;

import java.util.function.DoubleConsumer;
import javafx.scene.control.Slider;
import pfclab.render.Scale;
import pfclab.text.Decimal;

/** A slider along a linear or logarithmic scale, which reports only the user's own moves. */
public final class ScaledSlider extends Slider {
  private final Scale scale;
  private boolean following;

  public ScaledSlider(Scale scale, DoubleConsumer onDrag) {
    super(0, 1, 0);
    this.scale = scale;
    setBlockIncrement(scale.log() ? 0.025 : Math.min(0.025, 0.005 / (scale.high() - scale.low())));
    valueProperty()
        .subscribe(
            (before, after) -> {
              double value = roundValueAt(scale, after.doubleValue());
              if (!following
                  && (value != roundValueAt(scale, before.doubleValue())
                      || after.doubleValue() % 1 == 0)) {
                onDrag.accept(value);
              }
            });
  }

  /** The value at a fraction of the scale, rounded to the digits that one pixel can tell apart. */
  public static double roundValueAt(Scale scale, double fraction) {
    return scale.log()
        ? Decimal.round(scale.valueAt(fraction), 2)
        : Decimal.roundToPlaces(scale.valueAt(fraction), scale.high() - scale.low() < 0.1 ? 5 : 3);
  }

  /** Moves the thumb, unless the user holds it. A value off the scale rests at its end. */
  public void show(double value) {
    if (!isPressed() && roundValueAt(scale, getValue()) != value) {
      following = true;
      setValue(Math.max(0, Math.min(1, scale.fractionOf(value))));
      following = false;
    }
  }
}
