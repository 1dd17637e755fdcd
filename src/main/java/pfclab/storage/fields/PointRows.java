package pfclab.storage.fields;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pfclab.storage.files.BadInputException;
import pfclab.text.Decimal;

/** Reads rows of {@code i j value} or {@code x y value}, in any order and in any dimension. */
final class PointRows {
  /** A wider table is a matrix, unless its header names two positions. */
  static final int MOST_COLUMNS = 12;

  static final List<List<String>> POSITION_NAMES =
      List.of(List.of("x", "y", "z"), List.of("i", "j", "k"), List.of("ix", "iy", "iz"));

  private static final int FEWEST_IN_A_WIDE_TABLE = 6;

  private static final List<String> DENSITY_NAMES =
      List.of("phi", "φ", "ϕ", "psi", "ψ", "density", "rho", "n", "value");

  private final Table table;
  private final List<Integer> positions;
  private final List<double[]> axes;
  private final int value;

  /** {@code columns} are those of the positions, and then that of the value. */
  private PointRows(Table table, List<Integer> columns) {
    this.table = table;
    positions = columns.subList(0, columns.size() - 1);
    axes = positions.stream().map(table::distinct).toList();
    value = columns.get(positions.size());
  }

  /** Empty if the table is a matrix after all. */
  static Optional<Matrix> read(Table table) {
    if (table.rows() < 2 || table.columns() < 2) {
      return Optional.empty();
    }
    boolean narrow = table.columns() <= MOST_COLUMNS;
    // The first column may number the rows.
    Stream<Integer> firstColumns =
        table.columns() > 3 && table.countsRows() ? Stream.of(1, 0) : Stream.of(0);
    return byName(table, narrow ? 1 : 2)
        .or(
            () ->
                firstColumns
                    .filter(first -> narrow)
                    .map(first -> byContent(table, first))
                    .filter(PointRows::isPlausible)
                    .findFirst())
        .map(PointRows::gather);
  }

  private static Optional<PointRows> byName(Table table, int fewestPositions) {
    List<String> header = table.names();
    for (List<String> names : POSITION_NAMES) {
      List<Integer> named =
          names.stream().takeWhile(header::contains).map(header::indexOf).toList();
      if (named.size() >= fewestPositions) {
        List<Integer> columns = new ArrayList<>(named);
        columns.removeIf(column -> table.distinct(column).length < 2);
        Stream<Integer> others =
            IntStream.range(0, header.size())
                .boxed()
                .filter(
                    column ->
                        !header.get(column).matches("|[xyzt]|i[xyz]?|[jk]|time|id|index")
                            && table.distinct(column).length > 0);
        Optional<Integer> value =
            Stream.concat(
                    DENSITY_NAMES.stream().filter(header::contains).map(header::indexOf), others)
                .findFirst();
        value.ifPresent(columns::add);
        // In x,y,z the last column is the density, if the others tell the rows apart.
        Optional<PointRows> rows =
            Optional.of(columns)
                .filter(all -> all.size() > 1)
                .map(all -> new PointRows(table, all));
        if (value.isEmpty() && rows.filter(found -> 1.5 * found.cells() > table.rows()).isEmpty()) {
          throw noDensity(table);
        }
        return rows;
      }
    }
    return Optional.empty();
  }

  /** Positions take the columns from {@code first} on, until they tell the rows apart. */
  private static PointRows byContent(Table table, int first) {
    List<Integer> columns = new ArrayList<>();
    double cells = 1;
    int column = first;
    for (int seen = 0; seen < 3 && column < table.columns() - 1; column++) {
      int count = table.distinct(column).length;
      if (count > 1) {
        if (1.5 * cells > table.rows() || cells * count > 2.0 * table.rows()) {
          break;
        }
        cells *= count;
        columns.add(column);
      }
      seen += Math.min(1, count);
    }
    columns.add(column);
    return new PointRows(table, columns);
  }

