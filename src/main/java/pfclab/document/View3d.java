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

  /** A direction within this many radians of z counts as upright. */
  private static final double UPRIGHT = 0.005;

  /**
   * Returns the view that hides the atoms above this fraction of the box's height. At 1 it hides
   * none.
   */
  public View3d withCeiling(double share) {
    return withSlice(share < 1 ? share : USUAL.slice).withCutaway(share < 1);
  }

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

  /** Returns this view after a drag. The azimuth counts whole turns, so that a shot can orbit. */
  public View3d turned(double right, double down) {
    return from(azimuth + right, elevation + down, 1);
  }

  private View3d from(double round, double above, int places) {
    double most = ViewKey.AZIMUTH.max();
    return new View3d(
        slice,
        Decimal.roundToPlaces(
            Math.abs(round) > most ? round - Math.copySign(360, round) : round, places),
        Decimal.roundToPlaces(Math.max(-90, Math.min(90, above)), places),
        cut);
  }

  /** Returns the view in which a direction of the box points at the eye, by the shortest turn. */
  public View3d facing(Vector3D direction) {
    // From straight above any azimuth will do, so the box is set square.
    boolean upright =
        Math.hypot(direction.getX(), direction.getY()) < UPRIGHT * direction.getNorm();
    double wanted = Math.toDegrees(Math.atan2(-direction.getX(), -direction.getY()));
    return upright
        ? from(90 * Math.rint(azimuth / 90), Math.copySign(90, direction.getZ()), 2)
        : from(
            azimuth + Math.IEEEremainder(wanted - azimuth, 360),
            Math.toDegrees(direction.getDelta()),
            2);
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
