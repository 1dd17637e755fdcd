package pfclab.scenario;

import java.util.OptionalDouble;
import java.util.function.Function;
import pfclab.spectral.Grid;
import pfclab.text.Decimal;

/**
 * A seed: something put into the field at one moment.
 *
 * @param id picks the patch's random numbers, so it never changes
 * @param angle of the lattice, in degrees anticlockwise
 * @param tilt in three dimensions, the degrees that the lattice is first turned about x
 * @param amplitude empty for a lattice's natural one; noise always has a value
 * @param density the mean of what it puts in; empty for the present mean
 */
public record Patch(
    int id,
    double at,
    Edit.Origin origin,
    Kind kind,
    Region region,
    double angle,
    double tilt,
    OptionalDouble amplitude,
    OptionalDouble density,
    boolean keepMass)
    implements Placed {
  public static final int MAX_ID = 1_000_000_000;

  /** A pair of dislocations must stay clear of its own periodic images. */
  private static final double WIDEST_PAIR = 0.9;

  /**
   * What a patch puts into the field. Each kind is a tool in the window, with its label and help.
   */
  public enum Kind {
    CRYSTAL("Crystal", true, "Click to place a crystal seed. Drag to set its size and angle."),
    STRIPES("Stripes", true, "Click to place a seed of stripes. Drag to set its size and angle."),
    NOISE("Noise", false, "Click or drag to add random noise, from which crystals may grow."),
    LIQUID("Melt", false, "Click or drag to turn the crystal back into liquid."),
    DISLOCATIONS(
        "Dislocations",
        false,
        "Click a crystal to put in a pair. Drag to set how far apart they are, and along which row.");

    private final String label;
    private final boolean lattice;
    private final String help;

    Kind(String label, boolean lattice, String help) {
      this.label = label;
      this.lattice = lattice;
      this.help = help;
    }

    public String label() {
      return label;
    }

    public boolean hasLattice() {
      return lattice;
    }

    /** A lattice on a line cannot be turned. */
    public boolean hasAngleIn(int dimension) {
      return (lattice || this == DISLOCATIONS) && dimension > 1;
    }

    public String help() {
      return help;
    }
  }

  public Patch {
    if (id < 1) {
      throw new IllegalArgumentException("a patch's id is positive");
    }
    at = Quantity.AT.check(at);
    angle = Quantity.ANGLE.check(angle);
    tilt = Quantity.TILT.check(tilt);
    amplitude = amplitude.stream().map(Quantity.AMPLITUDE::check).findAny();
    density = density.stream().map(Quantity.DENSITY::check).findAny();
    if (kind == Kind.NOISE && amplitude.isEmpty()) {
      amplitude = Quantity.AMPLITUDE.defaultValue();
    }
  }

  /** With no tilt, and at the present mean. */
  public Patch(
      int id,
      double at,
      Edit.Origin origin,
      Kind kind,
      Region region,
      double angle,
      OptionalDouble amplitude,
      boolean keepMass) {
    this(id, at, origin, kind, region, angle, 0, amplitude, OptionalDouble.empty(), keepMass);
  }

  @Override
  public boolean hasAngleIn(int dimension) {
    return kind.hasAngleIn(dimension);
  }

  @Override
  public Patch withOrigin(Origin maker) {
    return new Patch(id, at, maker, kind, region, angle, tilt, amplitude, density, keepMass);
  }

  @Override
  public String name() {
    return kind.label() + " " + id;
  }

  @Override
  public Patch placed(int newId, double time) {
    return new Patch(newId, time, origin, kind, region, angle, tilt, amplitude, density, keepMass);
  }

  @Override
  public Patch movedTo(double time) {
    return placed(id, time);
  }

  @Override
  public Patch withRegion(Region newRegion) {
    return new Patch(id, at, origin, kind, newRegion, angle, tilt, amplitude, density, keepMass);
  }

  @Override
  public Patch withAngle(double degrees) {
    return new Patch(id, at, origin, kind, region, degrees, tilt, amplitude, density, keepMass);
  }

  public Patch withTilt(double degrees) {
    return new Patch(id, at, origin, kind, region, angle, degrees, amplitude, density, keepMass);
  }

  public Patch withAmplitude(OptionalDouble strength) {
    return new Patch(id, at, origin, kind, region, angle, tilt, strength, density, keepMass);
  }

  /** A density of its own adds or removes mass. */
  public Patch withDensity(OptionalDouble own) {
    return new Patch(
        id,
        at,
        origin,
        kind,
        region,
        angle,
        tilt,
        amplitude,
        own,
        own.isEmpty() && (keepMass || density.isPresent()));
  }

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.patch(this);
  }

  @Override
  public Schedule actOn(Schedule schedule) {
    return schedule;
  }

  @Override
  public Patch carried(Grid from, Grid other) {
    return withRegion(region.carried(from, other));
  }

  @Override
  public void checkFits(Grid grid) {
    region.checkFits(grid);
    if (isAPair() && grid.dimension() != 2) {
      throw new InvalidValueException(
          "patch.kind", "dislocations", "needs a box of two dimensions");
    }
    double widest = WIDEST_PAIR * Math.min(grid.length(0), grid.length(1));
    if (isAPair() && region.width(0) > widest) {
      throw new InvalidValueException(
          Quantity.PATCH_SIZE.path(),
          Decimal.exact(region.width(0)),
          "must be at most "
              + Decimal.rounded(widest, 3)
              + " for a pair of dislocations in this box");
    }
  }

  @Override
  public boolean movesTheMean(Timeline timeline) {
    return !keepMass;
  }

  @Override
  public <R> R match(Function<Patch, R> ofASeed, Function<Zone, R> ofAZone) {
    return ofASeed.apply(this);
  }

  /** Whether it is a pair of dislocations, which shifts a crystal where other seeds paint one. */
  public boolean isAPair() {
    return kind == Kind.DISLOCATIONS;
  }
}
