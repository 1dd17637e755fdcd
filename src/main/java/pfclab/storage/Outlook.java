package pfclab.storage;

import pfclab.scenario.Decimal;
import pfclab.scenario.Parameter;

/**
 * Where a three-dimensional box is seen from.
 *
 * @param slice the height of the plane that is shown, as a fraction of the box's
 * @param azimuth how far the box of atoms is turned about z, in degrees
 * @param elevation how far above the xy plane the eye is, in degrees
 */
public record Outlook(double slice, double azimuth, double elevation) {
  public static final Outlook USUAL =
      new Outlook(
          Parameter.SLICE.defaultValue().orElseThrow(),
          Parameter.AZIMUTH.defaultValue().orElseThrow(),
          Parameter.ELEVATION.defaultValue().orElseThrow());

  public Outlook withSlice(double other) {
    return new Outlook(other, azimuth, elevation);
  }

  public Outlook turned(double right, double down) {
    return new Outlook(
        slice,
        Decimal.roundToPlaces(Math.IEEEremainder(azimuth + right, 360), 1),
        Decimal.roundToPlaces(Math.max(-90, Math.min(90, elevation + down)), 1));
  }
}
