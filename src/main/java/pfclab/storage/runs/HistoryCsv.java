package pfclab.storage.runs;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
    output.write(line(HEADER.stream()));
    for (HistoryRow row : history) {
      output.write(line(HEADER.stream().map(name -> cell(name, row))));
    }
  }

  private static String cell(String name, HistoryRow row) {
    return switch (name) {
      case "step" -> Long.toString(row.step());
      case "guaranteed" -> row.guarantee() == Guarantee.HOLDS ? "1" : "0";
      default -> {
        double value = HistoryColumn.valueOf(name.toUpperCase(Locale.ROOT)).of(row);
        yield Double.isNaN(value) ? "" : Decimal.exact(value);
      }
    };
  }

  private static byte[] line(Stream<String> cells) {
    return cells.collect(Collectors.joining(",", "", "\n")).getBytes(StandardCharsets.US_ASCII);
  }
}
