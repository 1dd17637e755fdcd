package pfclab.document;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import pfclab.analysis.Series;
import pfclab.scenario.Point;
import pfclab.spectral.Grid;

/** All that a shot can decide. */
public record ShotView(
    double zoom,
    Point center,
    Layer layer,
    Optional<Layer> beside,
    Overlay overlay,
    List<Series> charts) {
  /** Its parts, named as a scenario's keys are. */
  public enum Part {
    ZOOM,
    CENTER,
    LAYER,
    BESIDE,
    OVERLAY,
    CHART
  }

  /** The whole box. */
  public static ShotView of(ViewSettings view, Grid grid, List<Series> charts) {
    return new ShotView(
        1, Point.middleOf(grid), view.layer(), view.beside(), view.overlay(), charts);
  }

  /** With some parts of another. */
  public ShotView with(Set<Part> parts, ShotView other) {
    Function<Part, ShotView> source = part -> parts.contains(part) ? other : this;
    return new ShotView(
        source.apply(Part.ZOOM).zoom,
        source.apply(Part.CENTER).center,
        source.apply(Part.LAYER).layer,
        source.apply(Part.BESIDE).beside,
        source.apply(Part.OVERLAY).overlay,
        source.apply(Part.CHART).charts);
  }

  public ShotView seenFrom(double otherZoom, Point otherCenter) {
    return new ShotView(otherZoom, otherCenter, layer, beside, overlay, charts);
  }

  public ShotView withCharts(List<Series> others) {
    return new ShotView(zoom, center, layer, beside, overlay, others);
  }

  /** The colours and all else stay as they are. */
  public ViewSettings applyTo(ViewSettings view) {
    return view.withLayer(layer).withBeside(beside).withOverlay(overlay);
  }
}
