package pfclab.document;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.UnaryOperator;
import pfclab.analysis.Series;
import pfclab.scenario.Point;

/**
 * How a run is filmed: the export panel's choices, and a scenario's {@code [movie]}.
 *
 * @param title empty for the scenario's own
 * @param center empty for the middle of the box
 */
public record MovieChoices(
    Optional<String> title,
    Set<SlidePart> parts,
    List<Series> charts,
    boolean light,
    double zoom,
    Optional<Point> center,
    PixelSize size,
    Timing timing) {
  public static final MovieChoices USUAL =
      new MovieChoices(
          Optional.empty(),
          SlidePart.USUAL,
          List.of(),
          false,
          1,
          Optional.empty(),
          PixelSize.FULL_HD,
          new Timing(
              ViewKey.FPS.defaultValue().orElseThrow(),
              ViewKey.DURATION.defaultValue().orElseThrow(),
              0,
              0,
              OptionalDouble.empty(),
              false));

  /** {@code to} is empty for the run's end, or for as far as a saved run got. */
  public record Timing(
      double fps,
      double duration,
      double hold,
      double from,
      OptionalDouble to,
      boolean logarithmic) {
    public Timing withFps(double other) {
      return new Timing(other, duration, hold, from, to, logarithmic);
    }

    public Timing withDuration(double other) {
      return new Timing(fps, other, hold, from, to, logarithmic);
    }

    public Timing withHold(double other) {
      return new Timing(fps, duration, other, from, to, logarithmic);
    }

    public Timing withSpan(double first, OptionalDouble last) {
      return new Timing(fps, duration, hold, first, last, logarithmic);
    }

    public Timing withLogarithmic(boolean other) {
      return new Timing(fps, duration, hold, from, to, other);
    }
  }

  public MovieChoices {
    parts = Set.copyOf(parts);
    charts = List.copyOf(charts);
  }

  public MovieChoices withTitle(Optional<String> other) {
    return new MovieChoices(other, parts, charts, light, zoom, center, size, timing);
  }

  public MovieChoices withParts(Set<SlidePart> others) {
    return new MovieChoices(title, others, charts, light, zoom, center, size, timing);
  }

  public MovieChoices withCharts(List<Series> others) {
    return new MovieChoices(title, parts, others, light, zoom, center, size, timing);
  }

  public MovieChoices withLight(boolean other) {
    return new MovieChoices(title, parts, charts, other, zoom, center, size, timing);
  }

  public MovieChoices seenFrom(double otherZoom, Optional<Point> otherCenter) {
    return new MovieChoices(title, parts, charts, light, otherZoom, otherCenter, size, timing);
  }

  public MovieChoices withSize(PixelSize other) {
    return new MovieChoices(title, parts, charts, light, zoom, center, other, timing);
  }

  public MovieChoices withTiming(UnaryOperator<Timing> change) {
    return new MovieChoices(title, parts, charts, light, zoom, center, size, change.apply(timing));
  }
}
