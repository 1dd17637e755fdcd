package pfclab.scenario;

import java.util.OptionalDouble;

/**
 * A seed: something put into the field at one moment.
 *
 * @param id picks the patch's random numbers, so it never changes
 * @param angle of the lattice, in degrees anticlockwise
 * @param tilt in three dimensions, the degrees that the lattice is first turned about x
 * @param amplitude empty for a lattice's natural one; noise always has a value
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
    boolean keepMass)
    implements Edit {
  public static final int MAX_ID = 1_000_000_000;

  /**
   * What a patch puts into the field. Each kind is a tool in the window, with its label and help.
   */
  public enum Kind {
    CRYSTAL("Crystal", true, "Click to place a crystal seed. Drag to set its size and angle."),
    STRIPES("Stripes", true, "Click to place a seed of stripes. Drag to set its size and angle."),
    NOISE("Noise", false, "Click or drag to add random noise, from which crystals may grow."),
    LIQUID("Melt", false, "Click or drag to turn the crystal back into liquid.");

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
      return lattice && dimension > 1;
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
    if (kind == Kind.NOISE && amplitude.isEmpty()) {
      amplitude = Quantity.AMPLITUDE.defaultValue();
    }
  }

  /** With no tilt. */
  public Patch(
      int id,
      double at,
      Edit.Origin origin,
      Kind kind,
      Region region,
      double angle,
      OptionalDouble amplitude,
      boolean keepMass) {
    this(id, at, origin, kind, region, angle, 0, amplitude, keepMass);
  }

  @Override
  public boolean isJump() {
    return true;
  }

  @Override
  public Patch withOrigin(Origin maker) {
    return new Patch(id, at, maker, kind, region, angle, tilt, amplitude, keepMass);
  }

  @Override
  public String name() {
    return kind.label() + " " + id;
  }

  public Patch placed(int newId, double time) {
    return new Patch(newId, time, origin, kind, region, angle, tilt, amplitude, keepMass);
  }

  @Override
  public Patch movedTo(double time) {
    return placed(id, time);
  }

  public Patch withRegion(Region newRegion) {
    return new Patch(id, at, origin, kind, newRegion, angle, tilt, amplitude, keepMass);
  }

  public Patch withAngle(double degrees) {
    return new Patch(id, at, origin, kind, region, degrees, tilt, amplitude, keepMass);
  }

  public Patch withTilt(double degrees) {
    return new Patch(id, at, origin, kind, region, angle, degrees, amplitude, keepMass);
  }

  public Patch withAmplitude(OptionalDouble strength) {
    return new Patch(id, at, origin, kind, region, angle, tilt, strength, keepMass);
  }
}
