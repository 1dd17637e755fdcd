package pfclab.scenario;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import pfclab.model.Lattice;
import pfclab.spectral.Grid;
import pfclab.text.Decimal;
import pfclab.text.Spelling;

/**
 * A seed: something put into the field at one moment.
 *
 * @param id picks the patch's random numbers, so it never changes
 * @param lattice that of a crystal seed; empty for the material's own
 * @param amplitude empty for a lattice's natural one; noise always has a value
 * @param density the mean of what it puts in; empty for the present mean
 */
public record Patch(
    int id,
    double at,
    Edit.Origin origin,
    Kind kind,
    Region region,
    Optional<Lattice> lattice,
    Turn turn,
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
    if (lattice.isPresent() && kind != Kind.CRYSTAL) {
      throw new InvalidValueException(
          "patch.lattice", Spelling.of(lattice.get()), "can be given only for the kind crystal");
    }
    amplitude = amplitude.stream().map(Quantity.AMPLITUDE::check).findAny();
    density = density.stream().map(Quantity.DENSITY::check).findAny();
    if (kind == Kind.NOISE && amplitude.isEmpty()) {
      amplitude = Quantity.AMPLITUDE.defaultValue();
    }
  }

  /** With the material's own lattice, no tilt, and at the present mean. */
  public Patch(
      int id,
      double at,
      Edit.Origin origin,
      Kind kind,
      Region region,
      double angle,
      OptionalDouble amplitude,
      boolean keepMass) {
    this(
        id,
        at,
        origin,
        kind,
        region,
        Optional.empty(),
        Turn.by(angle),
        amplitude,
        OptionalDouble.empty(),
        keepMass);
  }

  @Override
  public boolean hasAngleIn(int dimension) {
    return kind.hasAngleIn(dimension);
  }

  @Override
  public Patch withOrigin(Origin maker) {
    return new Patch(id, at, maker, kind, region, lattice, turn, amplitude, density, keepMass);
  }

  @Override
  public String name() {
    return kind.label() + " " + id;
  }

  @Override
  public Patch placed(int newId, double time) {
    return new Patch(
        newId, time, origin, kind, region, lattice, turn, amplitude, density, keepMass);
  }

  @Override
  public Patch movedTo(double time) {
    return placed(id, time);
  }

  @Override
  public Patch withRegion(Region newRegion) {
    return new Patch(id, at, origin, kind, newRegion, lattice, turn, amplitude, density, keepMass);
  }

  @Override
  public Patch withAngle(double degrees) {
    return withTurn(turn.withAngle(degrees));
  }

  @Override
  public double angle() {
    return turn.angle();
  }

  public Patch withTurn(Turn other) {
    return new Patch(id, at, origin, kind, region, lattice, other, amplitude, density, keepMass);
  }

  public Patch withLattice(Optional<Lattice> other) {
    return new Patch(id, at, origin, kind, region, other, turn, amplitude, density, keepMass);
  }

  public Patch withAmplitude(OptionalDouble strength) {
    return new Patch(id, at, origin, kind, region, lattice, turn, strength, density, keepMass);
  }

  /** A density of its own adds or removes mass. */
  public Patch withDensity(OptionalDouble own) {
    return new Patch(
        id,
        at,
        origin,
        kind,
        region,
        lattice,
        turn,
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
    List<Lattice> fitting = Lattice.ofAtomsIn(grid.dimension());
    if (lattice.isPresent() && !fitting.contains(lattice.get())) {
      throw new InvalidValueException(
          "patch.lattice",
          Spelling.of(lattice.get()),
          fitting.isEmpty()
              ? "cannot be given on a line, where every crystal is a row of stripes"
              : "does not fit a box of %d dimensions, which takes one of: %s"
                  .formatted(grid.dimension(), Spelling.list(fitting)));
    }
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
