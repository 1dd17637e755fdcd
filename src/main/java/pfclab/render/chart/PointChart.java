package pfclab.render.chart;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.jfree.chart.JFreeChart;
import pfclab.analysis.Place;
import pfclab.document.ViewSettings;
import pfclab.render.ChartStyle;
import pfclab.render.Colormap;
import pfclab.render.Scale;
import pfclab.text.Typeset;

/**
 * Measured points, joined into a curve for each of a few names.
 *
 * @param categories the names of the places 0, 1, 2, … along the axis; empty if it is of numbers
 */
public record PointChart(
    String heading, String acrossName, List<String> categories, List<Curve> curves) {
  /** Values that span this factor get a logarithmic axis. */
  private static final double WIDE_RANGE = 100;

  private static final int MOST_KEYS = 12;

  /** A point whose value is NaN breaks the curve. */
  public record Curve(String name, List<Place> points) {
    /** Returns NaN if it has no point there. */
    public double valueAt(double across) {
      return points.stream()
          .filter(point -> point.x() == across)
          .mapToDouble(Place::y)
          .findFirst()
          .orElse(Double.NaN);
    }
  }

  public Scale across() {
    return categories.isEmpty()
        ? scaleOf(Place::x)
        : new Scale(-0.5, categories.size() - 0.5, false);
  }

  public Scale up() {
    return scaleOf(Place::y);
  }

  /**
   * Returns the place along the axis of the point that is nearest to a fraction of the way across.
   */
  public double nearestTo(double fraction) {
    Scale across = across();
    return curves.stream()
        .flatMap(curve -> curve.points().stream())
        .map(Place::x)
        .min(Comparator.comparingDouble(x -> Math.abs(across.fractionOf(x) - fraction)))
        .orElse(0.0);
  }

  /** Returns a place along the axis as a number, or by its category. */
  public String nameOf(double across) {
    return categories.isEmpty() ? Typeset.number(across, 6) : categories.get((int) across);
  }

  /**
   * Fits a least-squares line to each curve that has two points between two fractions of the way
   * across. It is straight on the axes as they are drawn.
   */
  public List<Slope> slopes(double from, double to) {
    Scale across = across();
    Scale up = up();
    List<Slope> slopes = new ArrayList<>();
    for (Curve curve : categories.isEmpty() ? curves : List.<Curve>of()) {
      SimpleRegression line = new SimpleRegression();
      DoubleSummaryStatistics reach = new DoubleSummaryStatistics();
      for (Place point : curve.points()) {
        double x = across.fractionOf(point.x());
        if (x >= from && x <= to && Double.isFinite(point.y())) {
          line.addData(x, up.fractionOf(point.y()));
          reach.accept(x);
        }
      }
      if (reach.getMin() < reach.getMax()) {
        slopes.add(
            new Slope(
                curve.name(),
                line.getSlope() * up.span() / across.span(),
                new Line2D.Double(
                    reach.getMin(),
                    line.predict(reach.getMin()),
                    reach.getMax(),
                    line.predict(reach.getMax()))));
      }
    }
    return slopes;
  }

  public JFreeChart toChart(ChartStyle style) {
    Scale across = across();
    Scale up = up();
    List<Scale.Tick> named =
        IntStream.range(0, categories.size())
            .mapToObj(i -> new Scale.Tick(i, categories.get(i)))
            .toList();
    ScaleAxis bottom =
        new ScaleAxis(across, wanted -> named.isEmpty() ? across.ticks(wanted) : named, style);
    bottom.setLabel(acrossName);
    Plotter plotter =
        new Plotter(
            heading,
            bottom,
            new ScaleAxis(up, up::ticks, style),
            Plotter.widthFor(up.ticks(8).stream(), 3, style),
            style);
    for (int i = 0; i < curves.size(); i++) {
      List<Place> points =
          curves.get(i).points().stream().sorted(Comparator.comparingDouble(Place::x)).toList();
      String name = i % (1 + (curves.size() - 1) / MOST_KEYS) == 0 ? curves.get(i).name() : "";
      for (CurveStyle curve :
          List.of(
              new CurveStyle(name, colorOf(i, style), CurveStyle.Kind.LINE),
              new CurveStyle("", colorOf(i, style), CurveStyle.Kind.SPOT))) {
        plotter.add(
            curve,
            points.stream().mapToDouble(point -> across.fractionOf(point.x())),
            points.stream().mapToDouble(point -> up.fractionOf(point.y())));
      }
    }
    return plotter.chart();
  }

  private Color colorOf(int index, ChartStyle style) {
    List<Color> few =
        List.of(style.blue(), style.orange(), style.green(), style.purple(), style.red());
    return curves.size() <= few.size()
        ? few.get(index)
        : new Color(
            new Colormap(ViewSettings.Palette.VIRIDIS, false)
                .argb((style.dark() ? 0.25f : 0) + 0.75f * index / (curves.size() - 1)));
  }

  private Scale scaleOf(ToDoubleFunction<Place> coordinate) {
    double[] values =
        curves.stream()
            .flatMap(curve -> curve.points().stream())
            .mapToDouble(coordinate)
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    if (values.length == 0 || values[0] == values[values.length - 1]) {
      double only = values.length == 0 ? 0 : values[0];
      double room = only == 0 ? 1 : Math.abs(only) / 2;
      return new Scale(only - room, only + room, false);
    }
    return LineChart.holding(
        DoubleStream.of(values),
        values[0] > 0 && values[values.length - 1] >= WIDE_RANGE * values[0]);
  }
}
