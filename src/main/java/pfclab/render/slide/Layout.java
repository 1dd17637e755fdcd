package pfclab.render.slide;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pfclab.analysis.Series;
import pfclab.document.Document;
import pfclab.document.Lesson;
import pfclab.document.MovieChoices;
import pfclab.document.PixelSize;
import pfclab.document.ShotTrack;
import pfclab.document.SlidePart;
import pfclab.render.ChartStyle;
import pfclab.spectral.Grid;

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
    Set<SlidePart> labels,
    List<Series> charts,
    Optional<Print> print) {

  public static final int LONGEST_TITLE = 300;

  public Layout {
    title = printable(title);
    labels = Set.copyOf(labels);
    charts = charts.stream().distinct().toList();
  }

  public Layout(
      PixelSize size, boolean dark, String title, Set<SlidePart> labels, List<Series> charts) {
    this(size, dark, title, labels, charts, Optional.empty());
  }

  /** Returns the layout of a document's movie. The window and the commands both use it. */
  public static Layout of(Document document) {
    MovieChoices choices = document.movie();
    return new Layout(
        choices.size(),
        !choices.light(),
        choices.title().orElse(document.title()),
        choices.parts(),
        document.view().charts().stream()
            .filter(series -> series.suits(document.scenario()))
            .toList());
  }

  /** XML cannot hold control characters or half a surrogate pair, and no typeface draws them. */
  private static String printable(String text) {
    String line = text.replaceAll("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\x{FFFE}\\x{FFFF}]+", " ").strip();
    return line.codePointCount(0, line.length()) <= LONGEST_TITLE
        ? line
        : line.substring(0, line.offsetByCodePoints(0, LONGEST_TITLE - 1)) + "…";
  }

  public boolean shows(SlidePart label) {
    return labels.contains(label);
  }

  public Layout withSize(PixelSize other) {
    return new Layout(other, dark, title, labels, charts, print);
  }

  public Layout withCharts(List<Series> other) {
    return new Layout(size, dark, title, labels, other, print);
  }

  public Layout showing(SlidePart part) {
    return new Layout(
        size,
        dark,
        title,
        Stream.concat(labels.stream(), Stream.of(part)).collect(Collectors.toSet()),
        charts,
        print);
  }

  public Layout without(SlidePart part) {
    return new Layout(
        size,
        dark,
        title,
        labels.stream().filter(own -> own != part).collect(Collectors.toSet()),
        charts,
        print);
  }

  public Layout printed(Optional<Print> other) {
    return new Layout(size, dark, title, labels, charts, other);
  }

  /** Text grows with the picture, to 30 pixels at 1920×1080, unless it is given in points. */
  public ChartStyle style() {
    return new ChartStyle(
        dark,
        print
            .map(paper -> paper.emIn(size))
            .orElse(
                Math.min(
                    Math.sqrt((double) size.pixels()) / 48,
                    Math.min(size.width(), size.height()) / 20.0)));
  }

  /**
   * The text size of charts and of the colour bar. On paper their smaller text has the size that
   * was asked for.
   */
  double minorEm() {
    return (print.isPresent() ? 1 / 0.9 : 0.85) * style().em();
  }

  /** The room inside the margins. */
  Rectangle page() {
    int margin = (int) Math.round((print.isPresent() ? 0.4 : 1.3) * style().em());
    return new Rectangle(margin, margin, size.width() - 2 * margin, size.height() - 2 * margin);
  }

  void paintGround(Graphics2D graphics) {
    graphics.setColor(style().ground());
    graphics.fillRect(0, 0, size.width(), size.height());
  }

  /** The captions that it shows, and the pauses that it rests on. */
  public Lesson lessonOf(Document document) {
    return shows(SlidePart.CAPTIONS) ? document.lesson() : Lesson.NONE;
  }

  /** The shots that a movie follows. It has none if they are left out. */
  public ShotTrack trackOf(Document document) {
    Grid grid = document.scenario().grid();
    return new ShotTrack(
        shows(SlidePart.SHOTS) ? document.lesson().shots() : List.of(),
        document.view().on(grid).withCharts(charts),
        grid);
  }
}
