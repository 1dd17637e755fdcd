package pfclab.movie;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import pfclab.document.Caption;
import pfclab.document.Document;
import pfclab.document.PixelSize;
import pfclab.document.ShotTrack;
import pfclab.movie.formats.FrameSink;
import pfclab.movie.formats.GifPalette;
import pfclab.movie.formats.GifSink;
import pfclab.movie.formats.Mp4Sink;
import pfclab.movie.formats.PngFolder;
import pfclab.render.Drawing;
import pfclab.render.image.Provenance;
import pfclab.render.slide.Layout;
import pfclab.render.slide.MovieRenderer;
import pfclab.render.slide.SlideContent;
import pfclab.render.slide.Title;
import pfclab.replay.ProgressMonitor;
import pfclab.replay.ReplaySampler;
import pfclab.replay.ReplaySource;
import pfclab.scenario.InvalidValueException;
import pfclab.simulation.MemoryBudget;
import pfclab.simulation.Snapshot;
import pfclab.spectral.Grid;
import pfclab.text.Decimal;

/** Films a run. Solving, drawing and encoding each have a thread. */
public final class Movie implements Export {
  private static final int LARGEST_SIDE = 8192;
  private static final int SNAPSHOTS_AHEAD = 4;
  private static final int FRAMES_AHEAD = 2;

  /** Besides the frames: the backdrop, and the field with the whole charts. */
  private static final int WORKING_IMAGES = 2;

  private final MovieFormat format;
  private final PixelSize asked;
  private final Layout layout;
  private final FrameClock clock;

  public Movie(MovieFormat format, Layout layout, FrameClock clock) {
    asked = layout.size();
    if (Math.max(asked.width(), asked.height()) > LARGEST_SIDE || !Mp4Sink.canHold(asked)) {
      throw new InvalidValueException(
          "size",
          asked.toString(),
          "must be at most 8K for a movie: no side over 8192, and no more pixels than 8192x4352");
    }
    if (format == MovieFormat.GIF && clock.fps() > GifSink.MOST_FPS) {
      throw new InvalidValueException(
          "fps", Decimal.exact(clock.fps()), "must be at most " + GifSink.MOST_FPS + " for a GIF");
    }
    this.format = format;
    this.layout = format == MovieFormat.MP4 ? layout.withSize(asked.madeEven()) : layout;
    this.clock = clock;
  }

  public Layout layout() {
    return layout;
  }

  public FrameClock clock() {
    return clock;
  }

  @Override
  public List<Double> anchors() {
    return List.of(clock.span().from(), clock.span().to());
  }

  @Override
  public List<String> notes(Document document) {
    List<String> notes =
        new ArrayList<>(Title.missingLetters(layout.title(), captionsOf(document)));
    if (!asked.equals(layout.size())) {
      notes.add("An MP4 needs even sides, so " + asked + " becomes " + layout.size() + ".");
    }
    if (format == MovieFormat.MP4) {
      Mp4Sink.playbackNote(layout.size(), clock.fps()).ifPresent(notes::add);
    }
    return notes;
  }

  @Override
  public void checkMemory(MemoryBudget budget, Grid grid) {
    Exports.checkMemory(
        layout.size(),
        FRAMES_AHEAD + WORKING_IMAGES + (format == MovieFormat.GIF ? 1 : 0),
        budget,
        grid);
  }

  @Override
  public void prepare(Path target) throws IOException {
    if (format == MovieFormat.FRAMES) {
      Exports.makeFolderFor(target);
      PngFolder.checkWritable(target);
    } else {
      Exports.checkWritable(target);
    }
    if (format == MovieFormat.MP4) {
      Mp4Sink.checkAvailable();
    }
  }

  @Override
  public void write(ReplaySource replay, Path target, ProgressMonitor monitor) throws IOException {
    film(replay, content -> open(target, content), monitor);
  }

  /** Opens a sink once the colours are known. */
  @FunctionalInterface
  interface SinkOpener {
    FrameSink open(SlideContent content) throws IOException;
  }

  FrameSink open(Path target, SlideContent content) throws IOException {
    Document document = content.document();
    Provenance provenance =
        Provenance.of(layout.title(), captionsOf(document), document, clock.span());
    return switch (format) {
      case MP4 -> new Mp4Sink(target, layout.size(), clock.fps(), provenance);
      case GIF ->
          new GifSink(
              target,
              layout.size(),
              clock.fps(),
              new GifPalette(content, layout.trackOf(document).views(), layout.style()),
              provenance);
      case FRAMES -> new PngFolder(target, clock.frames(), provenance);
    };
  }

  private List<Caption> captionsOf(Document document) {
    return layout
        .lessonOf(document)
        .captionsAt(exposuresOf(document).stream().mapToDouble(FrameClock.Exposure::time));
  }

  private List<FrameClock.Exposure> exposuresOf(Document document) {
    return clock.exposures(layout.lessonOf(document), layout.trackOf(document).holds());
  }

  void film(ReplaySource replay, SinkOpener opener, ProgressMonitor monitor) throws IOException {
    AtomicBoolean over = new AtomicBoolean();
    ProgressMonitor control =
        ProgressMonitor.of(
            (stage, fraction) -> monitor.advanced(ProgressMonitor.Stage.PREPARING, fraction),
            () -> over.get() || monitor.isCancelled(),
            monitor::warn);
    ReplaySampler sampler = new ReplaySampler(replay, control);
    ShotTrack track = layout.trackOf(replay.document());
    List<FrameClock.Exposure> exposures = exposuresOf(replay.document());
    SlideContent content =
        new RunSurvey(sampler, clock.span())
            .contentFor(
                exposures.stream().mapToDouble(FrameClock.Exposure::time).toArray(), track.views());
    MovieRenderer renderer = new MovieRenderer(layout, content);
    Grid grid = replay.document().scenario().grid();
    int moving = exposures.size();
    try (FrameSink sink = opener.open(content);
        Prefetcher<Snapshot> solved =
            new Prefetcher<>(
                "movie-solver",
                Stream.generate(() -> new Snapshot(grid)).limit(SNAPSHOTS_AHEAD).toList(),
                moving,
                (snapshot, frame) -> sampler.capture(exposures.get(frame).time(), 0, snapshot));
        Prefetcher<BufferedImage> drawn =
            new Prefetcher<>(
                "movie-renderer",
                Stream.generate(() -> Drawing.newImage(layout.size())).limit(FRAMES_AHEAD).toList(),
                moving,
                (image, frame) -> {
                  Snapshot snapshot = solved.take();
                  renderer.render(
                      snapshot,
                      track.at(exposures.get(frame).time(), exposures.get(frame).held()),
                      image);
                  solved.giveBack(snapshot);
                })) {
      encode(exposures, drawn, sink, monitor);
      sink.commit();
    } finally {
      // This stops the solver's thread if the movie ended early.
      over.set(true);
    }
  }

  private void encode(
      List<FrameClock.Exposure> exposures,
      Prefetcher<BufferedImage> drawn,
      FrameSink sink,
      ProgressMonitor monitor)
      throws IOException {
    double written = 0;
    for (FrameClock.Exposure exposure : exposures) {
      BufferedImage image = drawn.take();
      for (int repeat = 0; repeat < exposure.frames(); repeat++) {
        sink.write(image);
        if (monitor.isCancelled()) {
          throw new CancellationException();
        }
        monitor.advanced(ProgressMonitor.Stage.FILMING, ++written / clock.frames());
      }
      drawn.giveBack(image);
    }
  }
}
