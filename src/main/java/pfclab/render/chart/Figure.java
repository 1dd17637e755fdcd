package pfclab.render.chart;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import pfclab.render.Drawing;

/** A chart as a picture, and where its curves went in it. */
public record Figure(BufferedImage image, Rectangle2D plot) {
  public static Figure of(JFreeChart chart, int width, int height) {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = Drawing.on(image);
    ChartRenderingInfo drawn = new ChartRenderingInfo();
    chart.setRenderingHints(graphics.getRenderingHints());
    chart.draw(graphics, new Rectangle(width, height), drawn);
    graphics.dispose();
    return new Figure(image, drawn.getPlotInfo().getDataArea());
  }
}
