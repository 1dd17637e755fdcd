package pfclab.render.slide;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import pfclab.analysis.Curves;
import pfclab.document.ColorRange;
import pfclab.document.Document;
import pfclab.document.Layer;
import pfclab.document.SlidePart;
import pfclab.document.ViewSettings;
import pfclab.render.ChartStyle;
import pfclab.render.chart.ChartNumbers;
import pfclab.render.chart.ChartOptions;
import pfclab.render.chart.HistoryCharts;
import pfclab.render.field.SpaceTime;
import pfclab.spectral.Grid;

/**
 * What is known of a run before its first frame is drawn, so that colours and axes can stay fixed.
 *
 * @param ranges one for each layer that is shown
 * @param curves needed only by a layout with charts
 */
public record SlideContent(
    Document document,
    Map<Layer, ColorRange.Fixed> ranges,
    TimeSpan span,
    Optional<Curves> curves,
    SpaceTime past) {
  Grid grid() {
    return document.scenario().grid();
  }

  public ViewSettings view() {
    return panes().get(0);
  }

  /** The view of each picture, with its range. */
  List<ViewSettings> panes() {
    return document
        .view()
        .on(grid())
        .withDifference(document.view().difference() && isComparison())
        .panes(document.variants().size() + 1)
        .stream()
        .map(view -> view.withRange(Objects.requireNonNull(ranges.get(view.layer()))))
        .toList();
  }

  /** Returns the numbers of a layout's charts, for a viewer that draws them itself. */
  public List<ChartNumbers> chartNumbers(Layout layout) {
    // In a stack only the top chart names the compared runs, and here each must stand alone.
    return layout.charts().stream()
        .map(series -> layout.withCharts(List.of(series)))
        .flatMap(
            alone ->
                charts(alone, span.chartOptions().forAudience(), layout.style()).numbers().stream())
        .toList();
  }

  HistoryCharts charts(Layout layout, ChartOptions options, ChartStyle style) {
    return new HistoryCharts(
        curves.orElseThrow(),
        document.scenario(),
        options
            .withKinds(layout.charts())
            .following(view().picks().grain())
            .withModifiedEnergy(
                layout.shows(SlidePart.MODIFIED_ENERGY) || document.isAboutTheScheme()),
        style);
  }

  boolean isComparison() {
    return !document.variants().isEmpty();
  }

  SlideContent showing(ViewSettings shot) {
    return new SlideContent(document.with(shot), ranges, span, curves, past);
  }
}
