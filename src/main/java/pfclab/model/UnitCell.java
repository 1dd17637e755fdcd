package pfclab.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * A rectangular cell that repeats to make a lattice.
 *
 * @param sides one length for each dimension of the lattice
 * @param atoms their places as fractions of the sides. The first is at the origin
 */
public record UnitCell(List<Double> sides, List<Vector3D> atoms) {
  private static final double ROUND_OFF = 1e-9;

  /** Takes three fractions for each atom besides the one at the origin. */
  static UnitCell of(List<Double> sides, double... fractions) {
    List<Vector3D> atoms = new ArrayList<>(List.of(Vector3D.ZERO));
    for (int i = 0; i < fractions.length; i += 3) {
      atoms.add(new Vector3D(fractions[i], fractions[i + 1], fractions[i + 2]));
    }
    return new UnitCell(sides, List.copyOf(atoms));
  }

  static UnitCell ofACube(double side, double... fractions) {
    return of(List.of(side, side, side), fractions);
  }

  /** The length along an axis, or 1 along one that the cell lacks. */
  public double side(int axis) {
    return axis < sides.size() ? sides.get(axis) : 1;
  }

  /** The length, area or volume that each atom takes. */
  public double roomOfAnAtom() {
    return side(0) * side(1) * side(2) / atoms.size();
  }

  /** Returns the place that is these fractions of the sides from the origin. */
  public Vector3D placeOf(Vector3D fractions) {
    return new Vector3D(
        fractions.getX() * side(0), fractions.getY() * side(1), fractions.getZ() * side(2));
  }

  /** Returns the steps from the atom at the origin to its nearest neighbours. */
  public List<Vector3D> neighbours() {
    return shortestOf(atomsRoundTheOrigin());
  }

  /**
   * Returns the steps from the atom at the origin to all others within a short distance, the
   * shortest first.
   */
  public List<Vector3D> neighboursWithin(double distance) {
    return atomsRoundTheOrigin()
        .map(this::placeOf)
        .filter(step -> step.getNorm() > 0 && step.getNorm() < distance)
        .sorted(Comparator.comparingDouble(Vector3D::getNorm))
        .toList();
  }

  /** Returns the shortest shifts that carry the whole lattice into itself. */
  public List<Vector3D> burgersVectors() {
    return shortestOf(atomsRoundTheOrigin().filter(this::repeatsAfter));
  }

  /** Whether a shift by these fractions of the sides carries the whole lattice into itself. */
  public boolean repeatsAfter(Vector3D shift) {
    return atoms.stream().allMatch(atom -> distanceToAnAtom(atom.add(shift)) < ROUND_OFF);
  }

  /** Returns the distance to the nearest atom from a place that is given in fractions. */
  double distanceToAnAtom(Vector3D fractions) {
    return atoms.stream()
        .map(fractions::subtract)
        .map(step -> new Vector3D(wrapped(step.getX()), wrapped(step.getY()), wrapped(step.getZ())))
        .mapToDouble(step -> placeOf(step).getNorm())
        .min()
        .orElseThrow();
  }

  private static double wrapped(double fraction) {
    return fraction - Math.rint(fraction);
  }

  private Stream<Vector3D> atomsRoundTheOrigin() {
    return wholeSteps(axis -> 1).flatMap(step -> atoms.stream().map(step::add));
  }

  /** Returns the vectors of whole numbers that are within a reach along each of the cell's axes. */
  Stream<Vector3D> wholeSteps(IntUnaryOperator reach) {
    IntFunction<Stream<Integer>> along =
        axis ->
            axis < sides.size()
                ? IntStream.rangeClosed(-reach.applyAsInt(axis), reach.applyAsInt(axis)).boxed()
                : Stream.of(0);
    return along
        .apply(0)
        .flatMap(x -> along.apply(1).flatMap(y -> along.apply(2).map(z -> new Vector3D(x, y, z))));
  }

  private List<Vector3D> shortestOf(Stream<Vector3D> fractions) {
    List<Vector3D> steps = fractions.map(this::placeOf).filter(step -> step.getNorm() > 0).toList();
    double shortest = steps.stream().mapToDouble(Vector3D::getNorm).min().orElseThrow();
    return steps.stream().filter(step -> step.getNorm() < shortest + ROUND_OFF).toList();
  }
}
