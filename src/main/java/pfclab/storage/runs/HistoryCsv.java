package pfclab.storage.runs;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import pfclab.simulation.HistoryRow;
import pfclab.stepping.Guarantee;
import pfclab.text.Decimal;

/** Writes history rows as CSV, at full precision. */
public final class HistoryCsv {
  private record Column(String name, ToDoubleFunction<HistoryRow> value, boolean whole) {}

  private static final List<Column> COLUMNS =
      List.of(
          new Column("step", row -> (double) row.step(), true),
          new Column("t", HistoryRow::time, false),
          new Column("tau", row -> row.report().tau(), false),
          new Column("energy", HistoryRow::energy, false),
          new Column("modified_energy", HistoryRow::modifiedEnergy, false),
          new Column("mass", row -> row.mass().total(), false),
          new Column("mass_added", row -> row.mass().added(), false),
          new Column("epsilon", HistoryRow::epsilon, false),
          new Column("ratio", row -> row.report().ratio(), false),
          new Column("change", row -> row.report().change(), false),
          new Column("iterations", row -> row.report().iterations(), true),
          new Column("rejections", row -> row.report().rejections(), true),
          new Column("guaranteed", row -> row.guarantee() == Guarantee.HOLDS ? 1 : 0, true));

  private final OutputStream output;

  private HistoryCsv(OutputStream output) {
    this.output = output;
  }

  public static void write(HistoryLog history, OutputStream output) throws IOException {
    HistoryCsv csv = new HistoryCsv(output);
    try {
      csv.writeLine(Column::name);
      history.forEach(csv::write);
    } catch (UncheckedIOException problem) {
      throw problem.getCause();
    }
  }

  private void write(HistoryRow row) {
    writeLine(
        column -> {
          double value = column.value().applyAsDouble(row);
          return Double.isNaN(value)
              ? ""
              : column.whole() ? Long.toString((long) value) : Decimal.exact(value);
        });
  }

  private void writeLine(Function<Column, String> cell) {
    try {
      output.write(
          COLUMNS.stream()
              .map(cell)
              .collect(Collectors.joining(",", "", "\n"))
              .getBytes(StandardCharsets.US_ASCII));
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }
}
