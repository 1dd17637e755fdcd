package pfclab.document;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import pfclab.spectral.Grid;

/**
 * How a run is shown. None of it changes the result.
 *
 * @param beside a second layer of the same run, side by side
 * @param overlay what is drawn over the layer
 * @param difference whether compared runs show their difference from the first
 * @param reverse whether the density's colours run backwards
 * @param speed simulated time per second; infinite for as fast as possible
 */
public record ViewSettings(
    Layer layer,
    Optional<Layer> beside,
    Overlay overlay,
    boolean difference,
    View3d view3d,
    Palette palette,
    boolean reverse,
    ColorRange range,
    double speed,
    Picks picks) {
  public static final ViewSettings DEFAULT =
      new ViewSettings(
          Layer.DENSITY,
          Optional.empty(),
          Overlay.NONE,
          false,
          View3d.USUAL,
          Palette.VIRIDIS,
          false,
          ColorRange.Fitted.CRYSTAL,
          ViewKey.SPEED.defaultValue().orElseThrow(),
          Picks.NONE);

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
        beside,
        overlay,
        difference,
        view3d,
        palette,
        reverse,
        other != layer && range instanceof ColorRange.Fixed ? ColorRange.Fitted.CRYSTAL : range,
        speed,
        picks);
  }

  public ViewSettings withBeside(Optional<Layer> other) {
    return new ViewSettings(
        layer, other, overlay, difference, view3d, palette, reverse, range, speed, picks);
  }

  /** The view of each picture: one for each compared run, or else one for each layer. */
  public List<ViewSettings> panes(int runs) {
    return runs > 1 || beside.isEmpty()
        ? Collections.nCopies(runs, this)
        : List.of(this, withLayer(beside.get()).withBeside(Optional.of(layer)));
  }

  public ViewSettings withOverlay(Overlay other) {
    return new ViewSettings(
        layer, beside, other, difference, view3d, palette, reverse, range, speed, picks);
  }

  public ViewSettings withColors(Palette other, boolean reversed) {
    return new ViewSettings(
        layer, beside, overlay, difference, view3d, other, reversed, range, speed, picks);
  }

  public ViewSettings withRange(ColorRange other) {
    return new ViewSettings(
        layer, beside, overlay, difference, view3d, palette, reverse, other, speed, picks);
  }

  public ViewSettings withSpeed(double other) {
    return new ViewSettings(
        layer, beside, overlay, difference, view3d, palette, reverse, range, other, picks);
  }

  /** What of it has a meaning on a grid. */
  public ViewSettings on(Grid grid) {
    return grid.dimension() == 2
        ? this
        : withLayer(layer.suits(grid) ? layer : Layer.DENSITY)
            .withOverlay(Overlay.NONE)
            .withPicks(Picks.NONE)
            .withBeside(beside.filter(second -> second.suits(grid)));
  }

  public boolean needsAnalysis() {
    return layer != Layer.DENSITY
        || beside.filter(second -> second != Layer.DENSITY).isPresent()
        || overlay != Overlay.NONE
        || picks.circuit().isPresent();
  }

  public ViewSettings withoutAnalysis() {
    return withLayer(Layer.DENSITY)
        .withBeside(Optional.empty())
        .withOverlay(Overlay.NONE)
        .withPicks(picks.withCircuit(Optional.empty()));
  }

  public ViewSettings withDifference(boolean shown) {
    return new ViewSettings(
        layer, beside, overlay, shown, view3d, palette, reverse, range, speed, picks);
  }

  public ViewSettings withView3d(View3d other) {
    return new ViewSettings(
        layer, beside, overlay, difference, other, palette, reverse, range, speed, picks);
  }

  public ViewSettings withPicks(Picks other) {
    return new ViewSettings(
        layer, beside, overlay, difference, view3d, palette, reverse, range, speed, other);
  }

  public boolean showsSpheres(Grid grid) {
    return grid.dimension() == 3 && layer == Layer.ATOMS;
  }

  /** The z of the plane that is shown. */
  public double heightOfSlice(Grid grid) {
    return grid.dimension() == 3 ? view3d.slice() * grid.length(2) : 0;
  }
}
