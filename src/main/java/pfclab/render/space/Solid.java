package pfclab.render.space;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * A rod with round ends. One of no length is a ball.
 *
 * @param color RGB, before it is lit
 * @param spotlit whether it is fully lit, however deep in the crystal it lies
 */
public record Solid(Vector3D from, Vector3D to, double radius, int color, boolean spotlit) {
  public static Solid ball(Vector3D place, double radius, int color) {
    return rod(place, place, radius, color);
  }

  public static Solid rod(Vector3D from, Vector3D to, double radius, int color) {
    return new Solid(from, to, radius, color, false);
  }

  Solid inASpotlight() {
    return new Solid(from, to, radius, color, true);
  }

  /** Returns the same solid in the picture's coordinates. */
  Solid seenBy(Eye eye) {
    Vector3D start = eye.see(from);
    return new Solid(start, isABall() ? start : eye.see(to), radius * eye.scale(), color, spotlit);
  }

  boolean isABall() {
    return from.equals(to);
  }

  Vector3D middle() {
    return isABall() ? from : new Vector3D(0.5, from, 0.5, to);
  }
}
