package pfclab.render.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import pfclab.analysis.Series;
import pfclab.render.ChartStyle;
import pfclab.simulation.HistoryRow;

/** The chart of one series, for every run that is shown. */
public abstract sealed class SeriesChart permits AvramiChart, SizeChart, StrainChart, TimeChart {
  final Series series;
  final ChartedRuns runs;
  final ChartStyle style;

  /** A curve for each run, or for each of its grains. */
  final List<TimeCurve> curves = new ArrayList<>();

  /** The same for an abandoned future, if the series is measured on the field. */
  final List<TimeCurve> abandonedCurves;

  final Panel panel;
  private final boolean namesTheRuns;

  /** {@code measured} is what its upright axis shows. */
  SeriesChart(
      Series series, Series measured, ChartedRuns runs, ChartOptions options, ChartStyle style) {
    this.series = series;
    this.runs = runs;
    this.style = style;
    namesTheRuns = series == options.kinds().get(0);
    SampledCurves sampled = new SampledCurves(measured, options.followed(), style);
    for (int run = 0; run < runs.count(); run++) {
      curves.addAll(
          isSampled()
              ? sampled.of(runs.samples(run), styleOfRun(run), runs.compared().isEmpty())
              : List.of(TimeCurve.of(styleOfRun(run), runs.rows(run), ofRows())));
    }
    abandonedCurves =
        runs.abandonedSamples().isEmpty() || !isSampled()
            ? List.of()
            : sampled.of(runs.abandonedSamples(), abandonedStyle(), false).stream()
                .map(curve -> curve.from(runs.abandonedRows().get(0).time()))
                .toList();
    DoubleStream ofTheField =
        isSampled()
            ? Stream.concat(curves.stream(), abandonedCurves.stream())
                .flatMapToDouble(TimeCurve::values)
            : DoubleStream.empty();
    panel = Panel.of(series, runs.allRows(), ofTheField, runs.scenario(), options, style);
  }

  static SeriesChart of(Series series, ChartedRuns runs, ChartOptions options, ChartStyle style) {
    return switch (series) {
      case STRESS_STRAIN -> new StrainChart(runs, options, style);
      case GRAIN_SIZES -> new SizeChart(runs, options, style);
      case AVRAMI -> new AvramiChart(runs, options, style);
      default -> new TimeChart(series, runs, options, style);
    };
  }

  final boolean isSampled() {
    return series.needsSamples(runs.scenario());
  }

  /** Returns the formula of a series that is not sampled. */
  final ToDoubleFunction<HistoryRow> ofRows() {
    return series.formulaOfRows(runs.scenario()).orElseThrow();
  }

  /**
   * Only the top chart names the compared runs. Dashes let the first show through one that agrees
   * with it.
   */
  final CurveStyle styleOfRun(int run) {
    return runs.compared().isEmpty()
        ? Panel.curveOf(series, style)
        : new CurveStyle(
            namesTheRuns ? runs.compared().get(run).name() : "",
            style.ofRun(run),
            run == 0 ? CurveStyle.Kind.LINE : CurveStyle.Kind.DASHES);
  }

  final CurveStyle abandonedStyle() {
    return new CurveStyle(namesTheRuns ? "before" : "", style.abandoned(), CurveStyle.Kind.LINE);
  }

  /** {@code axisWidth} is the room for the labels of the upright axis. */
  final JFreeChart draw(double axisWidth, boolean labelsTime) {
    Plotter plotter =
        plot(new ScaleAxis(panel.scale(), panel::ticks, style), axisWidth, labelsTime);
    if (isSampled() && runs.lacksSamples()) {
      plotter.note("still measuring");
    }
    return plotter.chart();
  }

  abstract Plotter plot(ScaleAxis up, double axisWidth, boolean labelsTime);

  abstract ChartNumbers numbers();

  /** Returns the upright axis, for {@link #numbers}. */
  final ChartNumbers.Axis uprightAxis(String name) {
    return new ChartNumbers.Axis(name, panel.scale(), panel.ticks(5));
  }

  public final boolean isAgainstTime() {
    return this instanceof TimeChart;
  }

  /** The value of each curve, at its point nearest to a time. */
  public final List<Double> valuesNear(double time) {
    return curves.stream().map(curve -> curve.valueNear(time)).toList();
  }

  /** The time at a fraction of the way across. */
  public abstract double timeAt(double fraction);

  /** Returns NaN for a chart on which no place stands for a time. */
  public abstract double fractionAt(double time);

  /** A line for each curve that has two points in a stretch of time. */
  public abstract List<Slope> slopes(double from, double to);
}
