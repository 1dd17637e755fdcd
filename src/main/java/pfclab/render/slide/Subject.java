package pfclab.render.slide;

import java.util.Optional;
import pfclab.render.SpaceTime;
import pfclab.render.chart.Curves;
import pfclab.spectral.Grid;
import pfclab.storage.ColorRange;
import pfclab.storage.Document;
import pfclab.storage.ViewSettings;

/**
 * What is known of a run before its first frame is drawn, so that colours and axes can stay fixed.
 *
 * @param curves needed only by a layout with charts
 */
public record Subject(
    Document document,
    ColorRange.Fixed range,
    Stretch stretch,
    Optional<Curves> curves,
    SpaceTime past) {
  Grid grid() {
    return document.scenario().grid();
  }

  public ViewSettings view() {
    return document
        .view()
        .on(grid())
        .withRange(range)
        .withDifference(document.view().difference() && !document.variants().isEmpty());
  }
}
