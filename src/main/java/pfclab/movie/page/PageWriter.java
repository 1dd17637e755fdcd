package pfclab.movie.page;

import static org.apache.commons.text.StringEscapeUtils.escapeHtml4;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.text.StringSubstitutor;
import pfclab.document.Document;
import pfclab.render.chart.ChartNumbers;
import pfclab.storage.Resources;
import pfclab.text.Typeset;

/**
 * Fills the page's template. The words and the movie are plain HTML, so that they also show in a
 * viewer that runs no scripts, such as a phone's preview of an attachment.
 */
public record PageWriter(PageContent page) {
  private static final List<String> SCRIPTS =
      List.of("numbers", "player", "controls", "plot", "chart", "main");

  /** The template's mark for the movie, which is streamed since it may be large. */
  private static final String MOVIE = "${movie}";

  /** Base64 adds no padding to a piece whose length is a multiple of three. */
  private static final int PIECE = 3 << 16;

  public void write(Path movie, OutputStream output) throws IOException {
    StringSubstitutor parts =
        new StringSubstitutor(parts())
            .setDisableSubstitutionInValues(true)
            .setEnableUndefinedVariableException(true);
    String[] halves = Resources.text("assets/page/page.html").split(Pattern.quote(MOVIE), 2);
    output.write(parts.replace(halves[0]).getBytes(StandardCharsets.UTF_8));
    try (InputStream input = Files.newInputStream(movie)) {
      for (byte[] piece = input.readNBytes(PIECE);
          piece.length > 0;
          piece = input.readNBytes(PIECE)) {
        output.write(Base64.getEncoder().encode(piece));
      }
    }
    output.write(parts.replace(halves[1]).getBytes(StandardCharsets.UTF_8));
  }

  private Map<String, String> parts() throws IOException {
    Document lesson = page.handout();
    List<Chapter> chapters = Chapter.of(lesson.lesson(), page.frames());
    return Map.ofEntries(
        Map.entry("theme", page.dark() ? "dark" : "light"),
        Map.entry(
            "title",
            escapeHtml4(lesson.title().isEmpty() ? "A phase-field crystal" : lesson.title())),
        Map.entry("width", Integer.toString(page.size().width())),
        Map.entry("height", Integer.toString(page.size().height())),
        Map.entry("poster", page.poster().address()),
        Map.entry("charts", joined(page.charts().stream().map(PageWriter::figure))),
        Map.entry(
            "chapters",
            section(
                "Chapters",
                "ol",
                IntStream.range(0, chapters.size())
                    .filter(index -> !chapters.get(index).text().isEmpty())
                    .mapToObj(index -> item(index, chapters.get(index))))),
        Map.entry(
            "notes",
            section(
                "Notes",
                "div",
                lesson
                    .notes()
                    .lines()
                    .filter(line -> !line.isBlank())
                    .map(line -> "<p dir=\"auto\">" + escapeHtml4(line) + "</p>"))),
        Map.entry("scenario", Downloads.scenarioOf(lesson)),
        Map.entry("data", PageData.of(page, chapters)),
        Map.entry("style", Resources.text("assets/page/page.css")),
        Map.entry("library", chartLibrary()),
        Map.entry(
            "scripts",
            joined(SCRIPTS.stream().map(name -> Resources.text("assets/page/" + name + ".js")))));
  }

  /** Returns Chart.js under its licence, and without the name of a file that is not there. */
  private static String chartLibrary() {
    return "/*\n"
        + Resources.text("assets/licenses/MIT-Chart.js.txt")
        + "*/\n"
        + Resources.textAt(Resources.text("chart-library.txt").strip())
            .replaceAll("(?m)^//# sourceMappingURL=.*", "");
  }

  private static String figure(ChartNumbers chart) {
    return new StringSubstitutor(
            Map.of("heading", escapeHtml4(chart.heading()), "download", Downloads.numbersOf(chart)))
        .setDisableSubstitutionInValues(true)
        .replace(Resources.text("assets/page/chart.html"));
  }

  private static String item(int index, Chapter chapter) {
    return "<li><button type=\"button\" data-chapter=\"%s\"><span class=\"time\">t = %s</span> <span dir=\"auto\">%s</span></button></li>"
        .formatted(index, Typeset.number(chapter.time(), 5), escapeHtml4(chapter.text()));
  }

  /** Returns a section with these items in one element, or nothing if there are none. */
  private static String section(String heading, String element, Stream<String> items) {
    String content = joined(items);
    return content.isEmpty()
        ? ""
        : "<section id=\"%1$s\" aria-label=\"%2$s\"><h2>%2$s</h2><%3$s>\n%4$s\n</%3$s></section>"
            .formatted(heading.toLowerCase(Locale.ROOT), heading, element, content);
  }

  private static String joined(Stream<String> lines) {
    return lines.collect(Collectors.joining("\n"));
  }
}
