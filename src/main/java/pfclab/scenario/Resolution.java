package pfclab.scenario;

import java.util.Optional;
import java.util.stream.IntStream;
import pfclab.model.Lattice;
import pfclab.model.Material;
import pfclab.spectral.Grid;
import pfclab.text.Decimal;
import pfclab.text.Spelling;

/**
 * How finely a grid resolves a material's lattice.
 *
 * @param pointsPerAtom the grid points from one atom to the next, along the coarsest axis
 * @param needed with fewer than this, the grid pins and distorts the lattice
 */
public record Resolution(double pointsPerAtom, double needed) {
  /** The points that are needed between atoms whose shortest waves have |k| = 1. */
  private static final double FEWEST_POINTS = 5;

  public static Resolution of(Material material, Grid grid) {
    double widest =
        IntStream.range(0, grid.dimension())
            .mapToDouble(axis -> grid.spacing(axis) * Math.hypot(1, axis == 1 ? grid.shear() : 0))
            .max()
            .orElseThrow();
    double distance = material.latticeIn(Math.max(2, grid.dimension())).neighbourDistance();
    return new Resolution(
        distance / widest,
        FEWEST_POINTS * material.outermostWavenumber() * (distance / Lattice.TYPICAL_SPACING));
  }

  /** Returns the coarsest that a run ever has, when its box is stretched the most. */
  public static Resolution coarsestOf(Scenario run) {
    return of(run.material(), Load.widest(run).of(run.grid()));
  }

  public boolean isTooCoarse() {
    return pointsPerAtom < needed;
  }

  /** Returns a warning if a run's grid is ever too coarse. */
  public static Optional<String> warningAbout(Scenario run) {
    Material material = run.material();
    return Optional.of(coarsestOf(run))
        .filter(Resolution::isTooCoarse)
        .map(
            coarsest ->
                "the grid is too coarse for the %s%s: it has %s points per lattice spacing, and needs about %s. Use more points or a smaller box."
                    .formatted(
                        material.isCoveredByThePaper()
                            ? "lattice"
                            : "material " + Spelling.of(material),
                        of(material, run.grid()).isTooCoarse() ? "" : " once the box is stretched",
                        Decimal.rounded(coarsest.pointsPerAtom, 3),
                        Decimal.rounded(coarsest.needed, 2)));
  }
}
