package pfclab.render.slide;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.List;
import java.util.Set;
import pfclab.analysis.Series;
import pfclab.document.Document;
import pfclab.document.Lesson;
import pfclab.render.ChartStyle;

/**
 * What a picture holds besides the field.
 *
 * @param title empty for none; it is kept as one line of printable text
 * @param charts empty for none
 */
public record Layout(
    PixelSize size,
    boolean dark,
    String title,
    Set<Label> labels,
    List<Series> charts,
    Framing framing) {
  public static final Set<Label> USUAL_LABELS =
      Set.of(Label.TIME, Label.PARAMETERS, Label.COLOR_BAR, Label.CAPTIONS);
  public static final int LONGEST_TITLE = 300;

  /** What can be put on or beside the field. */
  public enum Label {
    TIME,
    PARAMETERS,
    COLOR_BAR,
    SCALE_BAR,
    CAPTIONS
  }

  public Layout {
    title = printable(title);
    labels = Set.copyOf(labels);
    charts = charts.stream().distinct().toList();
  }

  /** XML cannot hold control characters or half a surrogate pair, and no typeface draws them. */
  private static String printable(String text) {
    String line = text.replaceAll("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\x{FFFE}\\x{FFFF}]+", " ").strip();
    return line.codePointCount(0, line.length()) <= LONGEST_TITLE
        ? line
        : line.substring(0, line.offsetByCodePoints(0, LONGEST_TITLE - 1)) + "…";
  }

  public boolean shows(Label label) {
    return labels.contains(label);
  }

  public Layout withSize(PixelSize other) {
    return new Layout(other, dark, title, labels, charts, framing);
  }

  public Layout withCharts(List<Series> other) {
    return new Layout(size, dark, title, labels, other, framing);
  }

  /** Text grows with the picture: 30 pixels at 1920×1080. */
  public ChartStyle style() {
    return new ChartStyle(
        dark,
        Math.min(
            Math.sqrt((double) size.pixels()) / 48, Math.min(size.width(), size.height()) / 20.0));
  }

  /** The room inside the margins. */
  Rectangle page() {
    int margin = (int) Math.round(1.3 * style().em());
    return new Rectangle(margin, margin, size.width() - 2 * margin, size.height() - 2 * margin);
  }

  void paintGround(Graphics2D graphics) {
    graphics.setColor(style().ground());
    graphics.fillRect(0, 0, size.width(), size.height());
  }

  /** The captions that it shows, and the pauses that it rests on. */
  public Lesson lessonOf(Document document) {
    return shows(Label.CAPTIONS) ? document.lesson() : Lesson.NONE;
  }
}
