package pfclab.storage.fields;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pfclab.text.Decimal;

/** Reads rows of {@code i j value} or {@code x y value}, in any order and in any dimension. */
final class PointRows {
  /** Positions are printed to a few digits, so they may be off by this much of their spacing. */
  private static final double ROUNDING = 0.1;

  private PointRows() {}

  /** Empty if the table is a narrow matrix after all. */
  static Optional<Matrix> read(TextTable table) {
    List<Integer> columns = columnOrder(table);
    int dimension = columns.size() - 1;
    List<double[]> axes = columns.subList(0, dimension).stream().map(table::distinct).toList();
    double cells = axes.stream().mapToDouble(axis -> axis.length).reduce(1, (a, b) -> a * b);
    boolean lattice =
        cells <= 2.0 * table.rows() && axes.stream().allMatch(axis -> axis.length > 1);
    if (!lattice || (dimension == 1 && unevenAt(axes.get(0)).isPresent())) {
      return Optional.empty();
    }
    for (int axis = 0; axis < dimension; axis++) {
      OptionalDouble stray = unevenAt(axes.get(axis));
      if (stray.isPresent()) {
        String position = Decimal.exact(stray.getAsDouble());
        throw table.invalid(
            table.firstRowWith(columns.get(axis), stray.getAsDouble()),
            "the position " + position + " breaks the even spacing of the points");
      }
    }
    double[] values = gather(table, columns, axes, (int) cells);
    List<Double> spacing = axes.stream().map(PointRows::spacing).toList();
    boolean indices = spacing.stream().allMatch(step -> step == 1) && !table.header().contains("x");
    return Optional.of(
        new Matrix(
            axes.stream().map(axis -> axis.length).toList(),
            indices ? List.of() : spacing,
            values));
  }

  private static double[] gather(
      TextTable table, List<Integer> columns, List<double[]> axes, int cells) {
    double[] values = new double[cells];
    BitSet given = new BitSet(cells);
    for (int row = 0; row < table.rows(); row++) {
      int cell = 0;
      for (int axis = axes.size() - 1; axis >= 0; axis--) {
        double position = table.get(row, columns.get(axis)) + 0.0;
        cell = cell * axes.get(axis).length + Arrays.binarySearch(axes.get(axis), position);
      }
      if (given.get(cell)) {
        throw table.invalid(row, "the point " + place(axes, cell) + " is given twice");
      }
      given.set(cell);
      values[cell] = table.density(row, columns.get(axes.size()));
    }
    if (given.nextClearBit(0) < cells) {
      throw table.invalid(
          table.rows() - 1,
          "the rows end with no value for the point " + place(axes, given.nextClearBit(0)));
    }
    return values;
  }

  /** The columns of x, y and z, and then of the value. A header may put them in another order. */
  private static List<Integer> columnOrder(TextTable table) {
    List<Integer> plain = IntStream.range(0, table.columns()).boxed().toList();
    List<String> header = table.header();
    for (List<String> names :
        List.of(List.of("x", "y", "z"), List.of("i", "j", "k"), List.of("ix", "iy", "iz"))) {
      List<String> wanted = names.subList(0, table.columns() - 1);
      if (header.size() == table.columns() && header.containsAll(wanted)) {
        return Stream.concat(wanted.stream().map(header::indexOf), plain.stream())
            .distinct()
            .toList();
      }
    }
    return plain;
  }

  private static double spacing(double[] axis) {
    return (axis[axis.length - 1] - axis[0]) / (axis.length - 1);
  }

  private static OptionalDouble unevenAt(double[] axis) {
    return IntStream.range(1, axis.length)
        .filter(i -> Math.abs(axis[i] - axis[i - 1] - spacing(axis)) > 2 * ROUNDING * spacing(axis))
        .mapToDouble(i -> axis[i])
        .findFirst();
  }

  private static String place(List<double[]> axes, int cell) {
    List<String> coordinates = new ArrayList<>();
    int rest = cell;
    for (double[] axis : axes) {
      coordinates.add(Decimal.exact(axis[rest % axis.length]));
      rest /= axis.length;
    }
    return "(" + String.join(", ", coordinates) + ")";
  }
}
