package pfclab.scenario;

import java.util.Optional;
import java.util.function.Function;

/** An edit that has a place in the box: a seed or a zone. */
public sealed interface Placed extends Edit permits Patch, Zone {
  /** Seeds and zones are numbered apart. */
  int id();

  Region region();

  double angle();

  boolean hasAngleIn(int dimension);

  Placed withRegion(Region newRegion);

  Placed withAngle(double degrees);

  Placed placed(int newId, double time);

  /** Whether the other is this one, before or after a change. */
  default boolean isSameAs(Placed other) {
    return getClass() == other.getClass() && id() == other.id();
  }

  @Override
  default boolean isJump() {
    return true;
  }

  /** The result of whichever function is for this kind of thing. */
  <R> R match(Function<Patch, R> ofASeed, Function<Zone, R> ofAZone);

  default Optional<Patch> asSeed() {
    return match(Optional::of, zone -> Optional.empty());
  }

  default Optional<Zone> asZone() {
    return match(seed -> Optional.empty(), Optional::of);
  }

  @Override
  default boolean isPartOfTheStart() {
    return at() == 0;
  }
}
