package pfclab.document;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pfclab.scenario.InvalidValueException;
import pfclab.scenario.Quantity;
import pfclab.text.Decimal;

/**
 * What is shown from a time on, in Present and in movies. It never changes the run.
 *
 * @param over the simulated time that it glides for; 0 for a cut
 * @param seconds how long it glides for while the run is held, in place of {@code over}
 * @param parts the parts of {@code view} that it sets. The others stay as they were
 */
public record Shot(double at, double over, double seconds, ViewSettings view, Set<ViewPart> parts) {
  public Shot {
    at = Quantity.AT.check(at);
    if (over > 0 && seconds > 0) {
      throw new InvalidValueException(
          "shot.seconds", Decimal.exact(seconds), "cannot be given together with over");
    }
    parts = Set.copyOf(parts);
    // Two shots that do the same are equal.
    view = ViewSettings.DEFAULT.with(parts, view);
  }

  public Shot timed(double newAt, double newOver, double newSeconds) {
    return new Shot(newAt, newOver, newSeconds, view, parts);
  }

  /** It also sets these parts, to those of another view. */
  public Shot setting(Set<ViewPart> more, ViewSettings other) {
    return new Shot(
        at,
        over,
        seconds,
        view.with(more, other),
        Stream.concat(parts.stream(), more.stream()).collect(Collectors.toSet()));
  }

  public Shot without(Set<ViewPart> fewer) {
    return new Shot(
        at,
        over,
        seconds,
        view,
        parts.stream().filter(part -> !fewer.contains(part)).collect(Collectors.toSet()));
  }
}
