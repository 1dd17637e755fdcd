package pfclab.render.space;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import pfclab.analysis.space.SpaceCrystal;
import pfclab.document.ViewSettings;
import pfclab.spectral.Grid;

/**
 * What a picture of spheres holds, so that the pointer can be traced into it. It shares nothing
 * with the field that it was drawn from, and any thread may read it.
 */
public record SpacePicture(
    SpaceCrystal crystal, Grid grid, ViewSettings view, List<Solid> solids, Eye eye) {
  /** A place this near to an atom, in units of length, means that atom. */
  private static final double AT_AN_ATOM = 2;

  /** Returns the middle of the nearest ball that covers a point of the picture. */
  public Optional<Vector3D> ballAt(double column, double row) {
    Vector3D toward = eye.toward();
    Vector3D onTheLine = eye.placeAt(column, row);
    return solids.stream()
        .filter(
            ball ->
                ball.isABall()
                    && ball.from().subtract(onTheLine).crossProduct(toward).getNorm()
                        <= ball.radius())
        .map(Solid::from)
        .max(Comparator.comparingDouble(toward::dotProduct));
  }

  /**
   * Returns the place that a point of the picture stands for: the atom there, or else the cut face,
   * or else half way through the box. It is empty beside the box.
   */
  public Optional<Vector3D> placeAt(double column, double row) {
    return ballAt(column, row).or(() -> placeInTheLiquid(eye.placeAt(column, row)));
  }

  private Optional<Vector3D> placeInTheLiquid(Vector3D onTheLine) {
    Vector3D toward = eye.toward();
    double back = Double.NEGATIVE_INFINITY;
    double front = Double.POSITIVE_INFINITY;
    boolean throughTheTop = false;
    for (int axis = 0; axis < 3; axis++) {
      double length = grid.length(axis) * (axis == 2 ? view.view3d().ceiling() : 1);
      double low = -onTheLine.toArray()[axis] / toward.toArray()[axis];
      double high = (length - onTheLine.toArray()[axis]) / toward.toArray()[axis];
      throughTheTop = axis == 2 && high > low && high < front;
      back = Math.max(back, Math.min(low, high));
      front = Math.min(front, Math.max(low, high));
    }
    double depth = throughTheTop && view.view3d().cutaway() ? front : (back + front) / 2;
    return back < front ? Optional.of(onTheLine.add(depth, toward)) : Optional.empty();
  }

  /**
   * Returns the atom at a place. It is empty in the liquid, and for a ball that is too faint to
   * count.
   */
  public Optional<SpaceCrystal.Atom> atomAt(Vector3D place) {
    return crystal
        .atomNearest(place, grid)
        .filter(atom -> SpaceCrystal.stepBetween(place, atom.place(), grid).getNorm() < AT_AN_ATOM);
  }

  /** Returns the picked atom's grain, or else the largest. */
  public Optional<SpaceCrystal.Grain> mainGrain() {
    return view.picks()
        .atom()
        .flatMap(place -> crystal.atomNearest(place.vector(), grid))
        .filter(atom -> atom.grain() >= 0)
        .map(atom -> crystal.grains().get(atom.grain()))
        .or(() -> crystal.grains().stream().findFirst());
  }
}
