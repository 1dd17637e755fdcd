package pfclab.storage.fields;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/** Reads a matrix that has x in its first row, y in its first column, or both. */
final class Margins {
  private static final int FEWEST = 5;

  /** No density covers this range, so one margin alone that does is an axis. */
  private static final double WIDEST_DENSITY = 6;

  private Margins() {}

  /** The matrix inside the table's margins. Empty if it has none. */
  static Optional<Matrix> read(Table table) {
    int columns = table.columns();
    int rows = table.rows();
    boolean large = rows >= FEWEST && columns >= FEWEST;
    double dx = large ? margin(columns - 1, i -> table.get(0, i + 1), i -> table.get(1, i + 1)) : 0;
    double dy = large ? margin(rows - 1, j -> table.get(j + 1, 0), j -> table.get(j + 1, 1)) : 0;
    if (dx * dy != 0 || Math.abs(dx * columns + dy * rows) >= WIDEST_DENSITY) {
      List<Double> steps = dx * dy != 0 ? List.of(Math.abs(dx), Math.abs(dy)) : List.of();
      return Optional.of(inside(table, dx, dy).with(StatedBox.unlessIndices(steps)));
    }
    return columns > 2 && table.countsRows() ? Optional.of(inside(table, 0, 1)) : Optional.empty();
  }

  /** The steps are those of the margins, with their signs, and are 0 where there is none. */
  static Matrix inside(Table table, double dx, double dy) {
    int top = dx != 0 ? 1 : 0;
    int left = dy != 0 ? 1 : 0;
    int nx = table.columns() - left;
    int ny = table.rows() - top;
    double[] values = new double[nx * ny];
    Arrays.setAll(
        values,
        cell ->
            table.density(
                top + (dy < 0 ? ny - 1 - cell / nx : cell / nx),
                left + (dx < 0 ? nx - 1 - cell % nx : cell % nx)));
    return new Matrix(Stream.of(nx, ny).filter(count -> count > 1).toList(), values);
  }

  /** A margin's step, or 0. A field that is a ramp is evenly spaced in the next line too. */
  private static double margin(int count, IntToDoubleFunction first, IntToDoubleFunction next) {
    return Axis.step(count, next).isPresent() ? 0 : Axis.step(count, first).orElse(0);
  }
}
