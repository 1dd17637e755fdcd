package pfclab.storage.fields;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import pfclab.storage.files.BadInputException;
import pfclab.text.Decimal;

/**
 * Rows of cells, from text or from an array. A cell is judged only when it is used, so a column
 * that the field does not need may hold anything.
 *
 * @param names the header's word for each column, in lower case; empty if there is no header
 * @param place names the file and a row, for messages
 * @param text a cell as it was written, for messages
 */
record Table(
    int rows,
    int columns,
    List<String> names,
    Cells cells,
    IntFunction<String> place,
    BiFunction<Integer, Integer, String> text) {
  /** Positions are the same if they differ by less than this much of the widest gap. */
  private static final double JITTER = 1e-3;

  /** Gives each cell's number, which is not finite if it has none. */
  interface Cells {
    double get(int row, int column);
  }

  /** A table in a binary file. {@code rowName} comes before a row's number in a message. */
  static Table of(String rowName, int rows, int columns, List<String> names, Cells cells) {
    return new Table(
        rows,
        columns,
        names,
        cells,
        row -> rowName + " " + row + " (counted from 0)",
        (row, column) -> String.valueOf(cells.get(row, column)));
  }

  /** The field, if the table holds positions as well as values. Empty for a plain matrix. */
  Optional<Matrix> withPositions(List<Integer> likely) {
    return likely.equals(List.of(columns, rows))
        ? Optional.empty()
        : PointRows.read(this).or(() -> Margins.read(this));
  }

  double get(int row, int column) {
    return cells.get(row, column);
  }

  double number(int row, int column) {
    if (Double.isFinite(get(row, column))) {
      return get(row, column);
    }
    String cell = text.apply(row, column);
    String fault = cell.isEmpty() ? "is empty" : "= " + cell + " is not a finite number";
    String advice = cell.matches("\\P{ASCII}+[\\d.,]+") ? ". Save the file as UTF-8" : "";
    throw invalid(row, "value " + (column + 1) + " " + fault + advice);
  }

  double density(int row, int column) {
    if (Math.abs(number(row, column)) > Matrix.MAX_VALUE) {
      throw invalid(row, "value " + (column + 1) + " = " + tooLarge(get(row, column)));
    }
    return get(row, column);
  }

  static String tooLarge(double value) {
    return Decimal.exact(value) + " must be a number from -1000 to 1000";
  }

  /** A column's numbers in order, each once. */
  double[] distinct(int column) {
    double[] all =
        IntStream.range(0, rows)
            .mapToDouble(row -> get(row, column) + 0.0)
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    double widest =
        IntStream.range(1, all.length).mapToDouble(i -> all[i] - all[i - 1]).max().orElse(0);
    return IntStream.range(0, all.length)
        .filter(i -> i == 0 || all[i] - all[i - 1] > JITTER * widest)
        .mapToDouble(i -> all[i])
        .toArray();
  }

  /** Whether the first column numbers the rows. */
  boolean countsRows() {
    return Axis.isCounting(rows, row -> get(row, 0));
  }

  BadInputException invalid(int row, String reason) {
    return new BadInputException(place.apply(row) + ": " + reason);
  }
}
