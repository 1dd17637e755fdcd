package pfclab.render.slide;

import java.util.Optional;
import pfclab.analysis.Curves;
import pfclab.document.ColorRange;
import pfclab.document.Document;
import pfclab.document.ViewSettings;
import pfclab.render.field.SpaceTime;
import pfclab.spectral.Grid;

/**
 * What is known of a run before its first frame is drawn, so that colours and axes can stay fixed.
 *
 * @param curves needed only by a layout with charts
 */
public record SlideContent(
    Document document,
    ColorRange.Fixed range,
    TimeSpan span,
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
