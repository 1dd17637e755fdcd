package pfclab.analysis.space;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import pfclab.model.Lattice;

/** Atoms of one lattice, with the sum of their orientations as quaternions. */
final class AtomRegion {
  /**
   * An atom joins a region if it is turned from the region's mean by less than this many degrees.
   */
  private static final double WITHIN_A_GRAIN = 4;

  /**
   * Regions that touch are one grain if they differ by less than this many degrees, as in a plane.
   */
  private static final double ONE_GRAIN = 2.5;

  /**
   * Atoms whose orientations differ by about this many degrees count towards the same commonest
   * one.
   */
  private static final double ALIKE = 1;

  private static final int SETTLING_ROUNDS = 6;

  final List<Integer> atoms = new ArrayList<>();
  final List<Rotation> turns = new ArrayList<>();
  final Lattice lattice;
  final double[] quaternions = new double[4];
  Rotation mean;
  double bonds;

  AtomRegion(LatticeFit first) {
    lattice = first.lattice();
    mean = first.orientation();
  }

  void add(int atom, LatticeFit fit) {
    Rotation turn = lattice.symmetry().nearestTo(mean, fit.orientation());
    addTo(quaternions, turn, 1);
    mean = turnOf(quaternions);
    bonds += fit.bond();
    atoms.add(atom);
    turns.add(turn);
  }

  /**
   * Moves the mean to the commonest orientation. A boundary twists the atoms near it towards the
   * next grain's.
   */
  void settleOnTheCommonest() {
    for (int round = 0; round < SETTLING_ROUNDS; round++) {
      double[] sum = new double[4];
      for (Rotation turn : turns) {
        double apart =
            2 * Math.toDegrees(Math.sqrt(2 * Math.abs(1 - Math.abs(cosineWith(turn))))) / ALIKE;
        addTo(sum, turn, Math.exp(-0.5 * apart * apart));
      }
      mean = turnOf(sum);
    }
  }

  /**
   * Returns the cosine of half the angle between a turn and the mean. Its sign is the quaternion's.
   */
  private double cosineWith(Rotation turn) {
    return mean.getQ0() * turn.getQ0()
        + mean.getQ1() * turn.getQ1()
        + mean.getQ2() * turn.getQ2()
        + mean.getQ3() * turn.getQ3();
  }

  /** A quaternion and its negative are the same turn, so each is added with the mean's sign. */
  private void addTo(double[] sum, Rotation turn, double weight) {
    double signed = Math.copySign(weight, cosineWith(turn));
    sum[0] += signed * turn.getQ0();
    sum[1] += signed * turn.getQ1();
    sum[2] += signed * turn.getQ2();
    sum[3] += signed * turn.getQ3();
  }

  private static Rotation turnOf(double[] sum) {
    return new Rotation(sum[0], sum[1], sum[2], sum[3], true);
  }

  boolean isAlike(AtomRegion other) {
    return lattice == other.lattice
        && lattice.symmetry().degreesBetween(mean, other.mean) < ONE_GRAIN;
  }

  boolean takes(LatticeFit fit) {
    return fit.lattice() == lattice && fit.degreesFrom(mean) < WITHIN_A_GRAIN;
  }
}
