package pfclab.storage.runs;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Function;
import pfclab.simulation.HistoryRow;
import pfclab.stepping.Guarantee;
import pfclab.text.Decimal;

/** Writes history rows as CSV, at full precision. */
public final class HistoryCsv {
  /** Other programs read these by their places, so a new one goes last. */
  private static final List<String> HEADER =
      List.of(
          "step,t,tau,energy,modified_energy,mass,mass_added,epsilon,ratio,change,iterations,rejections,guaranteed,error"
              .split(","));

  private HistoryCsv() {}

  public static void write(HistoryLog history, OutputStream output) throws IOException {
    List<Function<HistoryRow, String>> columns = HEADER.stream().map(HistoryCsv::column).toList();
    writeLine(String.join(",", HEADER), output);
    for (HistoryRow row : history) {
      StringJoiner cells = new StringJoiner(",");
      columns.forEach(column -> cells.add(column.apply(row)));
      writeLine(cells.toString(), output);
    }
  }

  private static Function<HistoryRow, String> column(String name) {
    return switch (name) {
      case "step" -> row -> Long.toString(row.step());
      case "guaranteed" -> row -> row.guarantee() == Guarantee.HOLDS ? "1" : "0";
      default -> {
        HistoryColumn column = HistoryColumn.valueOf(name.toUpperCase(Locale.ROOT));
        yield row -> Double.isNaN(column.of(row)) ? "" : Decimal.exact(column.of(row));
      }
    };
  }

  private static void writeLine(String line, OutputStream output) throws IOException {
    output.write((line + "\n").getBytes(StandardCharsets.US_ASCII));
  }
}
