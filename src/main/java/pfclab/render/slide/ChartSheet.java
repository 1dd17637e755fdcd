package pfclab.render.slide;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.BiConsumer;
import pfclab.render.ChartStyle;
import pfclab.render.Drawing;
import pfclab.render.chart.PhaseChart;

/** A title and charts, with no field. It draws only shapes and text, so it suits an SVG too. */
public final class ChartSheet {
  private final Layout layout;
  private final BiConsumer<Graphics2D, Rectangle> charts;

  /** The layout's charts of a run. */
  public ChartSheet(Layout layout, SlideContent content) {
    this.layout = layout;
    charts = (graphics, area) -> new ChartBlock(layout, content, area).paint(graphics);
  }

  public ChartSheet(Layout layout, PhaseChart phases) {
    this.layout = layout;
    charts =
        (graphics, area) ->
            phases.paint(graphics, area, new ChartStyle(layout.dark(), layout.minorEm()));
  }

  public void paint(Graphics2D graphics) {
    Drawing.smooth(graphics);
    layout.paintGround(graphics);
    Rectangle page = layout.page();
    Heading heading = new Heading(layout, List.of(), Heading.Form.COMPACT, page.width);
    heading.paintTitle(graphics, page.x, page.y);
    charts.accept(
        graphics,
        new Rectangle(page.x, page.y + heading.room(), page.width, page.height - heading.room()));
  }

  public BufferedImage toImage() {
    BufferedImage image = Drawing.newImage(layout.size());
    Graphics2D graphics = image.createGraphics();
    paint(graphics);
    graphics.dispose();
    return image;
  }
}
