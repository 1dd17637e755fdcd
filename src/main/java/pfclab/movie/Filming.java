package pfclab.movie;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import pfclab.analysis.Series;
import pfclab.document.ShotTrack;
import pfclab.document.ViewSettings;
import pfclab.movie.formats.FrameSink;
import pfclab.movie.formats.VideoQuality;
import pfclab.render.Drawing;
import pfclab.render.slide.Layout;
import pfclab.render.slide.MovieRenderer;
import pfclab.render.slide.SlideContent;
import pfclab.render.slide.TimeSpan;
import pfclab.replay.ProgressMonitor;
import pfclab.replay.ReplaySampler;
import pfclab.replay.ReplaySource;
import pfclab.simulation.Snapshot;
import pfclab.spectral.Grid;

/** Draws the frames of a run for a sink. Solving, drawing and encoding each have a thread. */
record Filming(Layout layout, TimeSpan span, ShotTrack track, List<FrameClock.Exposure> exposures) {
  private static final int SNAPSHOTS_AHEAD = 4;
  private static final int FRAMES_AHEAD = 2;

  /**
   * The images in memory at once: the frames, the backdrop, the field with the whole charts, and
   * what the sink keeps.
   */
  static final int IMAGES = FRAMES_AHEAD + 3;

  /** Opens a sink once the colours and the curves are known. */
  @FunctionalInterface
  interface SinkOpener {
    FrameSink open(SlideContent content) throws IOException;
  }

  DoubleStream times() {
    return exposures.stream().mapToDouble(FrameClock.Exposure::time);
  }

  /** A movie counts as having a moving camera if most of its pictures are taken from new places. */
  VideoQuality quality() {
    long places =
        exposures.stream()
            .map(exposure -> track.at(exposure.time(), exposure.held()).to())
            .map(view -> List.of(view.camera(), view.view3d()))
            .distinct()
            .count();
    return 2 * places > exposures.size() + 1
        ? VideoQuality.MOVING_CAMERA
        : VideoQuality.STILL_CAMERA;
  }

  /**
   * Films a run, and commits the sink.
   *
   * @param moreCharts charts that the frames do not draw, but whose curves the sink's opener needs
   * @param onDrawn hears of each exposure's snapshot and frame, in order, on the thread that draws
   */
  void film(
      ReplaySource replay,
      List<Series> moreCharts,
      BiConsumer<Snapshot, BufferedImage> onDrawn,
      SinkOpener opener,
      ProgressMonitor monitor)
      throws IOException {
    AtomicBoolean over = new AtomicBoolean();
    ProgressMonitor control =
        ProgressMonitor.of(
            (stage, fraction) -> monitor.advanced(ProgressMonitor.Stage.PREPARING, fraction),
            () -> over.get() || monitor.isCancelled(),
            monitor::warn);
    ReplaySampler sampler = new ReplaySampler(replay, control);
    List<ViewSettings> surveyed = new ArrayList<>(track.views());
    surveyed.add(track.first().withCharts(moreCharts));
    SlideContent content = new RunSurvey(sampler, span).contentFor(times().toArray(), surveyed);
    MovieRenderer renderer = new MovieRenderer(layout, content);
    Grid grid = replay.document().scenario().grid();
    try (Prefetcher<Snapshot> solved =
            new Prefetcher<>(
                "movie-solver",
                Stream.generate(() -> new Snapshot(grid)).limit(SNAPSHOTS_AHEAD).toList(),
                exposures.size(),
                (snapshot, frame) -> sampler.capture(exposures.get(frame).time(), 0, snapshot));
        FrameSink sink = opener.open(content);
        Prefetcher<BufferedImage> drawn =
            new Prefetcher<>(
                "movie-renderer",
                Stream.generate(() -> Drawing.newImage(layout.size())).limit(FRAMES_AHEAD).toList(),
                exposures.size(),
                (image, frame) -> {
                  Snapshot snapshot = solved.take();
                  FrameClock.Exposure exposure = exposures.get(frame);
                  renderer.render(snapshot, track.at(exposure.time(), exposure.held()), image);
                  onDrawn.accept(snapshot, image);
                  solved.giveBack(snapshot);
                })) {
      encode(drawn, sink, monitor);
      sink.commit();
    } finally {
      // This stops the solver's thread if the movie ended early.
      over.set(true);
    }
  }

  private void encode(Prefetcher<BufferedImage> drawn, FrameSink sink, ProgressMonitor monitor)
      throws IOException {
    int frames = exposures.stream().mapToInt(FrameClock.Exposure::frames).sum();
    double written = 0;
    for (FrameClock.Exposure exposure : exposures) {
      BufferedImage image = drawn.take();
      for (int repeat = 0; repeat < exposure.frames(); repeat++) {
        sink.write(image);
        if (monitor.isCancelled()) {
          throw new CancellationException();
        }
        monitor.advanced(ProgressMonitor.Stage.FILMING, ++written / frames);
      }
      drawn.giveBack(image);
    }
  }
}
