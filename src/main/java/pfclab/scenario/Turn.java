package pfclab.scenario;

import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.RotationConvention;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * How a seed's lattice is turned, in degrees anticlockwise: by its spin about z, then by its tilt
 * about x, and then by its angle about z. In a plane only the angle acts.
 */
public record Turn(double angle, double tilt, double spin) {
  /**
   * With a smaller tilt, in degrees, the angle and the spin are turns about almost the same axis.
   */
  private static final double LEVEL = 0.25;

  public Turn {
    angle = Quantity.ANGLE.check(angle);
    tilt = Quantity.TILT.check(tilt);
    spin = Quantity.SPIN.check(spin);
  }

  public static Turn by(double angle) {
    return new Turn(angle, 0, 0);
  }

  /**
   * Returns the angles of a rotation in space. A lattice that is all but level is given only an
   * angle. Any other has an angle within 90° of 0, and a tilt of either sign.
   */
  public static Turn of(Rotation rotation) {
    Vector3D up = rotation.applyTo(Vector3D.PLUS_K);
    double tilt = StrictMath.toDegrees(Vector3D.angle(up, Vector3D.PLUS_K));
    if (tilt < LEVEL || tilt > 180 - LEVEL) {
      return new Turn(
          StrictMath.toDegrees(rotation.applyTo(Vector3D.PLUS_I).getAlpha()),
          tilt < LEVEL ? 0 : 180,
          0);
    }
    Vector3D vertical = rotation.applyInverseTo(Vector3D.PLUS_K);
    double sign = up.getY() > 0 ? -1 : 1;
    return new Turn(
        StrictMath.toDegrees(StrictMath.atan2(sign * up.getX(), -sign * up.getY())),
        sign * tilt,
        StrictMath.toDegrees(StrictMath.atan2(sign * vertical.getX(), sign * vertical.getY())));
  }

  public Turn withAngle(double degrees) {
    return new Turn(degrees, tilt, spin);
  }

  public Turn withTilt(double degrees) {
    return new Turn(angle, degrees, spin);
  }

  public Turn withSpin(double degrees) {
    return new Turn(angle, tilt, degrees);
  }

  /** Returns what it does to a vector of the lattice, in a box of this dimension. */
  public Rotation rotationIn(int dimension) {
    Rotation last = about(Vector3D.PLUS_K, dimension == 1 ? 0 : angle);
    return dimension < 3
        ? last
        : last.applyTo(about(Vector3D.PLUS_I, tilt)).applyTo(about(Vector3D.PLUS_K, spin));
  }

  private static Rotation about(Vector3D axis, double degrees) {
    return new Rotation(axis, StrictMath.toRadians(degrees), RotationConvention.VECTOR_OPERATOR);
  }
}
