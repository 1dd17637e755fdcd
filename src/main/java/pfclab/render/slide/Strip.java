package pfclab.render.slide;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import pfclab.render.Easel;
import pfclab.render.Look;
import pfclab.render.Snapshot;
import pfclab.render.Typeface;
import pfclab.render.Typeset;
import pfclab.render.Viewport;
import pfclab.spectral.Grid;

/** Snapshots at several times, each labelled, in the rows that leave them largest. */
public final class Strip {
  public static final int MOST_PANELS = 36;

  private final Layout layout;
  private final Heading heading;
  private final int count;
  private final int gap;
  private final int caption;
  private final Grid grid;
  private final int columns;
  private final Viewport viewport;

  public Strip(Layout layout, Grid grid, int count) {
    this.layout = layout;
    this.grid = grid;
    this.count = count;
    double em = layout.look().em();
    heading = new Heading(layout, List.of(), Heading.Form.COMPACT, layout.page().width);
    gap = (int) Math.round(0.5 * em);
    caption =
        (int)
            (em
                * ((layout.shows(Layout.Label.TIME) ? 1.5 : 0)
                    + (layout.shows(Layout.Label.PARAMETERS) ? 1.2 : 0)));
    // Empty places count against a shape, so that four snapshots do not come as three and one.
    columns =
        IntStream.rangeClosed(1, count)
            .boxed()
            .max(
                Comparator.comparingDouble(
                    across -> viewportFor(across).scale() * count / (across * rowsFor(across))))
            .orElseThrow();
    viewport = viewportFor(columns);
  }

  private int rowsFor(int across) {
    return (count + across - 1) / across;
  }

  private Viewport viewportFor(int across) {
    Rectangle page = layout.page();
    double width = page.width - FieldPainter.colorBarRoom(layout) + gap;
    double height =
        page.height
            - heading.room()
            - Arrangement.chartRowHeight(layout)
            + (layout.charts().isEmpty() ? gap : 0);
    return layout
        .framing()
        .viewport(grid, width / across - gap, height / rowsFor(across) - gap - caption);
  }

  private Rectangle panel(int index) {
    Rectangle page = layout.page();
    int width = columns * (viewport.width() + gap) - gap + FieldPainter.colorBarRoom(layout);
    int pitch = viewport.height() + caption + gap;
    int height =
        heading.room()
            + rowsFor(columns) * pitch
            + (layout.charts().isEmpty() ? -gap : Arrangement.chartRowHeight(layout));
    return new Rectangle(
        page.x + (page.width - width) / 2 + index % columns * (viewport.width() + gap),
        page.y + (page.height - height) / 2 + heading.room() + index / columns * pitch,
        viewport.width(),
        viewport.height());
  }

  /** The part of the picture that is drawn on, with its margins. */
  public Rectangle usedArea() {
    int spare = Math.max(0, panel(0).y - heading.room() - layout.page().y);
    return new Rectangle(0, spare, layout.size().width(), layout.size().height() - 2 * spare);
  }

  /** Asks for each snapshot once, in order. */
  public BufferedImage render(Subject subject, IntFunction<Snapshot> snapshots) {
    BufferedImage image = layout.size().newImage();
    Graphics2D graphics = Easel.on(image);
    layout.paintGround(graphics);
    FieldPainter field = new FieldPainter(layout, subject, viewport);
    Rectangle all = panel(0).union(panel(columns - 1)).union(panel(count - 1));
    Rectangle page = layout.page();
    heading.paintTitle(
        graphics, Math.min(all.x, page.getMaxX() - heading.titleWidth()), all.y - heading.room());
    field.paintColorBar(graphics, all);
    for (int i = 0; i < count; i++) {
      Snapshot snapshot = snapshots.apply(i);
      field.paint(snapshot, image, panel(i));
      paintCaption(graphics, snapshot, panel(i));
    }
    if (!layout.charts().isEmpty()) {
      new ChartBlock(
              layout,
              subject,
              new Rectangle(
                  page.x,
                  all.y + all.height + caption + gap,
                  page.width,
                  Arrangement.chartRowHeight(layout)))
          .paint(graphics);
    }
    graphics.dispose();
    return image;
  }

  private void paintCaption(Graphics2D graphics, Snapshot snapshot, Rectangle panel) {
    Look look = layout.look();
    double baseline = panel.getMaxY();
    if (layout.shows(Layout.Label.TIME)) {
      baseline += 1.25 * look.em();
      graphics.setColor(look.text());
      Easel.paintCentered(
          graphics,
          "t = " + Reading.moment(snapshot.time()),
          Typeface.font(look.em(), false),
          panel,
          baseline);
    }
    if (layout.shows(Layout.Label.PARAMETERS)) {
      graphics.setColor(look.mutedText());
      Easel.paintCentered(
          graphics,
          "ε = "
              + Typeset.fixed(snapshot.epsilon(), 3)
              + "   mean φ = "
              + Typeset.fixed(snapshot.mean(), 3),
          Typeface.font(0.75 * look.em(), false),
          panel,
          baseline + 1.1 * look.em());
    }
  }
}
