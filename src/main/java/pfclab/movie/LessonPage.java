package pfclab.movie;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import pfclab.analysis.Series;
import pfclab.document.Caption;
import pfclab.document.Document;
import pfclab.document.Lesson;
import pfclab.document.PixelSize;
import pfclab.document.ShotTrack;
import pfclab.document.SlidePart;
import pfclab.document.ViewPart;
import pfclab.document.ViewSettings;
import pfclab.movie.formats.FrameSink;
import pfclab.movie.formats.Mp4Sink;
import pfclab.movie.formats.VideoQuality;
import pfclab.movie.page.PageContent;
import pfclab.movie.page.PageFrame;
import pfclab.movie.page.PageWriter;
import pfclab.movie.page.Poster;
import pfclab.render.Viewport;
import pfclab.render.chart.ChartNumbers;
import pfclab.render.image.Provenance;
import pfclab.render.slide.Layout;
import pfclab.render.slide.Print;
import pfclab.render.slide.PrintedValue;
import pfclab.render.slide.TimeSpan;
import pfclab.replay.ProgressMonitor;
import pfclab.replay.ReplaySource;
import pfclab.scenario.InvalidValueException;
import pfclab.scenario.Scenario;
import pfclab.simulation.MemoryBudget;
import pfclab.spectral.Grid;
import pfclab.storage.files.StagedFile;
import pfclab.text.Decimal;

/**
 * A lesson as one web page. Its movie holds only the picture, since the words and the charts read
 * better as parts of the page, which can wrap on a phone and be spoken.
 */
public final class LessonPage implements Export {
  private static final int MOST_SECONDS = 600;
  private static final int MOST_FPS = 60;
  private static final double HIGHEST_PICTURE = 900;
  private static final double WIDEST_PICTURE = 1600;

  /** Base64 makes these bytes 12 MB, which a school's mail still takes. */
  private static final double MOVIE_BYTES = 9e6;

  /** A long movie gets more bytes than that, or its atoms would smear. */
  private static final double LEAST_BITS_PER_SECOND = 1.5e6;

  /** The picture's type is sized as if on paper as wide as a phone, so that it reads on one. */
  private static final Print TYPE = new Print(100, 8);

  /** The share of a picture's width that a colour bar and the margins take. */
  private static final double LEGEND_SHARE = 0.2;

  private final Layout layout;
  private final FrameClock clock;

  public LessonPage(Layout layout, FrameClock clock) {
    if (clock.duration() > MOST_SECONDS) {
      throw new InvalidValueException(
          "duration",
          Decimal.exact(clock.duration()),
          "must be at most " + MOST_SECONDS + " seconds for a web page");
    }
    if (clock.fps() > MOST_FPS) {
      throw new InvalidValueException(
          "fps", Decimal.exact(clock.fps()), "must be at most " + MOST_FPS + " for a web page");
    }
    this.layout = layout;
    // The page stays on its last picture by itself.
    this.clock = new FrameClock(clock.span(), clock.fps(), clock.movingFrames() / clock.fps(), 0);
  }

  public static boolean isNamedBy(Path target) {
    return List.of(".html", ".htm").contains(Exports.extensionOf(target));
  }

  @Override
  public List<String> notes(Document document) {
    return layout.shows(SlidePart.NOTES) && !document.notes().isBlank()
        ? List.of("The page has the lesson's notes.")
        : List.of();
  }

  @Override
  public void checkMemory(MemoryBudget budget, Grid grid) {
    Exports.checkMemory(room(), Filming.IMAGES, budget, grid);
  }

  @Override
  public void prepare(Path target) throws IOException {
    Exports.checkWritable(target);
    Mp4Sink.checkAvailable();
  }

  @Override
  public List<Double> anchors() {
    return List.of(clock.span().from(), clock.span().to());
  }

