package pfclab.scenario;

import java.util.function.Function;
import pfclab.spectral.Grid;
import pfclab.text.Decimal;
import pfclab.text.Spelling;

/**
 * A part of the box where the equation differs, from its time until a {@link ZoneEvent.End}.
 *
 * @param region where it is at its own time
 * @param angle of a substrate's lattice, in degrees anticlockwise
 * @param misfit a substrate's waves have |k| = 1 + misfit
 */
public record Zone(
    int id,
    double at,
    Edit.Origin origin,
    Kind kind,
    Region region,
    double strength,
    Point velocity,
    double angle,
    double misfit)
    implements Placed {
  public static final Point AT_REST = new Point(0, 0, 0);

  /** What a zone does. */
  public enum Kind {
    /** It lowers ε by its strength. */
    HEAT(0.3),
    /** Its potential keeps atoms out. */
    WALL(0.5),
    /** Its potential holds atoms on a lattice. */
    SUBSTRATE(0.1);

    private final double usualStrength;

    Kind(double usualStrength) {
      this.usualStrength = usualStrength;
    }

    public double usualStrength() {
      return usualStrength;
    }
  }

  public Zone {
    at = Quantity.AT.check(at);
    strength = Quantity.STRENGTH.check(strength);
    angle = Quantity.ANGLE.check(angle);
    misfit = Quantity.MISFIT.check(misfit);
    for (int axis = 0; axis < 3; axis++) {
      Quantity.VELOCITY.check(velocity.along(axis));
    }
    if (kind != Kind.HEAT && strength < 0) {
      throw new InvalidValueException(
          Quantity.STRENGTH.path(),
          Decimal.exact(strength),
          "must be from 0 to 2 for a " + Spelling.of(kind));
    }
  }

  public boolean cools() {
    return kind == Kind.HEAT && strength < 0;
  }

  public boolean drifts() {
    return !velocity.equals(AT_REST);
  }

  @Override
  public String name() {
    return (cools() ? "Cold" : Spelling.capitalised(Spelling.of(kind))) + " " + id;
  }

  @Override
  public boolean hasAngleIn(int dimension) {
    return kind == Kind.SUBSTRATE && dimension > 1;
  }

  @Override
  public Zone withOrigin(Origin maker) {
    return new Zone(id, at, maker, kind, region, strength, velocity, angle, misfit);
  }

  @Override
  public Zone placed(int newId, double time) {
    return new Zone(newId, time, origin, kind, region, strength, velocity, angle, misfit);
  }

  @Override
  public Zone movedTo(double time) {
    return placed(id, time);
  }

  @Override
  public Zone withRegion(Region newRegion) {
    return new Zone(id, at, origin, kind, newRegion, strength, velocity, angle, misfit);
  }

  @Override
  public Zone withAngle(double degrees) {
    return new Zone(id, at, origin, kind, region, strength, velocity, degrees, misfit);
  }

  public Zone withStrength(double other) {
    return new Zone(id, at, origin, kind, region, other, velocity, angle, misfit);
  }

  public Zone withVelocity(Point other) {
    return new Zone(id, at, origin, kind, region, strength, other, angle, misfit);
  }

  public Zone withMisfit(double other) {
    return new Zone(id, at, origin, kind, region, strength, velocity, angle, other);
  }

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.zone(this);
  }

  @Override
  public Schedule actOn(Schedule schedule) {
    return schedule.withZone(ZoneCourse.of(this));
  }

  @Override
  public Zone carried(Grid from, Grid other) {
    return withRegion(region.carried(from, other));
  }

  @Override
  public void checkFits(Grid grid) {
    region.checkFits(grid);
  }

  @Override
  public boolean movesTheMean(Timeline timeline) {
    return false;
  }

  @Override
  public <R> R match(Function<Patch, R> ofASeed, Function<Zone, R> ofAZone) {
    return ofAZone.apply(this);
  }

  public boolean isAWall() {
    return kind == Kind.WALL;
  }
}
