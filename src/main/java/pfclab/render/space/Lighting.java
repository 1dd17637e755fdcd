package pfclab.render.space;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import pfclab.model.Lattice;
import pfclab.scenario.Point;
import pfclab.spectral.Grid;

/**
 * A lamp above and left of the eye, which casts shadows, and a sky behind the eye, which hollows
 * hide.
 */
final class Lighting {
  /**
   * The direction of the lamp: to the right, down and towards the eye, as in the picture's
   * coordinates.
   */
  static final Vector3D LAMP = new Vector3D(-0.5, -0.6, 0.62).normalize();

  private static final int SKY_DIRECTIONS = 6;

  /** The tangent of the angle between the eye and each direction of the sky. */
  private static final double SKY_SPREAD = 0.7;

  /** The share of the light that the furthest corner of the box loses, which sets it back. */
  private static final double HAZE = 0.4;

  /** How much of each light reaches a solid, from 0 to 1. */
  record Light(float lamp, float sky) {}

  private final Shadow lamp;
  private final List<Shadow> sky = new ArrayList<>();
  private final Vector3D toward;
  private final Vector3D middle;
  private final double reach;

  Lighting(List<Solid> solids, Grid grid, Eye eye) {
    middle = Point.middleOf(grid).vector();
    reach = middle.getNorm() + Lattice.TYPICAL_SPACING;
    toward = eye.toward();
    Function<Vector3D, Shadow> from =
        seen ->
            new Shadow(
                new Vector3D(seen.getX(), eye.right(), -seen.getY(), eye.up(), seen.getZ(), toward),
                eye.up(),
                solids,
                middle,
                reach);
    lamp = from.apply(LAMP);
    for (int i = 0; i < SKY_DIRECTIONS; i++) {
      double turn = 2 * Math.PI * i / SKY_DIRECTIONS;
      sky.add(
          from.apply(new Vector3D(SKY_SPREAD * Math.cos(turn), SKY_SPREAD * Math.sin(turn), 1)));
    }
  }

  Light on(Solid solid) {
    if (solid.spotlit()) {
      return new Light(1, 1);
    }
    Vector3D place = solid.middle();
    double open = 0;
    for (Shadow direction : sky) {
      open += direction.lightAt(place) / SKY_DIRECTIONS;
    }
    double clear =
        Math.min(1, 1 - HAZE * (0.35 - place.subtract(middle).dotProduct(toward) / reach / 2));
    return new Light(
        (float) (clear * lamp.lightAt(place) * lamp.facingAt(place)), (float) (clear * open));
  }
}
