package pfclab.storage.fields;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pfclab.simulation.MemoryBudget;
import pfclab.spectral.Grid;
import pfclab.storage.files.BadInputException;
import pfclab.storage.files.InputFiles;
import pfclab.text.DecimalComma;

/** Reads a field from text: a matrix, or a row for each point with its place and its value. */
final class TextField {
  /** While it is read, text takes up to this many bytes of memory for each one of its own. */
  private static final int BYTES_PER_BYTE = 12;

  /** Each number takes up to this many bytes of memory, in a file with one on each line. */
  private static final int BYTES_PER_NUMBER = 100;

  private TextField() {}

  static Matrix read(Path file, Grid likely, MemoryBudget budget) throws IOException {
    int mostBytes = (int) Math.min(1 << 30, budget.heapBytes() / BYTES_PER_BYTE);
    String text =
        InputFiles.text(file, mostBytes, "a field in text")
            .orElseThrow(
                () -> new BadInputException(file + ": is not a NumPy file, a MATLAB file or text"));
    Optional<Dialect> forced =
        DecimalComma.fillsColumn(text) ? Optional.of(Dialect.SPACES) : Optional.empty();
    TextTable table =
        new TextTable(file.toString(), text, budget.heapBytes() / BYTES_PER_NUMBER, forced);
    Matrix matrix =
        table.counted().or(() -> withPositions(table, likely)).orElseGet(() -> asMatrix(table));
    if (matrix.points().isEmpty()) {
      throw new BadInputException(file + ": holds only one number");
    }
    return matrix;
  }

  /** The field of a table that holds positions as well as values. Empty for a plain matrix. */
  static Optional<Matrix> withPositions(TextTable table, Grid likely) {
    boolean mayListPoints =
        !likely.points().equals(List.of(table.columns(), table.rows()))
            && table.rows() >= 2
            && table.columns() >= 2
            && table.columns() <= PointRows.MOST_COLUMNS;
    return (mayListPoints ? PointRows.read(table) : Optional.<Matrix>empty())
        .or(() -> Margins.read(table));
  }

  private static Matrix asMatrix(TextTable table) {
    int firstColumn = table.columns() > 2 && table.countsRows(0) ? 1 : 0;
    int nx = table.columns() - firstColumn;
    double[] values = new double[nx * table.rows()];
    for (int cell = 0; cell < values.length; cell++) {
      values[cell] = table.density(cell / nx, firstColumn + cell % nx);
    }
    return new Matrix(
        Stream.of(nx, table.rows()).filter(count -> count > 1).toList(), List.of(), values);
  }
}
