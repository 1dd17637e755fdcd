package pfclab.render.slide;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import pfclab.document.SlidePart;
import pfclab.model.Lattice;
import pfclab.render.ChartStyle;
import pfclab.render.Drawing;
import pfclab.render.TileLayout;
import pfclab.render.Typeface;
import pfclab.render.Viewport;
import pfclab.scenario.Coefficients;
import pfclab.scenario.Scenario;
import pfclab.simulation.Snapshot;

/** Snapshots at several times, each labelled, in the rows that leave them largest. */
public final class Strip {
  public static final int MOST_PANELS = 36;

  private final Layout layout;
  private final SlideContent content;
  private final double[] times;
  private final boolean ownParameters;
  private final Heading heading;
  private final TileLayout panels;
  private final int left;
  private final int top;

  public Strip(Layout layout, SlideContent content, double[] times) {
    this.layout = layout;
    this.content = content;
    this.times = times;
    Scenario scenario = content.document().scenario();
    boolean vary =
        DoubleStream.of(times)
                    .mapToObj(scenario::valuesAt)
                    .map(values -> Coefficients.PARAMETERS.stream().map(values::get).toList())
                    .distinct()
                    .count()
                > 1
            || scenario.timeline().edits().stream()
                .anyMatch(
                    edit ->
                        edit.at() > times[0]
                            && edit.at() <= times[times.length - 1]
                            && edit.movesTheMean(scenario.timeline()));
    ownParameters = vary && layout.shows(SlidePart.PARAMETERS);
    Rectangle page = layout.page();
    double em = layout.style().em();
    heading =
        new Heading(
            layout,
            layout.shows(SlidePart.PARAMETERS) && !vary ? parameters() : List.of(),
            Heading.Form.COMPACT,
            page.width);
    int gap = (int) Math.round(0.5 * em);
    int caption =
        (int)
            (em
                * ((layout.shows(SlidePart.TIME) || layout.shows(SlidePart.LABELS) ? 1.5 : 0)
                    + (ownParameters ? 1.2 : 0)));
    int width = page.width - FieldPainter.colorBarRoom(layout);
    int height =
        page.height
            - heading.room()
            - (layout.charts().isEmpty() ? 0 : gap + Arrangement.chartRowHeight(layout));
    panels =
        TileLayout.of(
            times.length,
            gap,
            caption,
            width,
            height,
            (across, up) ->
                Viewport.of(content.document().view().camera(), content.grid(), across, up));
    left = page.x + (width - panels.width()) / 2;
    top = page.y + heading.room() + (height - panels.height()) / 2;
  }

  /** The part of the picture that is drawn on, with its margins. */
  public Rectangle usedArea() {
    int spare = Math.max(0, top - heading.room() - layout.page().y);
    return new Rectangle(0, spare, layout.size().width(), layout.size().height() - 2 * spare);
  }

  /** Asks for each snapshot once, in order. */
  public BufferedImage render(IntFunction<Snapshot> snapshots) {
    BufferedImage image = Drawing.newImage(layout.size());
    Graphics2D graphics = Drawing.on(image);
    layout.paintGround(graphics);
    FieldPainter field = new FieldPainter(layout, content, panels.viewport());
    Rectangle all = new Rectangle(left, top, panels.width(), panels.height() - panels.caption());
    Rectangle page = layout.page();
    double headingLeft = Math.max(page.x, Math.min(all.x, page.getMaxX() - heading.width()));
    heading.paintTitle(graphics, headingLeft, all.y - heading.room());
    Set<Lattice> lattices = EnumSet.noneOf(Lattice.class);
    for (int i = 0; i < panels.count(); i++) {
      Snapshot snapshot = snapshots.apply(i);
      lattices.addAll(
          field
              .paint(
                  snapshot, 0, content.view(), panels.viewport(), image, panels.place(i, left, top))
              .lattices());
      paintCaption(graphics, snapshot, i);
      if (i == 0) {
        heading.paintValues(graphics, headingLeft, all.y - heading.room(), snapshot);
        field.paintScaleBar(graphics, snapshot, panels.viewport(), panels.place(i, left, top));
      }
    }
    field.paintFullLegend(graphics, all, lattices);
    if (!layout.charts().isEmpty()) {
      ChartBlock charts =
          new ChartBlock(
              layout,
              content,
              new Rectangle(
                  page.x,
                  top + panels.height() + panels.gap(),
                  page.width,
                  Arrangement.chartRowHeight(layout)));
      IntStream.range(0, times.length)
          .forEach(
              i ->
                  charts
                      .built()
                      .markTime(times[i], layout.shows(SlidePart.LABELS) ? letterOf(i) : ""));
      charts.paint(graphics);
    }
    graphics.dispose();
    return image;
  }

  /** After z come aa, bb and so on. */
  private static String letterOf(int index) {
    return Character.toString('a' + index % 26).repeat(1 + index / 26);
  }

  private void paintCaption(Graphics2D graphics, Snapshot snapshot, int index) {
    ChartStyle style = layout.style();
    Rectangle panel = panels.place(index, left, top);
    double baseline = panel.getMaxY();
    String caption =
        ((layout.shows(SlidePart.LABELS) ? "(" + letterOf(index) + ")  " : "")
                + (layout.shows(SlidePart.TIME)
                    ? "t = " + PrintedValue.moment(snapshot.time())
                    : ""))
            .strip();
    if (!caption.isEmpty()) {
      baseline += 1.25 * style.em();
      graphics.setColor(style.text());
      Drawing.paintCentered(graphics, caption, Typeface.font(style.em(), false), panel, baseline);
    }
    if (ownParameters) {
      graphics.setColor(style.mutedText());
      Drawing.paintCentered(
          graphics,
          parameters().stream()
              .map(value -> value.name() + " = " + value.value().apply(snapshot))
              .collect(Collectors.joining("   ")),
          Typeface.font(0.9 * layout.minorEm(), false),
          panel,
          baseline + 1.1 * style.em());
    }
  }

  /** A strip pictures only the first of some compared runs. */
  private List<PrintedValue> parameters() {
    return PrintedValue.parameters(layout, content.document().withVariants(List.of()));
  }
}
