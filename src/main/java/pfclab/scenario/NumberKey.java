package pfclab.scenario;

import java.util.OptionalDouble;
import pfclab.text.Decimal;

/**
 * A real-valued key of a scenario. Its declaration serves the file, the command and the control.
 */
public interface NumberKey {
  /**
   * A key, its name in the window, and its range.
   *
   * @param path the section and the key, as in {@code model.epsilon}
   * @param fallback the default, or {@link #NONE}
   */
  record Spec(String path, String label, double min, double max, double fallback) {}

  double NONE = Double.NaN;

  Spec spec();

  String help();

  default String path() {
    return spec().path();
  }

  default String section() {
    return path().substring(0, path().indexOf('.'));
  }

  default String key() {
    return path().substring(path().indexOf('.') + 1);
  }

  default String label() {
    return spec().label();
  }

  default double min() {
    return spec().min();
  }

  default double max() {
    return spec().max();
  }

  default OptionalDouble defaultValue() {
    double fallback = spec().fallback();
    return Double.isNaN(fallback) ? OptionalDouble.empty() : OptionalDouble.of(fallback);
  }

  /** What is allowed, as in "a number from -1 to 1". */
  default String allowed() {
    return "a number from " + Decimal.exact(min()) + " to " + Decimal.exact(max());
  }

  /** Returns the value if it is allowed, with −0 as 0 so that it survives being written. */
  default double check(double value) {
    if (!(value >= min() && value <= max())) {
      throw new InvalidValueException(path(), Decimal.exact(value), "must be " + allowed());
    }
    return value + 0.0;
  }
}
