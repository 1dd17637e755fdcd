package pfclab.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.RotationConvention;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * The turns that carry a lattice into itself.
 *
 * @param aboutZ a turn about z by 360° over this number is one. It is a plane lattice's fold
 * @param aboutX a turn about x by 360° over this number is another
 */
public record Symmetry(int aboutZ, int aboutX) {
  private static final double SAME_TURN = 1e-6;
  private static final Map<Symmetry, List<Rotation>> GROUPS = new ConcurrentHashMap<>();

  /** Returns every turn in space that the two generate, beginning with no turn at all. */
  public List<Rotation> rotations() {
    return GROUPS.computeIfAbsent(this, Symmetry::generate);
  }

  /**
   * Of all the turns that give the lattice this orientation, returns the one nearest to another
   * turn.
   */
  public Rotation nearestTo(Rotation reference, Rotation orientation) {
    Rotation apart = reference.applyInverseTo(orientation);
    Rotation best = Rotation.IDENTITY;
    double bestCosine = 0;
    for (Rotation turn : rotations()) {
      // This is the scalar part of their product: the cosine of half the angle that is left.
      double cosine =
          Math.abs(
              apart.getQ0() * turn.getQ0()
                  - apart.getQ1() * turn.getQ1()
                  - apart.getQ2() * turn.getQ2()
                  - apart.getQ3() * turn.getQ3());
      if (cosine > bestCosine) {
        bestCosine = cosine;
        best = turn;
      }
    }
    return orientation.applyTo(best);
  }

  /** Returns the least turn, in degrees, that carries a lattice from one orientation to another. */
  public double degreesBetween(Rotation one, Rotation other) {
    return Math.toDegrees(Rotation.distance(one, nearestTo(one, other)));
  }

  /** Whether it is that of a cube, with no main axis. */
  public boolean isCubic() {
    return aboutX == 4;
  }

  private List<Rotation> generate() {
    List<Rotation> generators =
        List.of(turn(Vector3D.PLUS_K, aboutZ), turn(Vector3D.PLUS_I, aboutX));
    List<Rotation> group = new ArrayList<>(List.of(Rotation.IDENTITY));
    for (int known = 0; known < group.size(); known++) {
      for (Rotation generator : generators) {
        Rotation product = generator.applyTo(group.get(known));
        if (group.stream().allMatch(other -> Rotation.distance(other, product) > SAME_TURN)) {
          group.add(product);
        }
      }
    }
    return List.copyOf(group);
  }

  private static Rotation turn(Vector3D axis, int fold) {
    return new Rotation(axis, 2 * Math.PI / fold, RotationConvention.VECTOR_OPERATOR);
  }
}
