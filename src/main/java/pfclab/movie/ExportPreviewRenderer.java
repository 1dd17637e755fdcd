package pfclab.movie;

import java.awt.image.BufferedImage;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import pfclab.analysis.Curves;
import pfclab.document.ColorRange;
import pfclab.document.Document;
import pfclab.document.Layer;
import pfclab.document.ShotTrack;
import pfclab.document.ViewSettings;
import pfclab.render.Drawing;
import pfclab.render.field.FrameRenderer;
import pfclab.render.field.LineSample;
import pfclab.render.field.SpaceTime;
import pfclab.render.slide.ChartSheet;
import pfclab.render.slide.Layout;
import pfclab.render.slide.MovieRenderer;
import pfclab.render.slide.SlideContent;
import pfclab.render.slide.TimeSpan;
import pfclab.scenario.Scenario;
import pfclab.scenario.Schedule;
import pfclab.simulation.HistoryRow;
import pfclab.simulation.Snapshot;

/**
 * The moment on screen, for quick previews of an export. It solves nothing, so its axes and its
 * colour range cover only what the run has reached.
 */
public record ExportPreviewRenderer(
    Document document, Snapshot snapshot, Curves curves, List<LineSample> lineSamples) {
  /** Enough times to find the widest colour range. */
  private static final int SAMPLES = 64;

  /** With no blend, it shows the document's own view. */
  public BufferedImage frameOf(Layout layout, TimeSpan span, Optional<ShotTrack.Blend> shot) {
    ShotTrack.Blend blend = shot.orElse(ShotTrack.Blend.of(layout.trackOf(document).first()));
    BufferedImage image = Drawing.newImage(layout.size());
    new MovieRenderer(layout, content(span, List.of(blend.from(), blend.to())))
        .render(snapshot, blend, image);
    return image;
  }

  public BufferedImage chartsOf(Layout layout, TimeSpan span) {
    return new ChartSheet(layout, content(span, List.of(layout.trackOf(document).first())))
        .toImage();
  }

  private SlideContent content(TimeSpan span, List<ViewSettings> shown) {
    RowCollector rows = new RowCollector(span);
    curves.rows().forEach(rows::add);
    Map<Layer, ColorRange.Fixed> ranges = new EnumMap<>(Layer.class);
    for (ViewSettings view : SteadyRange.viewsOf(document.view(), shown)) {
      boolean steadied = view.range() == ColorRange.Fitted.CRYSTAL && span.from() < span.to();
      ranges.put(
          view.layer(),
          IntStream.range(0, snapshot.runs().size())
              .mapToObj(
                  run ->
                      steadied
                          ? crystalRange(run, view, span)
                          : new FrameRenderer().rangeOf(snapshot.runs().get(run), view))
              .reduce(ColorRange.Fixed::union)
              .orElseThrow());
    }
    return new SlideContent(
        document,
        ranges,
        span,
        Optional.of(rows.curves().with(curves.sampled()).comparing(curves.compared())),
        new SpaceTime(lineSamples, span.chartsFrom(), span.to()));
  }

  private ColorRange.Fixed crystalRange(int run, ViewSettings view, TimeSpan span) {
    Scenario scenario = document.runs().get(run);
    Snapshot field = snapshot.runs().get(run);
    HistoryRow.Mass mass =
        (run == 0 ? curves.rows() : curves.compared().get(run).rows()).get(0).mass();
    // The first row cannot tell the walls' mass from the crystal's, and the field on screen can.
    double mean =
        field.mean() != field.boxMean()
            ? field.mean()
            : mass.total() / mass.volumeRatio() / scenario.grid().volume();
    Schedule schedule =
        Schedule.startingWith(scenario.settings(), mean)
            .through(scenario.timeline().edits(), span.from());
    return SteadyRange.ofCrystal(
        document.withVariants(List.of()).with(scenario).with(view),
        schedule,
        new FrameClock(span, SAMPLES, 1, 0).times().toArray());
  }
}
