package pfclab.analysis.space;

import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import pfclab.model.Lattice;

/**
 * The lattice that an atom's neighbours form.
 *
 * @param orientation turns the lattice's own axes into those of the box
 * @param bond the distance to the nearest neighbours
 * @param misfit the root mean square distance of the neighbours from their sites, in bonds
 */
public record LatticeFit(Lattice lattice, Rotation orientation, double bond, double misfit) {
  /** With a larger misfit, an atom has no lattice. Fcc and bcc are about 0.16 from each other. */
  public static final double WORST = 0.11;

  /**
   * From this misfit on, an atom is drawn more and more as one with no lattice, so that it never
   * jumps to that.
   */
  private static final double DOUBTFUL = 0.088;

  /** Returns 0 for an atom that is clearly in the lattice, rising to 1 where it ceases to be. */
  public double doubt() {
    return Math.max(0, (misfit - DOUBTFUL) / (WORST - DOUBTFUL));
  }

  double degreesFrom(Rotation other) {
    return lattice.symmetry().degreesBetween(other, orientation);
  }
}
