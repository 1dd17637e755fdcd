package pfclab.document;

import pfclab.text.Decimal;

/**
 * Where a three-dimensional box is seen from.
 *
 * @param slice the height of the plane that is shown, as a fraction of the box's
 * @param azimuth how far the box of atoms is turned about z, in degrees
 * @param elevation how far above the xy plane the eye is, in degrees
 */
public record View3d(double slice, double azimuth, double elevation) {
  public static final View3d USUAL =
      new View3d(
          ViewKey.SLICE.defaultValue().orElseThrow(),
          ViewKey.AZIMUTH.defaultValue().orElseThrow(),
          ViewKey.ELEVATION.defaultValue().orElseThrow());

  public View3d withSlice(double other) {
    return new View3d(other, azimuth, elevation);
  }

  public View3d turned(double right, double down) {
    return new View3d(
        slice,
        Decimal.roundToPlaces(Math.IEEEremainder(azimuth + right, 360), 1),
        Decimal.roundToPlaces(Math.max(-90, Math.min(90, elevation + down)), 1));
  }
}
