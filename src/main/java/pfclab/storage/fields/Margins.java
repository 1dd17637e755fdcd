package pfclab.storage.fields;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;

/** Reads a matrix that has x in its first row, y in its first column, or both. */
final class Margins {
  private static final int FEWEST = 5;

  /** No density covers this range, so one margin alone that does is an axis. */
  private static final double WIDEST_DENSITY = 6;

  private Margins() {}

  static Optional<Matrix> read(TextTable table) {
    if (table.rows() < FEWEST || table.columns() < FEWEST) {
      return Optional.empty();
    }
    OptionalDouble dx =
        margin(table.columns() - 1, i -> table.get(0, i + 1), i -> table.get(1, i + 1));
    OptionalDouble dy =
        margin(table.rows() - 1, j -> table.get(j + 1, 0), j -> table.get(j + 1, 1));
    int top = dx.isPresent() ? 1 : 0;
    int left = dy.isPresent() ? 1 : 0;
    int nx = table.columns() - left;
    int ny = table.rows() - top;
    double stepX = dx.orElse(0);
    double stepY = dy.orElse(0);
    if (top + left < 2 && Math.abs(stepX * nx + stepY * ny) < WIDEST_DENSITY) {
      return Optional.empty();
    }
    double[] values = new double[nx * ny];
    Arrays.setAll(
        values,
        cell ->
            table.density(
                top + (stepY < 0 ? ny - 1 - cell / nx : cell / nx),
                left + (stepX < 0 ? nx - 1 - cell % nx : cell % nx)));
    boolean positions = top + left == 2 && (stepX != 1 || stepY != 1);
    return Optional.of(
        new Matrix(
            List.of(nx, ny),
            positions ? List.of(Math.abs(stepX), Math.abs(stepY)) : List.of(),
            values));
  }

  /** A field that is a ramp is evenly spaced in the next line too. */
  private static OptionalDouble margin(
      int count, IntToDoubleFunction first, IntToDoubleFunction next) {
    return Axis.step(count, next).isPresent() ? OptionalDouble.empty() : Axis.step(count, first);
  }
}
