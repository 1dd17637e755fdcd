package pfclab.scenario;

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
}