  @Override
  public void write(ReplaySource replay, Path target, ProgressMonitor monitor) throws IOException {
    Document document = replay.document();
    Filming filming = filmingOf(document);
    Layout charted = layout.withCharts(chartsOf(document));
    List<PrintedValue> printed = PrintedValue.of(charted, document, clock.span());
    List<PageFrame> pictures = new ArrayList<>();
    List<ChartNumbers> charts = new ArrayList<>();
    CompletableFuture<Poster> poster = new CompletableFuture<>();
    Path movie = target.toAbsolutePath().resolveSibling(StagedFile.temporaryName());
    try {
      filming.film(
          replay,
          charted.charts(),
          (snapshot, frame) -> {
            if (pictures.isEmpty()) {
              poster.complete(Poster.of(frame));
            }
            pictures.add(PageFrame.of(snapshot, printed));
          },
          content -> {
            charts.addAll(content.chartNumbers(charted));
            return openMovie(movie, filming.layout().size());
          },
          monitor);
      List<PageFrame> frames = new ArrayList<>();
      for (int i = 0; i < pictures.size(); i++) {
        frames.addAll(Collections.nCopies(filming.exposures().get(i).frames(), pictures.get(i)));
      }
      PageContent page =
          new PageContent(
              handoutOf(document),
              layout.dark(),
              filming.layout().size(),
              clock.fps(),
              poster.join(),
              frames,
              charts);
      StagedFile.replace(target, output -> new PageWriter(page).write(movie, output));
    } finally {
      Files.deleteIfExists(movie);
    }
  }

  private FrameSink openMovie(Path file, PixelSize size) throws IOException {
    double bitRate = Math.max(LEAST_BITS_PER_SECOND, Byte.SIZE * MOVIE_BYTES / clock.duration());
    return new Mp4Sink(
        file, size, clock.fps(), VideoQuality.keepingTo(bitRate), new Provenance("", ""));
  }

  /** Returns the lesson that the page shows and offers, with no words that were left out. */
  private Document handoutOf(Document document) {
    return document
        .sayingOnly(layout.title(), captionsOf(document))
        .withNotes(layout.shows(SlidePart.NOTES) ? document.notes() : "")
        .asHandout();
  }

  /** Returns the captions that show at any time in the page's stretch, however briefly. */
  private List<Caption> captionsOf(Document document) {
    Lesson lesson = layout.lessonOf(document);
    TimeSpan span = clock.span();
    return lesson.captionsAt(
        DoubleStream.concat(
                DoubleStream.of(span.from()), lesson.captions().stream().mapToDouble(Caption::at))
            .filter(time -> time >= span.from() && time <= span.to()));
  }

  /** Returns the movie's charts, and those that the lesson and its shots show. */
  private List<Series> chartsOf(Document document) {
    Scenario scenario = document.scenario();
    List<Series> asked =
        Stream.concat(
                layout.trackOf(document).views().stream().map(ViewSettings::charts),
                Stream.of(document.lesson().setup().charts()))
            .flatMap(List::stream)
            .filter(series -> series.suits(scenario))
            .toList();
    return asked.isEmpty() ? List.of(Series.ENERGY, Series.SOLID) : asked;
  }

  private Filming filmingOf(Document document) {
    ShotTrack shots = layout.trackOf(document);
    ShotTrack track =
        new ShotTrack(
            shots.shots().stream().map(shot -> shot.without(Set.of(ViewPart.CHART))).toList(),
            shots.first().withCharts(List.of()),
            shots.grid());
    Layout picture =
        new Layout(
                pictureSize(track, document.runs().size()),
                layout.dark(),
                "",
                layout.labels(),
                List.of(),
                Optional.of(TYPE))
            .without(SlidePart.TIME)
            .without(SlidePart.PARAMETERS)
            .without(SlidePart.CAPTIONS);
    return new Filming(
        picture,
        clock.span(),
        track,
        clock.exposuresStoppingAt(layout.lessonOf(document), track.holds()));
  }

  private PixelSize room() {
    return new PixelSize(
        (int) Math.min(WIDEST_PICTURE, layout.size().width()),
        (int) Math.min(HIGHEST_PICTURE, layout.size().height()));
  }

  /** The movie takes the shape of its widest view, so that a phone gives all its width to it. */
  private PixelSize pictureSize(ShotTrack track, int runs) {
    int panes =
        track.views().stream().mapToInt(view -> view.panes(runs).size()).max().orElseThrow();
    Grid grid = track.grid();
    double legends = runs > 1 ? 1 : panes;
    double fields = panes * grid.length(0) / Viewport.planeHeight(grid);
    double ratio = Math.max(1, Math.min(2, fields / (1 - legends * LEGEND_SHARE)));
    return PixelSize.ofShape(ratio, PixelSize.FULL_HD.height())
        .fittedInto(room().width(), room().height())
        .madeEven();
  }
}
