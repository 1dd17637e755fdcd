package pfclab.render.chart;

import java.awt.image.BufferedImage;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import pfclab.analysis.Place;
import pfclab.render.ChartStyle;
import pfclab.render.Scale;

/** Named curves on one pair of axes. */
public record LineChart(
    String heading, Scale across, String acrossName, Scale up, List<Curve> curves) {
  /** A reference is drawn dashed, in a neutral colour. */
  public record Curve(String name, List<Place> points, boolean reference) {}

  /** An axis that just holds these values. */
  public static Scale holding(DoubleStream values, boolean log) {
    DoubleSummaryStatistics range = values.filter(value -> !log || value > 0).summaryStatistics();
    double padding =
        0.06
            * Math.max(
                range.getMax() - range.getMin(),
                Double.MIN_NORMAL + 1e-9 * Math.abs(range.getMax()));
    return log
        ? new Scale(range.getMin() / 1.5, range.getMax() * 1.5, true)
        : new Scale(range.getMin() - padding, range.getMax() + padding, false);
  }

  /** With the upright axis fitted to the curves. */
  public static LineChart of(
      String heading, Scale across, String acrossName, boolean logUp, List<Curve> curves) {
    return new LineChart(
        heading,
        across,
        acrossName,
        holding(
            curves.stream()
                .flatMap(curve -> curve.points().stream())
                .filter(point -> point.x() >= across.low() && point.x() <= across.high())
                .mapToDouble(Place::y),
            logUp),
        curves);
  }

  public BufferedImage toImage(int width, int height, ChartStyle style) {
    Plotter plotter = Plotter.of(heading, across, acrossName, up, style);
    for (int i = 0; i < curves.size(); i++) {
      Curve curve = curves.get(i);
      plotter.add(
          new CurveStyle(
              curve.name(),
              curve.reference() ? style.text() : style.ofRun(i),
              curve.reference() ? CurveStyle.Kind.GUIDE : CurveStyle.Kind.LINE),
          curve.points().stream().mapToDouble(point -> across.fractionOf(point.x())),
          curve.points().stream().mapToDouble(point -> up.fractionOf(point.y())));
    }
    return Figure.of(plotter.chart(), width, height).image();
  }
}