  /** A narrow matrix can pass for a line with further columns, or for uneven positions. */
  private boolean isPlausible() {
    boolean wide = table.columns() > 4;
    boolean line = axes.size() == 1;
    return !axes.isEmpty()
        && !(line && value < table.columns() - 1)
        && axes.stream().allMatch(axis -> axis.length >= (wide ? FEWEST_IN_A_WIDE_TABLE : 2))
        && !((line || wide) && axes.stream().anyMatch(axis -> unevenAt(axis).isPresent()));
  }

  private double cells() {
    return axes.stream().mapToDouble(axis -> axis.length).reduce(1, (a, b) -> a * b);
  }

  private Matrix gather() {
    checkTheGrid();
    double[] values = new double[(int) cells()];
    Arrays.fill(values, Double.NaN);
    for (int row = 0; row < table.rows(); row++) {
      int cell = 0;
      for (int axis = axes.size() - 1; axis >= 0; axis--) {
        int found =
            Arrays.binarySearch(axes.get(axis), table.number(row, positions.get(axis)) + 0.0);
        // A position that is not listed lies just above the one that stands for it.
        cell = cell * axes.get(axis).length + (found >= 0 ? found : -found - 2);
      }
      if (!Double.isNaN(values[cell])) {
        double[] last = table.distinct(value);
        throw cells() * last.length == table.rows() && unevenAt(last).isEmpty()
            ? noDensity(table)
            : table.invalid(row, "the point " + place(cell) + " is given twice");
      }
      values[cell] = table.density(row, value);
    }
    for (int cell = 0; cell < values.length; cell++) {
      if (Double.isNaN(values[cell])) {
        throw table.invalid(
            table.rows() - 1, "the rows end with no value for the point " + place(cell));
      }
    }
    List<Double> steps = axes.stream().map(PointRows::spacing).toList();
    Matrix matrix =
        new Matrix(axes.stream().map(axis -> axis.length).toList(), values)
            .with(
                table.names().contains("x") ? StatedBox.of(steps) : StatedBox.unlessIndices(steps));
    boolean known = !table.names().isEmpty() && DENSITY_NAMES.contains(table.names().get(value));
    boolean alone =
        IntStream.range(value + 1, table.columns())
            .allMatch(column -> positions.contains(column) || table.distinct(column).length < 2);
    return known || alone
        ? matrix
        : matrix.noting(
            "column %s of %s is taken for the density. For another, name the columns in a header, as in x,y,mu,phi."
                .formatted(value + 1, table.columns()));
  }

  private void checkTheGrid() {
    if (cells() > 2.0 * table.rows()) {
      throw table.invalid(
          0,
          "the positions do not form an upright, evenly spaced grid: %s rows have %s different ones along the axes"
              .formatted(table.rows(), axes.stream().map(axis -> axis.length).toList()));
    }
    for (int axis = 0; axis < axes.size(); axis++) {
      int column = positions.get(axis);
      double stray = unevenAt(axes.get(axis)).orElse(Double.NaN);
      if (!Double.isNaN(stray)) {
        throw table.invalid(
            IntStream.range(0, table.rows())
                .filter(row -> table.get(row, column) == stray)
                .min()
                .orElseThrow(),
            "the position " + Decimal.exact(stray) + " breaks the even spacing of the points");
      }
    }
  }

  private static BadInputException noDensity(Table table) {
    return table.invalid(
        0, "the rows hold positions, but no column holds the density. Add one, as in x,y,phi");
  }

  private static double spacing(double[] axis) {
    return (axis[axis.length - 1] - axis[0]) / (axis.length - 1);
  }

  private static OptionalDouble unevenAt(double[] axis) {
    return IntStream.range(1, axis.length)
        .filter(
            i -> Math.abs(axis[i] - axis[i - 1] - spacing(axis)) > Axis.ROUNDING * spacing(axis))
        .mapToDouble(i -> axis[i])
        .findFirst();
  }

  private String place(int cell) {
    List<String> coordinates = new ArrayList<>();
    int rest = cell;
    for (double[] axis : axes) {
      coordinates.add(Decimal.exact(axis[rest % axis.length]));
      rest /= axis.length;
    }
    return "(" + String.join(", ", coordinates) + ")";
  }
}
