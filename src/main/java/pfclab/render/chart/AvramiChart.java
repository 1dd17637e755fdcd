package pfclab.render.chart;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import pfclab.analysis.Series;
import pfclab.render.ChartStyle;
import pfclab.render.Scale;

/**
 * Draws ln(−ln(1 − X)) against ln t, for the solid fraction X. It covers only the times at which
 * the box is partly solid.
 */
public final class AvramiChart extends SeriesChart {
  /**
   * Few samples may fall within a quick freezing, so a line may join two that are this share of the
   * axis apart.
   */
  private static final double WIDEST_GAP = 0.5;

  private static final String ACROSS = "ln t";
  private static final String UP = "ln(−ln(1 − X))";
  private static final String HEADING = "Avrami: " + UP;

  private final Scale logOfTime;
  private final Scale time;

  AvramiChart(ChartedRuns runs, ChartOptions options, ChartStyle style) {
    super(Series.AVRAMI, Series.AVRAMI, runs, options, style);
    DoubleSummaryStatistics range =
        runs.allSamples()
            .filter(sample -> Double.isFinite(sample.of(series)))
            .mapToDouble(sample -> Math.log(sample.time()))
            .summaryStatistics();
    // The axis grows in halves, so that it stands still most of the time.
    double low = range.getCount() == 0 ? 0 : Math.floor(2 * range.getMin()) / 2;
    logOfTime = new Scale(low, Math.max(low + 1, Math.ceil(2 * range.getMax()) / 2), false);
    time = new Scale(Math.exp(logOfTime.low()), Math.exp(logOfTime.high()), true);
  }

  @Override
  Plotter plot(ScaleAxis up, double axisWidth, boolean labelsTime) {
    ScaleAxis across = new ScaleAxis(logOfTime, logOfTime::ticks, style);
    across.setLabel(ACROSS);
    Plotter plotter = new Plotter(HEADING, across, up, axisWidth, style);
    Stream.concat(abandonedCurves.stream(), curves.stream())
        .forEach(curve -> curve.addTo(plotter, time, panel.scale(), WIDEST_GAP));
    return plotter;
  }

  @Override
  ChartNumbers numbers() {
    return new ChartNumbers(
        series,
        ChartNumbers.Form.PATH,
        HEADING,
        ChartNumbers.Axis.of(ACROSS, logOfTime),
        uprightAxis(UP),
        curves.stream().map(curve -> curve.numbers(time, Math::log)).toList());
  }

  @Override
  public double timeAt(double fraction) {
    return time.valueAt(fraction);
  }

  @Override
  public double fractionAt(double at) {
    return time.fractionOf(at);
  }

  /** Each slope is an Avrami exponent. */
  @Override
  public List<Slope> slopes(double from, double to) {
    return curves.stream()
        .flatMap(curve -> curve.fit(time, panel.scale(), from, to).stream())
        .toList();
  }
}
