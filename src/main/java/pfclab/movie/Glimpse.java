package pfclab.movie;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import pfclab.render.FrameRenderer;
import pfclab.render.Snapshot;
import pfclab.render.SpaceTime;
import pfclab.render.Trail;
import pfclab.render.chart.Curves;
import pfclab.render.slide.ChartSheet;
import pfclab.render.slide.Layout;
import pfclab.render.slide.SlideRenderer;
import pfclab.render.slide.Stretch;
import pfclab.render.slide.Subject;
import pfclab.scenario.Scenario;
import pfclab.scenario.Schedule;
import pfclab.storage.ColorRange;
import pfclab.storage.Document;

/**
 * The moment on screen, for quick previews of an export. It solves nothing, so its axes and its
 * colour range cover only what the run has reached.
 */
public record Glimpse(Document document, Snapshot snapshot, Curves curves, List<Trail> trails) {
  /** Enough times to find the widest colour range. */
  private static final int SAMPLES = 64;

  public BufferedImage frameOf(Layout layout, Stretch stretch) {
    return SlideRenderer.still(layout, subject(stretch), snapshot);
  }

  public BufferedImage chartsOf(Layout layout, Stretch stretch) {
    return new ChartSheet(layout, subject(stretch)).toImage();
  }

  private Subject subject(Stretch stretch) {
    CurveCutter cutter = new CurveCutter(stretch);
    curves.rows().forEach(cutter::add);
    boolean steadied =
        document.view().range() == ColorRange.Fitted.CRYSTAL && stretch.from() < stretch.to();
    return new Subject(
        document,
        steadied ? crystalRange(stretch) : new FrameRenderer().rangeOf(snapshot, document.view()),
        stretch,
        Optional.of(cutter.curves().with(curves.tallies()).comparing(curves.compared())),
        new SpaceTime(trails, stretch.chartsFrom(), stretch.to()));
  }

  private ColorRange.Fixed crystalRange(Stretch stretch) {
    Scenario scenario = document.scenario();
    Schedule schedule =
        Schedule.startingWith(
                scenario.settings(), curves.rows().get(0).mass().total() / scenario.grid().volume())
            .through(scenario.timeline().edits(), stretch.from());
    return SteadyRange.ofCrystal(
        document, schedule, new FrameClock(stretch, SAMPLES, 1, 0).times().toArray());
  }
}
