package pfclab.render.chart;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import pfclab.analysis.Series;
import pfclab.document.Picks;
import pfclab.render.Scale;

/**
 * How the user wants the charts drawn.
 *
 * @param audience whether a class or a movie's viewers see them. They are not told the heights of
 *     peaks or why the energy may rise, and their curves join samples that lie further apart
 */
public record ChartOptions(
    boolean logTime,
    List<Series> kinds,
    Limits time,
    Map<Series, Limits> limits,
    Optional<Picks.Grain> followed,
    boolean modifiedEnergy,
    boolean audience) {
  public static final ChartOptions DEFAULT =
      new ChartOptions(
          false, Series.USUAL, Limits.AUTOMATIC, Map.of(), Optional.empty(), false, false);

  /** An axis's ends. An empty one follows the data. */
  public record Limits(OptionalDouble low, OptionalDouble high) {
    public static final Limits AUTOMATIC =
        new Limits(OptionalDouble.empty(), OptionalDouble.empty());

    /** The automatic scale with these ends. If they cross, a free end gives way. */
    Scale applyTo(Scale automatic) {
      boolean log = automatic.log();
      double from =
          low.stream().filter(value -> !log || value > 0).findAny().orElse(automatic.low());
      double to =
          high.stream().filter(value -> !log || value > 0).findAny().orElse(automatic.high());
      if (from < to) {
        return new Scale(from, to, log);
      }
      double span =
          Math.max(
              automatic.high() - automatic.low(), 1e-6 * Math.max(Math.abs(from), Math.abs(to)));
      return high.isPresent()
          ? new Scale(log ? to / 100 : to - span, to, log)
          : new Scale(from, log ? from * 100 : from + span, log);
    }
  }

  public ChartOptions {
    limits = Map.copyOf(limits);
  }

  public Limits limitsOf(Series axis) {
    return limits.getOrDefault(axis, Limits.AUTOMATIC);
  }

  public ChartOptions withLogTime(boolean log) {
    return new ChartOptions(log, kinds, time, limits, followed, modifiedEnergy, audience);
  }

  public ChartOptions withKinds(List<Series> shown) {
    return new ChartOptions(logTime, shown, time, limits, followed, modifiedEnergy, audience);
  }

  public ChartOptions withTime(Limits ends) {
    return new ChartOptions(logTime, kinds, ends, limits, followed, modifiedEnergy, audience);
  }

  public ChartOptions withLimits(Series axis, Limits ends) {
    Map<Series, Limits> changed = new HashMap<>(limits);
    changed.put(axis, ends);
    return new ChartOptions(logTime, kinds, time, changed, followed, modifiedEnergy, audience);
  }

  /** With no grain, the charts of grains show the largest few. */
  public ChartOptions following(Optional<Picks.Grain> grain) {
    return new ChartOptions(logTime, kinds, time, limits, grain, modifiedEnergy, audience);
  }

  public ChartOptions withModifiedEnergy(boolean shown) {
    return new ChartOptions(logTime, kinds, time, limits, followed, shown, audience);
  }

  public ChartOptions forAudience() {
    return new ChartOptions(logTime, kinds, time, limits, followed, modifiedEnergy, true);
  }
}
