package pfclab.movie.page;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pfclab.document.Document;
import pfclab.render.chart.ChartNumbers;
import pfclab.spectral.Field;
import pfclab.storage.ScenarioWriter;
import pfclab.storage.fields.Npy;
import pfclab.storage.files.Csv;
import pfclab.text.Decimal;
import pfclab.text.Spelling;

/**
 * The files that a page offers. Each lies inside its link, so it needs no script and no network.
 */
final class Downloads {
  private Downloads() {}

  /** Returns the link to a chart's numbers, with a row for each point of each curve. */
  static String numbersOf(ChartNumbers chart) {
    boolean named = chart.curves().size() > 1;
    boolean againstTime = chart.form() == ChartNumbers.Form.AGAINST_TIME;
    List<String> header =
        cells(named, "curve", "t", againstTime, chart.across().name(), chart.up().name());
    Stream<List<String>> rows =
        chart.curves().stream()
            .flatMap(
                curve ->
                    curve.points().stream()
                        .filter(point -> Double.isFinite(point.x()) && Double.isFinite(point.y()))
                        .map(
                            point ->
                                cells(
                                    named,
                                    curve.name(),
                                    Decimal.exact(point.time()),
                                    againstTime,
                                    Decimal.exact(point.x()),
                                    Decimal.exact(point.y()))));
    // Without the byte order mark, Excel would garble a Greek letter in a run's name.
    byte[] table = ("\uFEFF" + Csv.of(header, rows)).getBytes(StandardCharsets.UTF_8);
    return link("Download CSV", Spelling.of(chart.series()) + ".csv", "text/csv", table);
  }

  private static List<String> cells(
      boolean named, String curve, String time, boolean againstTime, String x, String y) {
    List<String> cells = new ArrayList<>(againstTime ? List.of(time, y) : List.of(time, x, y));
    if (named) {
      cells.add(curve);
    }
    return cells;
  }

  /** Returns the link to the scenario, and another to its starting field if it has one. */
  static String scenarioOf(Document document) throws IOException {
    String fieldName = ScenarioWriter.fieldName(document);
    byte[] text = ScenarioWriter.toText(document, fieldName).getBytes(StandardCharsets.UTF_8);
    String scenario = link("Download the scenario", "lesson.toml", "application/toml", text);
    Optional<Field> field = document.scenario().startField();
    if (field.isEmpty()) {
      return scenario;
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Npy.write(field.get(), bytes);
    return scenario
        + " "
        + link(
            "Download its starting field, to keep beside it",
            fieldName,
            "application/octet-stream",
            bytes.toByteArray());
  }

  private static String link(String words, String name, String type, byte[] content) {
    return "<a class=\"button\" download=\"%s\" href=\"data:%s;base64,%s\">%s</a>"
        .formatted(name, type, Base64.getEncoder().encodeToString(content), words);
  }
}
