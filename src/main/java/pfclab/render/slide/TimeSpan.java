package pfclab.render.slide;

import java.util.OptionalDouble;
import pfclab.render.chart.ChartOptions;

/** The simulated time that a movie covers. A still's has no length. */
public record TimeSpan(double from, double to, boolean logarithmic) {
  public static TimeSpan at(double time) {
    return new TimeSpan(time, time, false);
  }

  /** Where its charts begin: a still's show all that led up to it. */
  public double chartsFrom() {
    return from < to ? from : 0;
  }

  ChartOptions chartOptions() {
    return ChartOptions.DEFAULT
        .withLogTime(logarithmic)
        .withTime(
            new ChartOptions.Limits(
                OptionalDouble.of(chartsFrom()),
                to > 0 ? OptionalDouble.of(to) : OptionalDouble.empty()));
  }
}
