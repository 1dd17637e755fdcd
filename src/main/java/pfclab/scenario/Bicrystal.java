package pfclab.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import pfclab.model.Lattice;
import pfclab.model.Material;
import pfclab.model.RelaxedCrystal;
import pfclab.model.UnitCell;
import pfclab.spectral.Grid;
import pfclab.text.Decimal;
import pfclab.text.Spelling;

/**
 * Two lattices turned by ± half an angle θ, with two boundaries along y. If the lattice's cell is a
 * by r·a, both repeat along y when tan(θ/2) = n/(m·r), and n/2 cells across and m/2 cells up is a
 * step that carries the lattice into itself.
 */
public record Bicrystal(Lattice lattice, int n, int m) {
  /** The period may be this many times the height that was asked for. */
  private static final double MOST_GROWTH = 1.5;

  /** A length this near to a whole number of periods is left as it is. */
  private static final double CLOSE_ENOUGH = 1e-4;

  /** The liquid between the slabs, which gives their edges room to find their places. */
  private static final double GAP = 2 * Lattice.TYPICAL_SPACING;

  private static final double LEAST_WIDTH = 64;
  private static final double LEAST_HEIGHT = 12;

  /** The bicrystal that a run starts as, if it does. */
  public static Optional<Bicrystal> of(Grid grid, Settings settings) {
    return settings.has(Parameter.BICRYSTAL)
        ? Optional.of(
            nearest(
                latticeOf(settings),
                settings.get(Parameter.BICRYSTAL),
                MOST_GROWTH * grid.length(1) / spacingOf(settings)))
        : Optional.empty();
  }

  /** The nearest angle whose period is at most so many spacings. Of equals, the shortest. */
  static Bicrystal nearest(Lattice lattice, double degrees, double longestPeriod) {
    double aspect = Math.sqrt(squaredAspectOf(lattice));
    double ratio = aspect * StrictMath.tan(StrictMath.toRadians(degrees / 2));
    boolean centred = lattice.cell().orElseThrow().repeatsAfter(new Vector3D(0.5, 0.5, 0));
    int step = centred ? 1 : 2;
    Bicrystal best = new Bicrystal(lattice, step, step);
    for (int m = 2; m * aspect / 2 <= longestPeriod; m += step) {
      int below = (int) Math.floor((m * ratio - m % 2) / 2) * 2 + m % 2;
      for (int n = below; n <= below + 2; n += 2) {
        Bicrystal other = new Bicrystal(lattice, n, m);
        if (n >= 0
            && n <= m
            && other.period() <= longestPeriod
            && Math.abs(other.degrees() - degrees) < Math.abs(best.degrees() - degrees) - 1e-12) {
          best = other;
        }
      }
    }
    return best;
  }

  /** Returns r², without the round-off of the cell's sides. */
  private static double squaredAspectOf(Lattice lattice) {
    UnitCell cell = lattice.cell().orElseThrow();
    double aspect = cell.side(1) / cell.side(0);
    return Decimal.round(aspect * aspect, 12);
  }

  private static Lattice latticeOf(Settings settings) {
    return settings.material().latticeIn(2);
  }

  /** Whether a material has a lattice in a plane that a box can hold at two angles. */
  public static boolean suits(Material material) {
    return material.latticeIn(2).cell().isPresent();
  }

  static void check(Grid grid, Settings settings) {
    Optional<String> refusal =
        settings.has(Parameter.BICRYSTAL) ? refusalOf(grid, settings) : Optional.empty();
    if (refusal.isPresent()) {
      throw new InvalidValueException(
          Parameter.BICRYSTAL.path(),
          Decimal.exact(settings.get(Parameter.BICRYSTAL)),
          refusal.get());
    }
  }

  private static Optional<String> refusalOf(Grid grid, Settings settings) {
    Lattice lattice = latticeOf(settings);
    if (!settings.has(Parameter.MEAN)) {
      return Optional.of("cannot be given together with initial.file");
    }
    if (grid.dimension() != 2) {
      return Optional.of("needs a box of two dimensions");
    }
    if (!suits(settings.material())) {
      return Optional.of(
          "cannot be made of the material %s, since a %s never repeats along a boundary"
              .formatted(Spelling.of(settings.material()), lattice.label()));
    }
    if (settings.get(Parameter.BICRYSTAL) > lattice.periodDegrees()) {
      return Optional.of(
          "must be a number from 0 to %s for %s"
              .formatted(Decimal.exact(lattice.periodDegrees()), lattice.label()));
    }
    return grid.length(0) < LEAST_WIDTH || grid.length(1) < LEAST_HEIGHT
        ? Optional.of(
            "needs a box of at least %s by %s"
                .formatted(Decimal.exact(LEAST_WIDTH), Decimal.exact(LEAST_HEIGHT)))
        : Optional.empty();
  }

