package pfclab.render.slide;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import pfclab.render.ChartStyle;
import pfclab.render.chart.ChartOptions;
import pfclab.render.chart.HistoryCharts;

/** A layout's charts in an area: side by side if it is wide and low, or else one above another. */
final class ChartBlock {
  /** The room that a chart needs, in its own text sizes. */
  private static final double LEAST_WIDTH_EMS = 21;

  private static final double LEAST_HEIGHT_EMS = 8;
  private static final double TIME_LABEL_EMS = 1.1;

  private final HistoryCharts built;
  private final List<Rectangle2D> cells = new ArrayList<>();
  private final ChartStyle style;

  ChartBlock(Layout layout, SlideContent content, Rectangle area) {
    this(layout, content, area, content.span().chartOptions());
  }

  ChartBlock(Layout layout, SlideContent content, Rectangle area, ChartOptions options) {
    int count = layout.charts().size();
    // A figure for a paper is narrow, and its type must not shrink unless it has to.
    double leastWidth = layout.print().isPresent() ? 0.55 * LEAST_WIDTH_EMS : LEAST_WIDTH_EMS;
    double emInRow =
        Math.min(area.width / (count * leastWidth), area.height / (LEAST_HEIGHT_EMS + 2));
    double emInColumn =
        Math.min(
            area.width / leastWidth, area.height / (count * LEAST_HEIGHT_EMS + TIME_LABEL_EMS));
    boolean row = emInRow > 1.15 * emInColumn;
    style =
        new ChartStyle(
            layout.dark(), Math.max(0.1, Math.min(layout.minorEm(), row ? emInRow : emInColumn)));
    built = content.charts(layout, options, style);
    double label = TIME_LABEL_EMS * style.em();
    double width = area.getWidth() / count;
    double height = (area.height - label) / count;
    for (int i = 0; i < count; i++) {
      if (row) {
        if (built.at(i).isAgainstTime()) {
          built.charts().get(i).getXYPlot().getDomainAxis().setLabel(HistoryCharts.TIME_LABEL);
        }
        cells.add(new Rectangle2D.Double(area.x + i * width, area.y, width, area.height));
      } else {
        cells.add(
            new Rectangle2D.Double(
                area.x, area.y + i * height, area.width, height + (i == count - 1 ? label : 0)));
      }
    }
  }

  HistoryCharts built() {
    return built;
  }

  ChartStyle style() {
    return style;
  }

  /** Returns where each chart's curves went. */
  List<Rectangle2D> paint(Graphics2D graphics) {
    List<Rectangle2D> plots = new ArrayList<>();
    for (int i = 0; i < cells.size(); i++) {
      ChartRenderingInfo drawn = new ChartRenderingInfo(null);
      JFreeChart chart = built.charts().get(i);
      // A chart would otherwise replace the hints that make text the same at every size.
      chart.setRenderingHints(graphics.getRenderingHints());
      chart.draw(graphics, cells.get(i), drawn);
      plots.add(drawn.getPlotInfo().getDataArea());
    }
    return plots;
  }
}
