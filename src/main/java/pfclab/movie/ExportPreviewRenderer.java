package pfclab.movie;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import pfclab.analysis.Curves;
import pfclab.document.ColorRange;
import pfclab.document.Document;
import pfclab.render.field.FrameRenderer;
import pfclab.render.field.LineSample;
import pfclab.render.field.SpaceTime;
import pfclab.render.slide.ChartSheet;
import pfclab.render.slide.Layout;
import pfclab.render.slide.SlideContent;
import pfclab.render.slide.SlideRenderer;
import pfclab.render.slide.TimeSpan;
import pfclab.scenario.Scenario;
import pfclab.scenario.Schedule;
import pfclab.simulation.Snapshot;

/**
 * The moment on screen, for quick previews of an export. It solves nothing, so its axes and its
 * colour range cover only what the run has reached.
 */
public record ExportPreviewRenderer(
    Document document, Snapshot snapshot, Curves curves, List<LineSample> lineSamples) {
  /** Enough times to find the widest colour range. */
  private static final int SAMPLES = 64;

  public BufferedImage frameOf(Layout layout, TimeSpan span) {
    return SlideRenderer.still(layout, content(span), snapshot);
  }

  public BufferedImage chartsOf(Layout layout, TimeSpan span) {
    return new ChartSheet(layout, content(span)).toImage();
  }

  private SlideContent content(TimeSpan span) {
    RowCollector rows = new RowCollector(span);
    curves.rows().forEach(rows::add);
    boolean steadied =
        document.view().range() == ColorRange.Fitted.CRYSTAL && span.from() < span.to();
    return new SlideContent(
        document,
        steadied ? crystalRange(span) : new FrameRenderer().rangeOf(snapshot, document.view()),
        span,
        Optional.of(rows.curves().with(curves.sampled()).comparing(curves.compared())),
        new SpaceTime(lineSamples, span.chartsFrom(), span.to()));
  }

  private ColorRange.Fixed crystalRange(TimeSpan span) {
    Scenario scenario = document.scenario();
    Schedule schedule =
        Schedule.startingWith(
                scenario.settings(), curves.rows().get(0).mass().total() / scenario.grid().volume())
            .through(scenario.timeline().edits(), span.from());
    return SteadyRange.ofCrystal(
        document, schedule, new FrameClock(span, SAMPLES, 1, 0).times().toArray());
  }
}
