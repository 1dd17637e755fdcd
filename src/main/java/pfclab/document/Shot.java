package pfclab.document;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pfclab.scenario.InvalidValueException;
import pfclab.scenario.Point;
import pfclab.scenario.Quantity;
import pfclab.text.Decimal;

/**
 * What is shown from a time on, in Present and in movies. It never changes the run.
 *
 * @param over the simulated time that it glides for; 0 for a cut
 * @param seconds how long it glides for while the run is held, in place of {@code over}
 * @param parts those of the view that it sets. The others stay as they were
 */
public record Shot(
    double at, double over, double seconds, ShotView view, Set<ShotView.Part> parts) {
  public Shot {
    at = Quantity.AT.check(at);
    if (over > 0 && seconds > 0) {
      throw new InvalidValueException(
          "shot.seconds", Decimal.exact(seconds), "cannot be given together with over");
    }
    parts = Set.copyOf(parts);
    // Two shots that do the same are equal.
    view =
        new ShotView(
                1, new Point(0, 0, 0), Layer.DENSITY, Optional.empty(), Overlay.NONE, List.of())
            .with(parts, view);
  }

  public Shot timed(double newAt, double newOver, double newSeconds) {
    return new Shot(newAt, newOver, newSeconds, view, parts);
  }

  /** It also sets these parts, to those of another view. */
  public Shot setting(Set<ShotView.Part> more, ShotView other) {
    return new Shot(
        at,
        over,
        seconds,
        view.with(more, other),
        Stream.concat(parts.stream(), more.stream()).collect(Collectors.toSet()));
  }

  public Shot without(Set<ShotView.Part> fewer) {
    return new Shot(
        at,
        over,
        seconds,
        view,
        parts.stream().filter(part -> !fewer.contains(part)).collect(Collectors.toSet()));
  }
}
