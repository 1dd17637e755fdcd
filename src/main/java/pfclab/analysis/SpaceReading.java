package pfclab.analysis;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import pfclab.analysis.space.AtomHeight;
import pfclab.analysis.space.SpaceCrystal;
import pfclab.analysis.space.SpaceCrystalFinder;
import pfclab.model.Conditions;
import pfclab.model.Lattice;
import pfclab.model.SeedWaves;
import pfclab.scenario.PastConditions;
import pfclab.scenario.Scenario;
import pfclab.simulation.Snapshot;
import pfclab.spectral.Grid;

/**
 * Hands a field in three dimensions to {@link SpaceCrystalFinder}, with what is known of its run.
 */
final class SpaceReading {
  /** A box with less solid than this share is liquid. */
  private static final double TRACE = 0.005;

  /**
   * A solid is one of atoms if they would fill this share of it. Bends in sheets and rods make a
   * few too.
   */
  private static final double MOSTLY_ATOMS = 0.4;

  /** Rods have twice this skewness, and sheets have none. */
  private static final double SKEWED = 0.4;

  /** The lopsidedness of noise is 0, and that of a bcc lattice is 0.7. */
  private static final double LOPSIDED = 0.2;

  private SpaceReading() {}

  static SpaceCrystal crystalOf(Grid grid, double[] values, double[] wave, Surroundings known) {
    SpaceCrystal found =
        SpaceCrystalFinder.in(
            grid,
            wave,
            signOfAtoms(values, wave, known),
            known.heightAtAnAtom(),
            cell -> !known.foreign().get(cell));
    // Strong noise has summits too, but they form no lattice, and its troughs are as deep as they
    // are high.
    boolean real =
        known.heightAtAnAtom().isPresent()
            || !found.grains().isEmpty()
            || lopsidednessOf(wave) > LOPSIDED;
    return real ? found : new SpaceCrystal(List.of(), List.of(), List.of());
  }

  /** Returns |Σψ³|/Σ|ψ|³ for the wave ψ. */
  private static double lopsidednessOf(double[] wave) {
    double cubes = 0;
    double sizes = Double.MIN_NORMAL;
    for (double height : wave) {
      cubes += height * height * height;
      sizes += Math.abs(height * height * height);
    }
    return Math.abs(cubes) / sizes;
  }

  /** Returns how high the lattice's waves may be at an atom of the run's own crystal. */
  static AtomHeight heightAtAnAtom(Snapshot snapshot, Scenario run) {
    double settled = heightAtAnAtom(snapshot.conditions());
    PastConditions.Earlier earlier =
        new PastConditions(run).strongestAt(snapshot.time(), snapshot.conditions());
    double excess =
        earlier.weight() == 0 ? 0 : Math.max(0, heightAtAnAtom(earlier.conditions()) - settled);
    return new AtomHeight(settled, settled + earlier.weight() * excess);
  }

  private static double heightAtAnAtom(Conditions conditions) {
    return SeedWaves.of(conditions.ownLattice(), conditions.energy(), conditions.mean()).stream()
        .mapToDouble(
            wave ->
                (conditions.mean() >= 0 ? -1 : 1)
                    * wave.at(Vector3D.ZERO)
                    * Filters.ringGain(wave.k().getNormSq()))
        .sum();
  }

  /**
   * Returns 1 if atoms are maxima, and −1 if they are minima. The field is higher at the wave's
   * crests than it is low in its troughs, even for a simple cubic lattice, whose wave alone is
   * even-handed.
   */
  private static double signOfAtoms(double[] values, double[] wave, Surroundings known) {
    double sum = 0;
    double squares = 0;
    double weighted = 0;
    int free = values.length - known.foreign().cardinality();
    for (int cell = 0; cell < values.length; cell++) {
      if (!known.foreign().get(cell)) {
        sum += values[cell];
        squares += wave[cell] * wave[cell];
        weighted += wave[cell] * wave[cell] * values[cell];
      }
    }
    return weighted * free < squares * sum ? -1 : 1;
  }

  static Phase phaseOf(SpaceCrystal crystal, Order order, Grid grid) {
    double room = Lattice.BCC.cell().orElseThrow().roomOfAnAtom();
    double solid = order.solidFraction();
    if (!crystal.atoms().isEmpty()
        && crystal.atoms().size() * room > MOSTLY_ATOMS * solid * grid.volume()) {
      return crystal.lattice().map(Phase::of).orElse(Phase.DISORDERED);
    }
    return solid < TRACE
        ? Phase.LIQUID
        : Math.abs(order.skewness()) > SKEWED ? Phase.TRIANGLES : Phase.STRIPES;
  }
}
