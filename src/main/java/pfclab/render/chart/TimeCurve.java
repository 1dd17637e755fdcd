package pfclab.render.chart;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import pfclab.render.Scale;
import pfclab.simulation.HistoryRow;

/** A series of one run or one grain against time. It is broken where a value is NaN. */
final class TimeCurve {
  private final CurveStyle style;
  private final double[] times;
  private final double[] values;

  TimeCurve(CurveStyle style, double[] times, double[] values) {
    this.style = style;
    this.times = times;
    this.values = values;
  }

  static TimeCurve of(CurveStyle style, List<HistoryRow> rows, ToDoubleFunction<HistoryRow> value) {
    return new TimeCurve(
        style,
        rows.stream().mapToDouble(HistoryRow::time).toArray(),
        rows.stream().mapToDouble(value).toArray());
  }

  CurveStyle style() {
    return style;
  }

  DoubleStream values() {
    return DoubleStream.of(values);
  }

  /** Without the points before a time, but for the last of them, which joins it to the run. */
  TimeCurve from(double time) {
    int first = (int) Math.max(0, DoubleStream.of(times).filter(at -> at < time).count() - 1);
    return new TimeCurve(
        style,
        Arrays.copyOfRange(times, first, times.length),
        Arrays.copyOfRange(values, first, times.length));
  }

  /** NaN if it has no points. */
  double valueNear(double time) {
    return IntStream.range(0, times.length)
        .boxed()
        .min(Comparator.comparingDouble(i -> Math.abs(times[i] - time)))
        .map(i -> values[i])
        .orElse(Double.NaN);
  }

  /**
   * It is also broken across more than this share of the time axis, where samples are still
   * missing.
   */
  void addTo(Plotter plotter, Scale time, Scale scale, double widestGap) {
    DoubleStream.Builder across = DoubleStream.builder();
    DoubleStream.Builder up = DoubleStream.builder();
    for (int i = 0; i < times.length; i++) {
      if (i > 0 && isGap(i, time, widestGap)) {
        across.add(time.fractionOf(times[i - 1]));
        up.add(Double.NaN);
      }
      across.add(time.fractionOf(times[i]));
      up.add(scale.fractionOf(values[i]));
      if (i == times.length - 1 || isGap(i + 1, time, widestGap)) {
        // A sample that stands alone would otherwise not show.
        across.add(time.fractionOf(times[i]) + 1e-4);
        up.add(scale.fractionOf(values[i]));
      }
    }
    plotter.add(style, across.build(), up.build());
  }

  private boolean isGap(int next, Scale time, double widest) {
    return isGap(times[next - 1], times[next], time, widest);
  }

  static boolean isGap(double from, double to, Scale time, double widest) {
    return to - from > widest * (time.high() - time.low())
        && time.fractionOf(to) - time.fractionOf(from) > widest;
  }

  /**
   * The least-squares line through a stretch, on the axes as they are drawn. Each point counts for
   * the time that it stands for, since steps and samples are uneven.
   */
  Optional<Slope> fit(Scale time, Scale scale, double from, double to) {
    int[] inside =
        IntStream.range(0, times.length)
            .filter(i -> times[i] >= from && times[i] <= to && Double.isFinite(values[i]))
            .toArray();
    double[] x = IntStream.of(inside).mapToDouble(i -> time.fractionOf(times[i])).toArray();
    double[] y = IntStream.of(inside).mapToDouble(i -> scale.fractionOf(values[i])).toArray();
    int last = x.length - 1;
    if (last < 1 || x[last] == x[0]) {
      return Optional.empty();
    }
    ToDoubleFunction<IntToDoubleFunction> mean =
        value ->
            IntStream.rangeClosed(0, last)
                    .mapToDouble(
                        i ->
                            value.applyAsDouble(i)
                                * (x[Math.min(last, i + 1)] - x[Math.max(0, i - 1)]))
                    .sum()
                / (2 * (x[last] - x[0]));
    double meanX = mean.applyAsDouble(i -> x[i]);
    double meanY = mean.applyAsDouble(i -> y[i]);
    double rise =
        mean.applyAsDouble(i -> (x[i] - meanX) * (y[i] - meanY))
            / mean.applyAsDouble(i -> (x[i] - meanX) * (x[i] - meanX));
    return Optional.of(
        new Slope(
            style.name(),
            rise * scale.span() / time.span(),
            new Line2D.Double(
                x[0], meanY + rise * (x[0] - meanX), x[last], meanY + rise * (x[last] - meanX))));
  }

  /**
   * Returns the points in a stretch of time, and those where the line crosses its ends, since a
   * long step would otherwise stop short of them. {@code across} places a time on the level axis.
   */
  ChartNumbers.Curve numbers(Scale time, DoubleUnaryOperator across) {
    List<ChartNumbers.Point> points = new ArrayList<>();
    for (int i = 0; i < times.length; i++) {
      for (double end : new double[] {time.low(), time.high()}) {
        if (i > 0 && times[i - 1] < end && end < times[i]) {
          double share = (end - times[i - 1]) / (times[i] - times[i - 1]);
          double value = values[i - 1] + share * (values[i] - values[i - 1]);
          points.add(new ChartNumbers.Point(end, across.applyAsDouble(end), value));
        }
      }
      if (times[i] >= time.low() && times[i] <= time.high()) {
        points.add(new ChartNumbers.Point(times[i], across.applyAsDouble(times[i]), values[i]));
      }
    }
    return ChartNumbers.Curve.of(style, points);
  }
}
