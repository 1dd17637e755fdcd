package pfclab.analysis;

import java.util.Optional;
import pfclab.model.Lattice;
import pfclab.model.RelaxedCrystal;
import pfclab.scenario.Bicrystal;
import pfclab.scenario.Parameter;
import pfclab.simulation.Snapshot;
import pfclab.spectral.Grid;

/** The angle between two grains, and what the boundaries of a bicrystal cost. */
final class Boundaries {
  /** With less solid than this, the gaps between the slabs are still liquid. */
  private static final double FROZEN = 0.9;

  /** A box that strains the lattice by this much adds about 2% to the energy of a boundary. */
  private static final double MOST_STRAIN = 0.005;

  private Boundaries() {}

  /**
   * Returns the angle between the two largest grains. A bicrystal's tilt goes on to a whole period.
   */
  static double misorientation(Snapshot snapshot, FieldAnalysis analysis) {
    Lattice lattice = snapshot.lattice();
    double degrees = analysis.census().misorientation();
    boolean steep =
        snapshot.grid().dimension() == 2
            && analysis.crystal().lattice() == lattice
            && snapshot
                .scenario()
                .flatMap(run -> Bicrystal.of(run.grid(), run.settings()))
                .filter(bicrystal -> bicrystal.degrees() > lattice.periodDegrees() / 2)
                .isPresent();
    return steep ? lattice.periodDegrees() - degrees : degrees;
  }

  /** γ = (E − V·f)/(2·Ly). It is NaN where anything but the two boundaries would add to E. */
  static double energy(Snapshot snapshot, FieldAnalysis analysis) {
    Grid grid = snapshot.grid();
    Optional<Double> spacing =
        snapshot
            .scenario()
            .flatMap(
                run ->
                    Bicrystal.of(grid, run.settings())
                        .map(bicrystal -> bicrystal.spacingIn(grid, run.settings())));
    boolean seeded =
        snapshot.scenario().stream()
            .flatMap(run -> run.timeline().placed().stream())
            .anyMatch(seed -> seed.at() <= snapshot.time());
    if (spacing.isEmpty()
        || seeded
        || !snapshot.deformation().isNone()
        || snapshot.valueOf(Parameter.THERMAL_NOISE) > 0
        || analysis.solidFraction() < FROZEN
        || !analysis.crystal().phase().equals(Phase.of(snapshot.lattice()))
        || analysis.crystal().grains().size() > 2) {
      return Double.NaN;
    }
    return RelaxedCrystal.at(snapshot.lattice(), snapshot.freeEnergy(), snapshot.mean())
        .filter(crystal -> Math.abs(spacing.get() / crystal.spacing() - 1) < MOST_STRAIN)
        .map(
            crystal ->
                (analysis.energy(snapshot.freeEnergy(), snapshot.boxMean())
                        - grid.volume() * crystal.energyDensity())
                    / (2 * grid.length(1)))
        .orElse(Double.NaN);
  }
}
