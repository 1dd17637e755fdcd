package pfclab.render.slide;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.IntFunction;
import pfclab.render.ChartStyle;
import pfclab.render.Drawing;
import pfclab.render.TileLayout;
import pfclab.render.Typeface;
import pfclab.simulation.Snapshot;
import pfclab.spectral.Grid;
import pfclab.text.Typeset;

/** Snapshots at several times, each labelled, in the rows that leave them largest. */
public final class Strip {
  public static final int MOST_PANELS = 36;

  private final Layout layout;
  private final Heading heading;
  private final TileLayout panels;
  private final int left;
  private final int top;

  public Strip(Layout layout, Grid grid, int count) {
    this.layout = layout;
    Rectangle page = layout.page();
    double em = layout.style().em();
    heading = new Heading(layout, List.of(), Heading.Form.COMPACT, page.width);
    int gap = (int) Math.round(0.5 * em);
    int caption =
        (int)
            (em
                * ((layout.shows(Layout.Label.TIME) ? 1.5 : 0)
                    + (layout.shows(Layout.Label.PARAMETERS) ? 1.2 : 0)));
    int width = page.width - FieldPainter.colorBarRoom(layout);
    int height =
        page.height
            - heading.room()
            - (layout.charts().isEmpty() ? 0 : gap + Arrangement.chartRowHeight(layout));
    panels =
        TileLayout.of(
            count,
            gap,
            caption,
            width,
            height,
            (across, up) -> layout.framing().viewport(grid, across, up));
    left = page.x + (width - panels.width()) / 2;
    top = page.y + heading.room() + (height - panels.height()) / 2;
  }

  /** The part of the picture that is drawn on, with its margins. */
  public Rectangle usedArea() {
    int spare = Math.max(0, top - heading.room() - layout.page().y);
    return new Rectangle(0, spare, layout.size().width(), layout.size().height() - 2 * spare);
  }

  /** Asks for each snapshot once, in order. */
  public BufferedImage render(SlideContent content, IntFunction<Snapshot> snapshots) {
    BufferedImage image = layout.size().newImage();
    Graphics2D graphics = Drawing.on(image);
    layout.paintGround(graphics);
    FieldPainter field = new FieldPainter(layout, content, panels.viewport());
    Rectangle all = new Rectangle(left, top, panels.width(), panels.height() - panels.caption());
    Rectangle page = layout.page();
    heading.paintTitle(
        graphics, Math.min(all.x, page.getMaxX() - heading.titleWidth()), all.y - heading.room());
    field.paintColorBar(graphics, all);
    for (int i = 0; i < panels.count(); i++) {
      Snapshot snapshot = snapshots.apply(i);
      field.paint(snapshot, 0, image, panels.place(i, left, top));
      paintCaption(graphics, snapshot, panels.place(i, left, top));
    }
    if (!layout.charts().isEmpty()) {
      new ChartBlock(
              layout,
              content,
              new Rectangle(
                  page.x,
                  top + panels.height() + panels.gap(),
                  page.width,
                  Arrangement.chartRowHeight(layout)))
          .paint(graphics);
    }
    graphics.dispose();
    return image;
  }

  private void paintCaption(Graphics2D graphics, Snapshot snapshot, Rectangle panel) {
    ChartStyle style = layout.style();
    double baseline = panel.getMaxY();
    if (layout.shows(Layout.Label.TIME)) {
      baseline += 1.25 * style.em();
      graphics.setColor(style.text());
      Drawing.paintCentered(
          graphics,
          "t = " + PrintedValue.moment(snapshot.time()),
          Typeface.font(style.em(), false),
          panel,
          baseline);
    }
    if (layout.shows(Layout.Label.PARAMETERS)) {
      graphics.setColor(style.mutedText());
      Drawing.paintCentered(
          graphics,
          "ε = "
              + Typeset.fixed(snapshot.epsilon(), 3)
              + "   mean φ = "
              + Typeset.fixed(snapshot.mean(), 3),
          Typeface.font(0.75 * style.em(), false),
          panel,
          baseline + 1.1 * style.em());
    }
  }
}
