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
  static final int MOST_COLUMNS = 12;

  private static final int FEWEST_IN_A_WIDE_TABLE = 6;

  private static final List<String> DENSITY_NAMES =
      List.of("phi", "φ", "ϕ", "psi", "ψ", "density", "rho", "n", "value");

  private PointRows() {}

  /** Empty if the table is a narrow matrix after all. */
  static Optional<Matrix> read(TextTable table) {
    return named(table)
        .flatMap(columns -> read(table, columns, true))
        .or(
            () ->
                table.columns() > 3 && table.countsRows(0)
                    ? read(table, byContent(table, 1), false)
                    : Optional.empty())
        .or(() -> read(table, byContent(table, 0), false));
  }

  /** {@code columns} are those of the positions, and then that of the value. */
  private static Optional<Matrix> read(TextTable table, List<Integer> columns, boolean named) {
    int dimension = columns.size() - 1;
    List<double[]> axes = columns.subList(0, dimension).stream().map(table::distinct).toList();
    double cells = axes.stream().mapToDouble(axis -> axis.length).reduce(1, (a, b) -> a * b);
    boolean lattice = dimension > 0 && cells <= 2.0 * table.rows();
    int value = columns.get(dimension);
    boolean further = value < table.columns() - 1;
    // A narrow matrix can pass for a line with further columns, or for uneven positions.
    int fewest = !named && table.columns() > 4 ? FEWEST_IN_A_WIDE_TABLE : 2;
    boolean doubtful = !named && (dimension == 1 || table.columns() > 4);
    if (!lattice
        || axes.stream().anyMatch(axis -> axis.length < fewest)
        || (doubtful && axes.stream().anyMatch(axis -> unevenAt(axis).isPresent()))
        || (!named && dimension == 1 && further)) {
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
    Matrix matrix =
        new Matrix(
            axes.stream().map(axis -> axis.length).toList(), indices ? List.of() : spacing, values);
    boolean guessed = further && !(named && DENSITY_NAMES.contains(names(table).get(value)));
    return Optional.of(
        guessed
            ? matrix.noting(
                "column %s of %s is taken for the density. For another, name the columns in a header, as in x,y,mu,phi."
                    .formatted(value + 1, table.columns()))
            : matrix);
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

  /** The header's word for each column, or none. A column of row numbers may have no name. */
  private static List<String> names(TextTable table) {
    List<String> header = new ArrayList<>(table.header());
    if (header.size() == table.columns() - 1 && table.countsRows(0)) {
      header.add(0, "");
    }
    return header.size() == table.columns() ? header : List.of();
  }

  /** The columns of the positions that vary and then of the value, if a header names them. */
  private static Optional<List<Integer>> named(TextTable table) {
    List<String> header = names(table);
    for (List<String> names :
        List.of(List.of("x", "y", "z"), List.of("i", "j", "k"), List.of("ix", "iy", "iz"))) {
      List<Integer> positions =
          names.stream().takeWhile(header::contains).map(header::indexOf).toList();
      List<Integer> varying =
          positions.stream().filter(column -> table.distinct(column).length > 1).toList();
      Optional<Integer> value =
          Stream.concat(
                  DENSITY_NAMES.stream().filter(header::contains).map(header::indexOf),
                  IntStream.range(0, header.size())
                      .boxed()
                      .filter(column -> !header.get(column).matches("|[xyzt]|i[xyz]?|[jk]")))
              .findFirst();
      if (!positions.isEmpty() && value.isPresent()) {
        return Optional.of(Stream.concat(varying.stream(), value.stream()).toList());
      }
    }
    return Optional.empty();
  }

  /** Positions take the columns from {@code first} on, until they tell the rows apart. */
  private static List<Integer> byContent(TextTable table, int first) {
    List<Integer> columns = new ArrayList<>();
    double cells = 1;
    int column = first;
    for (; column < Math.min(first + 3, table.columns() - 1); column++) {
      int count = table.distinct(column).length;
      if (count > 1) {
        if (1.5 * cells > table.rows() || cells * count > 2.0 * table.rows()) {
          break;
        }
        cells *= count;
        columns.add(column);
      }
    }
    columns.add(column);
    return columns;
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
