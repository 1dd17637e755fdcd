package pfclab.storage;

import pfclab.scenario.Parameter;
import pfclab.spectral.Grid;

/**
 * How a run is shown. None of it changes the result.
 *
 * @param overlay what is drawn over the layer
 * @param reverse whether the density's colours run backwards
 * @param speed simulated time per second; infinite for as fast as possible
 */
public record ViewSettings(
    Layer layer,
    Overlay overlay,
    Palette palette,
    boolean reverse,
    ColorRange range,
    double speed) {
  public static final ViewSettings DEFAULT =
      new ViewSettings(
          Layer.DENSITY,
          Overlay.NONE,
          Palette.VIRIDIS,
          false,
          ColorRange.Fitted.CRYSTAL,
          Parameter.SPEED.defaultValue().orElseThrow());

  /** The quantity that is drawn. */
  public enum Layer {
    DENSITY,
    ORIENTATION,
    ATOMS,
    DEFECTS,
    AMPLITUDE,
    ENERGY,
    POTENTIAL;

    /** Whether it is a number at each place, which takes the colour map and the range. */
    public boolean isScalar() {
      return this != ORIENTATION && this != ATOMS && this != DEFECTS;
    }
  }

  /** What can be drawn over a layer. */
  public enum Overlay {
    NONE,
    ATOMS,
    DEFECTS,
    BOTH;

    public static Overlay of(boolean atoms, boolean defects) {
      return atoms ? (defects ? BOTH : ATOMS) : (defects ? DEFECTS : NONE);
    }

    public boolean hasAtoms() {
      return this == ATOMS || this == BOTH;
    }

    public boolean hasDefects() {
      return this == DEFECTS || this == BOTH;
    }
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

  /** A range that was typed for one quantity means nothing for another, and is dropped. */
  public ViewSettings withLayer(Layer other) {
    return new ViewSettings(
        other,
        overlay,
        palette,
        reverse,
        other != layer && range instanceof ColorRange.Fixed ? ColorRange.Fitted.CRYSTAL : range,
        speed);
  }

  public ViewSettings withOverlay(Overlay other) {
    return new ViewSettings(layer, other, palette, reverse, range, speed);
  }

  public ViewSettings withColors(Palette other, boolean reversed) {
    return new ViewSettings(layer, overlay, other, reversed, range, speed);
  }

  public ViewSettings withRange(ColorRange other) {
    return new ViewSettings(layer, overlay, palette, reverse, other, speed);
  }

  public ViewSettings withSpeed(double other) {
    return new ViewSettings(layer, overlay, palette, reverse, range, other);
  }

  /** What of it can be shown on a grid. Only a plane is analysed. */
  public ViewSettings on(Grid grid) {
    return grid.dimension() == 2 ? this : withLayer(Layer.DENSITY).withOverlay(Overlay.NONE);
  }
}
