package pfclab.document;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How a run is filmed, apart from the view that is filmed.
 *
 * @param title empty for the scenario's own
 */
public record MovieChoices(
    Optional<String> title, Set<SlidePart> parts, boolean light, PixelSize size, Timing timing) {
  public static final MovieChoices USUAL =
      new MovieChoices(
          Optional.empty(),
          SlidePart.USUAL,
          false,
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
  }

  public MovieChoices withTitle(Optional<String> other) {
    return new MovieChoices(other, parts, light, size, timing);
  }

  public MovieChoices withParts(Set<SlidePart> others) {
    return new MovieChoices(title, others, light, size, timing);
  }

  public MovieChoices withPart(SlidePart part, boolean shown) {
    return withParts(
        Stream.of(SlidePart.values())
            .filter(each -> each == part ? shown : parts.contains(each))
            .collect(Collectors.toSet()));
  }

  public MovieChoices withLight(boolean other) {
    return new MovieChoices(title, parts, other, size, timing);
  }

  public MovieChoices withSize(PixelSize other) {
    return new MovieChoices(title, parts, light, other, timing);
  }

  public MovieChoices withTiming(UnaryOperator<Timing> change) {
    return new MovieChoices(title, parts, light, size, change.apply(timing));
  }
}
