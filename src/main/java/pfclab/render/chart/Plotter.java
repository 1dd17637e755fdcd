package pfclab.render.chart;

import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;
import pfclab.render.Look;
import pfclab.render.Scale;

/** Builds one chart in the house style. Its points are fractions of the way along each axis. */
final class Plotter {
  private final Look look;
  private final DefaultXYDataset dataset = new DefaultXYDataset();
  private final XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
  private final LegendItemCollection keys = new LegendItemCollection();
  private final XYPlot plot;

  /** {@code axisWidth} is the room for the labels of the upright axis. */
  Plotter(String heading, ScaleAxis across, ScaleAxis up, double axisWidth, Look look) {
    this.look = look;
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setDefaultCreateEntities(false);
    renderer.setDrawOutlines(false);
    keys.add(ChartKeys.heading(heading, look));
    plot = new XYPlot(dataset, across, up, renderer);
    AxisSpace space = new AxisSpace();
    space.setLeft(axisWidth);
    plot.setFixedRangeAxisSpace(space);
    plot.setInsets(new RectangleInsets(0.35 * look.em(), 0, 0.1 * look.em(), 1.5 * look.em()));
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setBackgroundPaint(look.plotGround());
    plot.setOutlinePaint(look.gridLine());
    plot.setOutlineStroke(look.line(0.07));
    plot.setDomainGridlinePaint(look.gridLine());
    plot.setRangeGridlinePaint(look.gridLine());
    plot.setDomainGridlineStroke(look.line(0.07));
    plot.setRangeGridlineStroke(look.line(0.07));
    plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
  }

  static Plotter of(String heading, Scale across, String acrossName, Scale up, Look look) {
    ScaleAxis bottom = new ScaleAxis(across, across::ticks, look);
    bottom.setLabel(acrossName);
    return new Plotter(
        heading,
        bottom,
        new ScaleAxis(up, up::ticks, look),
        widthFor(up.ticks(8).stream(), 3, look),
        look);
  }

  /** The room for these labels, and for no fewer than so many characters. */
  static double widthFor(Stream<Scale.Tick> ticks, int fewest, Look look) {
    return look.em()
        * (0.6 + 0.57 * ticks.mapToInt(tick -> tick.label().length()).reduce(fewest, Math::max));
  }

  void add(Ink ink, DoubleStream across, DoubleStream up) {
    int series = dataset.getSeriesCount();
    double[][] points = {
      across.map(Plotter::nearPlot).toArray(), up.map(Plotter::nearPlot).toArray()
    };
    dataset.addSeries(series, points);
    renderer.setSeriesPaint(series, ink.color());
    renderer.setSeriesStroke(series, ink.stroke(look));
    renderer.setSeriesShape(series, ink.marker(look));
    renderer.setSeriesLinesVisible(series, ink.isLine());
    renderer.setSeriesShapesVisible(series, !ink.isLine());
    if (!ink.name().isEmpty() && (ink.isLine() || points[0].length > 0)) {
      keys.add(ChartKeys.key(ink, look));
    }
  }

  /** Dashing a line that runs millions of pixels off the plot would take minutes. */
  private static double nearPlot(double fraction) {
    return Math.max(-20, Math.min(20, fraction));
  }

  void nameUprightAxis(String symbol) {
    plot.getRangeAxis().setLabel(symbol);
    plot.getRangeAxis().setLabelAngle(Math.PI / 2);
    AxisSpace space = new AxisSpace();
    space.setLeft(plot.getFixedRangeAxisSpace().getLeft() + 0.7 * look.em());
    plot.setFixedRangeAxisSpace(space);
  }

  XYPlot plot() {
    return plot;
  }

  JFreeChart chart() {
    JFreeChart chart = new JFreeChart(null, null, plot, false);
    chart.setBackgroundPaint(look.ground());
    chart.setPadding(new RectangleInsets(0.3 * look.em(), 0.2 * look.em(), 0.1 * look.em(), 0));
    chart.addSubtitle(ChartKeys.title(keys, look));
    return chart;
  }
}
