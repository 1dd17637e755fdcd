package pfclab.document;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import pfclab.analysis.Series;
import pfclab.spectral.Grid;

/**
 * How a run is shown: on screen, in a shot and in a movie. None of it changes the result.
 *
 * @param beside a second layer of the same run, side by side
 * @param overlay what is drawn over the layer
 * @param difference whether compared runs show their difference from the first
 * @param reverse whether the density's colours run backwards
 * @param speed simulated time per second; infinite for as fast as possible
 * @param charts the charts that a movie or a picture has beside the field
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
    Picks picks,
    Camera camera,
    List<Series> charts) {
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
          Picks.NONE,
          Camera.WHOLE,
          List.of());

  public ViewSettings {
    charts = List.copyOf(charts);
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
    return changed(
        copy -> {
          copy.layer = other;
          copy.range =
              other != layer && range instanceof ColorRange.Fixed
                  ? ColorRange.Fitted.CRYSTAL
                  : range;
        });
  }

  public ViewSettings withBeside(Optional<Layer> other) {
    return changed(copy -> copy.beside = other);
  }

  /** The view of each picture: one for each compared run, or else one for each layer. */
  public List<ViewSettings> panes(int runs) {
    return runs > 1 || beside.isEmpty()
        ? Collections.nCopies(runs, this)
        : List.of(this, withLayer(beside.get()).withBeside(Optional.of(layer)));
  }

  public ViewSettings withOverlay(Overlay other) {
    return changed(copy -> copy.overlay = other);
  }

  /**
   * Returns this view with an overlay in sight. In three dimensions that takes a layer of spheres.
   */
  public ViewSettings showing(Overlay other, Grid grid) {
    boolean hidden =
        grid.dimension() == 3 && panes(1).stream().noneMatch(pane -> pane.showsSpheres(grid));
    return (hidden ? withLayer(Layer.STRUCTURE) : this).withOverlay(other);
  }

  public ViewSettings withColors(Palette other, boolean reversed) {
    return changed(
        copy -> {
          copy.palette = other;
          copy.reverse = reversed;
        });
  }

  public ViewSettings withRange(ColorRange other) {
    return changed(copy -> copy.range = other);
  }

  public ViewSettings withSpeed(double other) {
    return changed(copy -> copy.speed = other);
  }

  /** What of it has a meaning on a grid. */
  public ViewSettings on(Grid grid) {
    return grid.dimension() == 2
        ? this
        : withLayer(layer.suits(grid) ? layer : Layer.DENSITY)
            .withOverlay(overlay.suits(grid) ? overlay : Overlay.NONE)
            .withPicks(grid.dimension() == 3 ? picks.withCircuit(Optional.empty()) : Picks.NONE)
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
    return changed(copy -> copy.difference = shown);
  }

  public ViewSettings withView3d(View3d other) {
    return changed(copy -> copy.view3d = other);
  }

  public ViewSettings withPicks(Picks other) {
    return changed(copy -> copy.picks = other);
  }

  public boolean showsSpheres(Grid grid) {
    return grid.dimension() == 3 && layer != Layer.DENSITY && layer.isAMap();
  }

  /** Whether its picture is a plane of the box, to scale. */
  public boolean showsAPlane(Grid grid) {
    return layer.isAMap() && !showsSpheres(grid);
  }

  /** The z of the plane that is shown. */
  public double heightOfSlice(Grid grid) {
    return grid.dimension() == 3 ? view3d.slice() * grid.length(2) : 0;
  }

  public ViewSettings withCamera(Camera other) {
    return changed(copy -> copy.camera = other);
  }

  public ViewSettings withCharts(List<Series> others) {
    return changed(copy -> copy.charts = others);
  }

  /** Returns this view with some parts of another. */
  public ViewSettings with(Set<ViewPart> parts, ViewSettings other) {
    ViewSettings view = this;
    for (ViewPart part : parts) {
      view = part.copied(view, other);
    }
    return view;
  }

  private ViewSettings changed(Consumer<Copy> change) {
    Copy copy = new Copy();
    change.accept(copy);
    return copy.toView();
  }

  /** This view's values while some of them are replaced. */
  private final class Copy {
    Layer layer = layer();
    Optional<Layer> beside = beside();
    Overlay overlay = overlay();
    boolean difference = difference();
    View3d view3d = view3d();
    Palette palette = palette();
    boolean reverse = reverse();
    ColorRange range = range();
    double speed = speed();
    Picks picks = picks();
    Camera camera = camera();
    List<Series> charts = charts();

    ViewSettings toView() {
      return new ViewSettings(
          layer,
          beside,
          overlay,
          difference,
          view3d,
          palette,
          reverse,
          range,
          speed,
          picks,
          camera,
          charts);
    }
  }
}
