package pfclab.storage;

import pfclab.scenario.Parameter;

/**
 * How a run is shown. None of it changes the result.
 *
 * @param speed simulated time per second; infinite for as fast as possible
 */
public record ViewSettings(
    Layer layer, Palette palette, boolean reverse, ColorRange range, double speed) {
  public static final ViewSettings DEFAULT =
      new ViewSettings(
          Layer.DENSITY,
          Palette.VIRIDIS,
          false,
          ColorRange.Fitted.CRYSTAL,
          Parameter.SPEED.defaultValue().orElseThrow());

  /** The quantity that is drawn. */
  public enum Layer {
    DENSITY
  }

  /** The colour maps, named as in a scenario file. */
  public enum Palette {
    VIRIDIS,
    MAGMA,
    CIVIDIS,
    GREY,
    COOLWARM,
    TWILIGHT
  }

  public ViewSettings withColors(Palette other, boolean reversed) {
    return new ViewSettings(layer, other, reversed, range, speed);
  }

  public ViewSettings withRange(ColorRange other) {
    return new ViewSettings(layer, palette, reverse, other, speed);
  }

  public ViewSettings withSpeed(double other) {
    return new ViewSettings(layer, palette, reverse, range, other);
  }
}
