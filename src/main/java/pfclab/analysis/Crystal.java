package pfclab.analysis;

import java.util.List;
import pfclab.model.Phase;

/**
 * What a field is made of.
 *
 * @param solidFraction the part of the box that is ordered, as atoms or as stripes
 * @param latticeSpacing the mean length of a bond away from defects; 0 with no atoms
 * @param grains the largest first
 */
public record Crystal(
    Phase phase,
    double solidFraction,
    double latticeSpacing,
    List<Atom> atoms,
    List<Dislocation> dislocations,
    List<Grain> grains) {
  /** Lattices that are turned by less than this many degrees are one grain. */
  public static final double GRAIN_DEGREES = 2.5;

  /** It has at least this many atoms, with those of its boundaries. */
  public static final int GRAIN_ATOMS = 40;

  /** Both thresholds, as a chart gives them. */
  public static final String GRAIN_RULE =
      "≥ " + GRAIN_ATOMS + " atoms, within " + GRAIN_DEGREES + "°";

  /**
   * One atom.
   *
   * @param angle of its bonds, in degrees in (−30, 30]
   * @param excess its neighbours less six, or 0 at the edge of the crystal
   */
  public record Atom(Place place, double angle, int excess) {}

  /**
   * A five-fold and a seven-fold atom together, or one spacing of the Burgers vector of a hole.
   *
   * @param seven the periodic image beside {@code five}, which may lie outside the box
   * @param burgers ∮du, anticlockwise round it
   */
  public record Dislocation(Place five, Place seven, Place burgers) {
    /** A melted core has no such atoms, and both places are the same one in its hole. */
    public boolean isMelted() {
      return five.equals(seven);
    }
  }

  /** Its count includes its share of the atoms along its boundaries. */
  public record Grain(int atoms, double angle) {}

  /** A four-fold atom counts twice, so that in a solid box this equals {@link #sevens}. */
  public int fives() {
    return atoms.stream().mapToInt(atom -> Math.max(0, -atom.excess())).sum();
  }

  public int sevens() {
    return atoms.stream().mapToInt(atom -> Math.max(0, atom.excess())).sum();
  }
}
