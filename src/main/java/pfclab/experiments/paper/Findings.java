package pfclab.experiments.paper;

import java.awt.image.BufferedImage;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import pfclab.render.ChartStyle;
import pfclab.render.chart.LineChart;

/**
 * What one of the paper's examples gave: a section of the report, and the claims that it checks.
 */
public record Findings(String heading, List<Part> parts, List<Claim> claims) {
  /** A statement of the paper that is checked, with the numbers that decide it. */
  public record Claim(String statement, boolean holds, String evidence) {}

  /** A piece of the report. */
  public sealed interface Part {}

  /** Plain text. */
  public record Paragraph(String text) implements Part {}

  /** It is written as {@code name.csv}, and is also printed in the report if it has a caption. */
  public record Table(String name, String caption, List<Row> rows) implements Part {
    List<String> header() {
      return List.copyOf(rows.get(0).cells().keySet());
    }
  }

  /** A table's row: each cell by the name of its column, in order. */
  public record Row(Map<String, Object> cells) {
    Row() {
      this(new LinkedHashMap<>());
    }

    Row with(String column, Object value) {
      cells.put(column, value);
      return this;
    }
  }

  /** It is written as {@code name.png}. */
  public record Picture(String name, String caption, Supplier<BufferedImage> image)
      implements Part {
    static Picture of(String name, String caption, LineChart chart) {
      return new Picture(name, caption, () -> chart.toImage(900, 580, new ChartStyle(false, 24)));
    }
  }
}
