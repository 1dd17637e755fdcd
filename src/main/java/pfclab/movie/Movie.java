package pfclab.movie;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import pfclab.document.Caption;
import pfclab.document.Document;
import pfclab.document.PixelSize;
import pfclab.document.ShotTrack;
import pfclab.movie.formats.FrameSink;
import pfclab.movie.formats.GifPalette;
import pfclab.movie.formats.GifSink;
import pfclab.movie.formats.Mp4Sink;
import pfclab.movie.formats.PngFolder;
import pfclab.render.image.Provenance;
import pfclab.render.slide.Layout;
import pfclab.render.slide.SlideContent;
import pfclab.render.slide.Title;
import pfclab.replay.ProgressMonitor;
import pfclab.replay.ReplaySource;
import pfclab.scenario.InvalidValueException;
import pfclab.simulation.MemoryBudget;
import pfclab.spectral.Grid;
import pfclab.text.Decimal;

/** A run as an MP4, a GIF or numbered frames. */
public final class Movie implements Export {
  private static final int LARGEST_SIDE = 8192;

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
    Exports.checkMemory(layout.size(), Filming.IMAGES, budget, grid);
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

  FrameSink open(Path target, SlideContent content) throws IOException {
    Document document = content.document();
    Provenance provenance =
        Provenance.of(layout.title(), captionsOf(document), document, clock.span());
    return switch (format) {
      case MP4 ->
          new Mp4Sink(
              target, layout.size(), clock.fps(), filmingOf(document).quality(), provenance);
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
    return layout.lessonOf(document).captionsAt(filmingOf(document).times());
  }

  private Filming filmingOf(Document document) {
    ShotTrack track = layout.trackOf(document);
    return new Filming(
        layout, clock.span(), track, clock.exposures(layout.lessonOf(document), track.holds()));
  }

  void film(ReplaySource replay, Filming.SinkOpener opener, ProgressMonitor monitor)
      throws IOException {
    filmingOf(replay.document()).film(replay, List.of(), (snapshot, frame) -> {}, opener, monitor);
  }
}
