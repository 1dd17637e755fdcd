package pfclab.render.chart;

import java.awt.Color;
import java.util.List;
import pfclab.analysis.Series;
import pfclab.render.Scale;

/**
 * What a chart shows, as plain numbers.
 *
 * @param heading the words above the chart, which include the unit of the upright axis's labels
 */
public record ChartNumbers(
    Series series, Form form, String heading, Axis across, Axis up, List<Curve> curves) {
  /** How the points of a curve depend on time. */
  public enum Form {
    /** The level axis is time. */
    AGAINST_TIME,
    /** The curve is a path, along which time goes on. */
    PATH,
    /** The points of each time are the bars of a histogram. */
    BARS
  }

  /**
   * One of the two axes.
   *
   * @param name what its numbers measure
   */
  public record Axis(String name, Scale scale, List<Scale.Tick> ticks) {
    static Axis of(String name, Scale scale) {
      return new Axis(name, scale, scale.ticks(5));
    }
  }

  /** A curve's points are in order of time. It is broken where {@code y} is not finite. */
  public record Curve(String name, Color color, boolean dashed, List<Point> points) {
    static Curve of(CurveStyle style, List<Point> points) {
      return new Curve(style.name(), style.color(), style.kind() == CurveStyle.Kind.DASHES, points);
    }
  }

  /** A point of a curve, and the time at which the run was there. */
  public record Point(double time, double x, double y) {}
}
