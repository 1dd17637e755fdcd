package pfclab.render.chart;

import java.awt.Color;
import java.awt.Shape;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.XYShapeAnnotation;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;
import pfclab.render.ChartStyle;
import pfclab.render.Scale;

/** Builds one chart in the house style. Its points are fractions of the way along each axis. */
final class Plotter {
  private final ChartStyle style;
  private final DefaultXYDataset dataset = new DefaultXYDataset();
  private final XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
  private final LegendItemCollection keys = new LegendItemCollection();
  private final XYPlot plot;

  /** {@code axisWidth} is the room for the labels of the upright axis. */
  Plotter(String heading, ScaleAxis across, ScaleAxis up, double axisWidth, ChartStyle style) {
    this.style = style;
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setDefaultCreateEntities(false);
    renderer.setDrawOutlines(false);
    keys.add(ChartKeys.heading(heading, style));
    plot = new XYPlot(dataset, across, up, renderer);
    AxisSpace space = new AxisSpace();
    space.setLeft(axisWidth);
    plot.setFixedRangeAxisSpace(space);
    plot.setInsets(new RectangleInsets(0.6 * style.em(), 0, 0.1 * style.em(), 1.5 * style.em()));
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setBackgroundPaint(style.plotGround());
    plot.setOutlinePaint(style.gridLine());
    plot.setOutlineStroke(style.line(0.07));
    plot.setDomainGridlinePaint(style.gridLine());
    plot.setRangeGridlinePaint(style.gridLine());
    plot.setDomainGridlineStroke(style.line(0.07));
    plot.setRangeGridlineStroke(style.line(0.07));
    plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
  }

  static Plotter of(String heading, Scale across, String acrossName, Scale up, ChartStyle style) {
    ScaleAxis bottom = new ScaleAxis(across, across::ticks, style);
    bottom.setLabel(acrossName);
    return new Plotter(
        heading,
        bottom,
        new ScaleAxis(up, up::ticks, style),
        widthFor(up.ticks(8).stream(), 3, style),
        style);
  }

  /** The room for these labels, and for no fewer than so many characters. */
  static double widthFor(Stream<Scale.Tick> ticks, int fewest, ChartStyle style) {
    return style.em()
        * (0.6 + 0.57 * ticks.mapToInt(tick -> tick.label().length()).reduce(fewest, Math::max));
  }

  void add(CurveStyle curve, DoubleStream across, DoubleStream up) {
    int series = dataset.getSeriesCount();
    double[][] points = {
      across.map(Plotter::nearPlot).toArray(), up.map(Plotter::nearPlot).toArray()
    };
    dataset.addSeries(series, points);
    renderer.setSeriesPaint(series, curve.color());
    renderer.setSeriesStroke(series, curve.stroke(style));
    renderer.setSeriesShape(series, curve.marker(style));
    renderer.setSeriesLinesVisible(series, curve.isLine());
    renderer.setSeriesShapesVisible(series, !curve.isLine());
    if (!curve.name().isEmpty() && (curve.isLine() || points[0].length > 0)) {
      keys.add(ChartKeys.key(curve, style));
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
    space.setLeft(plot.getFixedRangeAxisSpace().getLeft() + 0.7 * style.em());
    plot.setFixedRangeAxisSpace(space);
  }

  /** Fills a shape behind the curves. */
  void fill(Shape shape, Color color) {
    renderer.addAnnotation(new XYShapeAnnotation(shape, null, null, color), Layer.BACKGROUND);
  }

  /** Adds the key to a filled area. */
  void key(String name, Color fill) {
    keys.add(ChartKeys.swatch(name, fill, style));
  }

  /** Words after the heading and the keys. */
  void note(String text) {
    keys.add(ChartKeys.note(text, style));
  }

  XYPlot plot() {
    return plot;
  }

  JFreeChart chart() {
    JFreeChart chart = new JFreeChart(null, null, plot, false);
    chart.setBackgroundPaint(style.ground());
    chart.setPadding(new RectangleInsets(0.3 * style.em(), 0.2 * style.em(), 0.1 * style.em(), 0));
    chart.addSubtitle(ChartKeys.title(keys, style));
    return chart;
  }
}
