package pfclab.render.slide;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.xy.XYDataset;
import pfclab.render.Drawing;
import pfclab.render.chart.SizeChart;
import pfclab.render.chart.StrainChart;

/**
 * Charts that draw themselves as time passes. They are drawn twice only, whole and empty, and each
 * frame uncovers the whole ones up to its time. So nothing that is already drawn can move.
 */
final class GrowingCharts {
  private final ChartBlock block;
  private final Rectangle area;
  private final BufferedImage whole;
  private final List<Rectangle2D> plots;
  private final boolean compares;

  /** Paints the empty charts on {@code backdrop}. */
  GrowingCharts(Layout layout, SlideContent content, Rectangle area, Graphics2D backdrop) {
    this.area = area;
    compares = !content.document().variants().isEmpty();
    block = new ChartBlock(layout, content, area, content.span().chartOptions().forAudience());
    whole = new BufferedImage(area.width, area.height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = Drawing.on(whole);
    graphics.translate(-area.x, -area.y);
    layout.paintGround(graphics);
    plots = block.paint(graphics);
    graphics.dispose();
    block.built().charts().forEach(chart -> empty(chart.getXYPlot()));
    block.paint(backdrop);
  }

  private static void empty(XYPlot plot) {
    plot.getRenderer().setDefaultSeriesVisible(false);
    plot.getRenderer().removeAnnotations();
    plot.clearDomainMarkers();
  }

  void paint(Graphics2D graphics, double time) {
    for (int i = 0; i < plots.size(); i++) {
      Rectangle2D plot = plots.get(i);
      if (block.built().at(i) instanceof StrainChart strain) {
        strain.paintUntil(time, plot, graphics);
        continue;
      }
      if (block.built().at(i) instanceof SizeChart sizes) {
        sizes.paintAt(time, plot, graphics);
        continue;
      }
      double along = Math.max(0, Math.min(1, block.built().at(i).fractionAt(time)));
      double head = plot.getX() + along * plot.getWidth();
      Graphics2D clipped = (Graphics2D) graphics.create();
      clipped.clip(
          new Rectangle2D.Double(plot.getX(), plot.getY(), head - plot.getX(), plot.getHeight())
              .getBounds());
      clipped.drawImage(whole, area.x, area.y, null);
      clipped.dispose();
      XYPlot curves = block.built().charts().get(i).getXYPlot();
      // The first run's dot is painted last, so that it lies on top.
      for (int curve = compares ? curves.getSeriesCount() - 1 : 0; curve >= 0; curve--) {
        double height = heightAt(curves.getDataset(), curve, along);
        if (height >= 0 && height <= 1) {
          double radius = 0.27 * block.style().em();
          graphics.setPaint(curves.getRenderer().getSeriesPaint(curve));
          graphics.fill(
              new Ellipse2D.Double(
                  head - radius,
                  plot.getMaxY() - height * plot.getHeight() - radius,
                  2 * radius,
                  2 * radius));
        }
      }
    }
  }

  /** Returns a curve's height at x, or NaN where it has none. */
  private static double heightAt(XYDataset curves, int curve, double x) {
    for (int i = curves.getItemCount(curve) - 1; i > 0; i--) {
      double left = curves.getXValue(curve, i - 1);
      double right = curves.getXValue(curve, i);
      if (left <= x && left < right) {
        double share = Math.min(1, (x - left) / (right - left));
        return (1 - share) * curves.getYValue(curve, i - 1) + share * curves.getYValue(curve, i);
      }
    }
    return Double.NaN;
  }
}