  /** A bicrystal gets the nearest angle and height that fit. Any other run stays as it is. */
  public static Scenario fitted(Scenario asked) {
    Grid grid = asked.grid();
    Settings settings = asked.settings();
    return of(grid, settings)
        .map(
            bicrystal ->
                new Scenario(
                    bicrystal.boxNear(grid, spacingOf(settings)),
                    asked.startField(),
                    asked.randomSeed(),
                    asked.scheme(),
                    settings.with(
                        Map.of(Parameter.BICRYSTAL, Decimal.round(bicrystal.degrees(), 7))),
                    asked.timeline()))
        .orElse(asked);
  }

  /** What the fit chose, in words, if that is not what was asked for. */
  public static Optional<String> describeFit(Scenario asked) {
    Scenario fitted = fitted(asked);
    if (!asked.settings().has(Parameter.BICRYSTAL)) {
      return Optional.empty();
    }
    double degrees = fitted.settings().get(Parameter.BICRYSTAL);
    Grid grid = fitted.grid();
    return grid.equals(asked.grid())
            && Math.abs(degrees - asked.settings().get(Parameter.BICRYSTAL)) < 0.005
        ? Optional.empty()
        : Optional.of(
            "so that both lattices fit, the bicrystal's angle is %s degrees, in a box of %s by %s with %s by %s points."
                .formatted(
                    Decimal.rounded(degrees, 4),
                    Decimal.rounded(grid.length(0), 6),
                    Decimal.rounded(grid.length(1), 6),
                    grid.count(0),
                    grid.count(1)));
  }

  private static double spacingOf(Settings settings) {
    return RelaxedCrystal.spacingAt(
        latticeOf(settings), settings.freeEnergy(), settings.get(Parameter.MEAN));
  }

  private Grid boxNear(Grid grid, double spacing) {
    // At 0° and at the largest angle the slabs are one crystal, and no boundary takes up a misfit.
    double across = 2 * spacing * lattice.repeatsAlongTheAxes(n != 0).get(0);
    double width =
        n == 0 || n == m ? across * Math.ceil(grid.length(0) / across - 0.01) : grid.length(0);
    Grid wide = withLength(grid, 0, width);
    return withLength(wide, 1, spacing * spacingsAlong(grid, spacing));
  }

  /** It keeps the grid's spacing, as nearly as an even count can. */
  private Grid withLength(Grid grid, int axis, double length) {
    if (Math.abs(length / grid.length(axis) - 1) < CLOSE_ENOUGH) {
      return grid;
    }
    List<Double> size = new ArrayList<>(grid.size());
    List<Integer> points = new ArrayList<>(grid.points());
    size.set(axis, Decimal.round(length, 8));
    points.set(axis, 2 * (int) Math.max(1, Math.round(length / grid.spacing(axis) / 2)));
    if ((long) points.get(0) * points.get(1) > Grid.MAX_CELLS) {
      throw new InvalidValueException(
          Parameter.BICRYSTAL.path(),
          Decimal.rounded(degrees(), 4),
          "needs a larger grid than any memory holds");
    }
    return new Grid(size, points);
  }

  /** The whole number of periods that is nearest to the box's height, in spacings. */
  private double spacingsAlong(Grid grid, double spacing) {
    return period() * Math.max(1, Math.rint(grid.length(1) / (spacing * period())));
  }

  public double degrees() {
    return 2 * StrictMath.toDegrees(StrictMath.atan2(n, m * Math.sqrt(squaredAspectOf(lattice))));
  }

  /** Along y, in spacings. */
  private double period() {
    return Math.sqrt((double) n * n + squaredAspectOf(lattice) * m * m) / 2;
  }

  /** The spacing at which its lattices fit this box exactly. */
  public double spacingIn(Grid grid, Settings settings) {
    return grid.length(1) / spacingsAlong(grid, spacingOf(settings));
  }

  /** One lies in the middle of the box, and one across its left and right edges. */
  public List<Patch> slabsIn(Grid grid) {
    return List.of(slab(grid, grid.length(0) / 2, degrees() / 2), slab(grid, 0, -degrees() / 2));
  }

  private static Patch slab(Grid grid, double x, double angle) {
    Region band =
        new Region(
            Region.Shape.RECTANGLE,
            new Point(x, grid.length(1) / 2, 0),
            List.of(grid.length(0) / 2 - GAP, grid.length(1)),
            List.of());
    return new Patch(
        1, 0, Edit.Origin.SCRIPT, Patch.Kind.CRYSTAL, band, angle, OptionalDouble.empty(), true);
  }
}
