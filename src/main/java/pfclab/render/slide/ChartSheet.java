package pfclab.render.slide;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.List;
import pfclab.render.Drawing;

/** A title and charts, with no field. It draws only shapes and text, so it suits an SVG too. */
public record ChartSheet(Layout layout, SlideContent content) {
  public void paint(Graphics2D graphics) {
    Drawing.smooth(graphics);
    layout.paintGround(graphics);
    Rectangle page = layout.page();
    Heading heading = new Heading(layout, List.of(), Heading.Form.COMPACT, page.width);
    heading.paintTitle(graphics, page.x, page.y);
    new ChartBlock(
            layout,
            content,
            new Rectangle(
                page.x, page.y + heading.room(), page.width, page.height - heading.room()))
        .paint(graphics);
  }

  public BufferedImage toImage() {
    BufferedImage image = Drawing.newImage(layout.size());
    Graphics2D graphics = image.createGraphics();
    paint(graphics);
    graphics.dispose();
    return image;
  }
}
