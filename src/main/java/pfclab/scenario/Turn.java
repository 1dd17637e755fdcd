package pfclab.scenario;

import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.RotationConvention;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * How a seed's lattice is turned, in degrees anticlockwise: by its spin about z, then by its tilt
 * about x, and then by its angle about z. In a plane only the angle acts.
 */
public record Turn(double angle, double tilt, double spin) {
  public Turn {
    angle = Quantity.ANGLE.check(angle);
    tilt = Quantity.TILT.check(tilt);
    spin = Quantity.SPIN.check(spin);
  }

  public static Turn by(double angle) {
    return new Turn(angle, 0, 0);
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
