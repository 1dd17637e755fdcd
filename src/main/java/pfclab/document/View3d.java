package pfclab.document;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import pfclab.text.Decimal;

/**
 * Where a three-dimensional box is seen from.
 *
 * @param slice the height of the plane that is shown, as a fraction of the box's
 * @param azimuth how far the box of atoms is turned about z, in degrees. It may count whole turns
 * @param elevation how far above the xy plane the eye is, in degrees
 * @param cut how far the atoms above the slice are cut away, from 0 to 1. It lies between those
 *     only while a shot glides
 */
public record View3d(double slice, double azimuth, double elevation, double cut) {
  public static final View3d USUAL =
      new View3d(
          ViewKey.SLICE.defaultValue().orElseThrow(),
          ViewKey.AZIMUTH.defaultValue().orElseThrow(),
          ViewKey.ELEVATION.defaultValue().orElseThrow(),
          0);

  public View3d withSlice(double other) {
    return new View3d(other, azimuth, elevation, cut);
  }

  public View3d withAzimuth(double degrees) {
    return new View3d(slice, degrees, elevation, cut);
  }

  public View3d withElevation(double degrees) {
    return new View3d(slice, azimuth, degrees, cut);
  }

  public View3d withCutaway(boolean on) {
    return new View3d(slice, azimuth, elevation, on ? 1 : 0);
  }

  public boolean cutaway() {
    return cut > 0;
  }

  /**
   * The height above which atoms are hidden, as a fraction of the box's. With no cutaway it is the
   * top.
   */
  public double ceiling() {
    return 1 - cut * (1 - slice);
  }

  public View3d turned(double right, double down) {
    return new View3d(
        slice,
        Decimal.roundToPlaces(Math.IEEEremainder(azimuth + right, 360), 1),
        Decimal.roundToPlaces(Math.max(-90, Math.min(90, elevation + down)), 1),
        cut);
  }

  /** Returns the view in which a direction of the box points at the eye. */
  public View3d facing(Vector3D direction) {
    boolean upright = Math.hypot(direction.getX(), direction.getY()) < 1e-3 * direction.getNorm();
    return new View3d(
        slice,
        upright
            ? 0
            : Decimal.roundToPlaces(
                Math.toDegrees(Math.atan2(-direction.getX(), -direction.getY())), 2),
        Decimal.roundToPlaces(Math.toDegrees(direction.getDelta()), 2),
        cut);
  }

  /** The direction in the box that points to the picture's right. */
  public Vector3D right() {
    return new Vector3D(-Math.toRadians(azimuth), 0);
  }

  /** The direction in the box that points up the picture. */
  public Vector3D up() {
    return new Vector3D(Math.toRadians(90 - azimuth), Math.toRadians(90 - elevation));
  }

  /** The direction in the box that points at the eye. */
  public Vector3D toward() {
    return right().crossProduct(up());
  }

  /**
   * Returns the view this share of the way to another. The azimuth takes the way that its numbers
   * say.
   */
  View3d toward(View3d other, double share) {
    return new View3d(
        slice + share * (other.slice - slice),
        azimuth + share * (other.azimuth - azimuth),
        elevation + share * (other.elevation - elevation),
        cut + share * (other.cut - cut));
  }
}
