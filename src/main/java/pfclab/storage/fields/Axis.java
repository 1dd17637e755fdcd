package pfclab.storage.fields;

import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Evenly spaced positions, as a file lists them. */
final class Axis {
  /** Positions are printed to a few digits, so a step may be off by this much of the spacing. */
  static final double ROUNDING = 0.2;

  private Axis() {}

  /** The step between positions, with its sign. Empty unless they are evenly spaced. */
  static OptionalDouble step(int count, IntToDoubleFunction position) {
    if (count < 2) {
      return OptionalDouble.empty();
    }
    double first = position.applyAsDouble(0);
    double step = (position.applyAsDouble(count - 1) - first) / (count - 1);
    boolean even =
        IntStream.range(0, count)
            .allMatch(
                i ->
                    Math.abs(position.applyAsDouble(i) - first - i * step)
                        < ROUNDING * Math.abs(step));
    return even ? OptionalDouble.of(step) : OptionalDouble.empty();
  }

  /** Whether the positions count up from 0 or from 1. */
  static boolean isCounting(int count, IntToDoubleFunction position) {
    double first = count > 1 ? position.applyAsDouble(0) : -1;
    return (first == 0 || first == 1)
        && IntStream.range(0, count).allMatch(i -> position.applyAsDouble(i) == first + i);
  }
}
