package pfclab.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import pfclab.document.Document;
import pfclab.document.MovieChoices;
import pfclab.document.PixelSize;
import pfclab.document.SlidePart;
import pfclab.document.ViewKey;
import pfclab.movie.Export;
import pfclab.movie.FrameClock;
import pfclab.movie.LessonPage;
import pfclab.movie.Movie;
import pfclab.movie.MovieFormat;
import pfclab.render.slide.Layout;
import pfclab.render.slide.TimeSpan;
import pfclab.storage.files.BadInputException;
import pfclab.storage.runs.Past;
import pfclab.storage.runs.Source;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code pfclab movie}. */
@Command(
    name = "movie",
    sortOptions = false,
    description = "Makes a movie of a run, with no window.",
    footer =
        "%nWhat is not named here is taken from the scenario's [movie].%nExample: pfclab movie three-grains --to 400 --charts --out growth.mp4")
final class MovieCommand extends ExportCommand {
  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description =
          "An .mp4, a .gif, an .html page with the whole lesson, or a folder for numbered PNGs.")
  private Path out;

  @Option(
      names = "--size",
      paramLabel = "WxH",
      description = "In pixels, up to 8K, or 720p, 1080p, 4K or 8K. Default: 1920x1080.")
  private @Nullable String size;

  @Option(names = "--fps", paramLabel = "N", description = "Frames a second. Default: 30.")
  private @Nullable String fps;

  @Option(
      names = "--duration",
      paramLabel = "SECONDS",
      description = "The movie's length. Default: 20.")
  private @Nullable String duration;

  @Option(
      names = "--from",
      paramLabel = "T",
      description = "The time of the first frame. Default: 0.")
  private @Nullable String from;

  @Option(
      names = "--to",
      paramLabel = "T",
      description =
          "The time of the last frame. Default: the end time, or as far as a saved run got.")
  private @Nullable String to;

  @Option(
      names = "--hold",
      paramLabel = "SECONDS",
      description = "Rests on the last frame for this much of the duration. Default: 0.")
  private @Nullable String hold;

  @Option(
      names = "--log-time",
      description = "A logarithmic clock, which starts slowly and speeds up. It suits coarsening.")
  private boolean logTime;

  @Override
  Path target() {
    return out;
  }

  @Override
  String[] unusedSections(LayoutOptions layout) {
    return layout.isNamed(SlidePart.SHOTS)
        ? new String[] {"shot", ViewKey.SPEED.path()}
        : new String[] {ViewKey.SPEED.path()};
  }

  @Override
  Export plan(Source input) {
    if (asksForThePhases()) {
      throw new BadInputException("--chart phases is for a still: use picture with --charts-only");
    }
    Document document = input.document();
    MovieChoices.Timing saved = document.movie().timing();
    double reached = savedTimeOrEnd(input, Past::reached);
    double last =
        to != null
            ? timeIn(input, "--to", to)
            : saved.to().orElse(reached > 0 ? reached : document.scenario().end());
    FrameClock clock =
        new FrameClock(
            new TimeSpan(
                from != null ? timeIn(input, "--from", from) : saved.from(),
                last,
                logTime || saved.logarithmic()),
            numberOr("--fps", fps, saved.fps()),
            numberOr("--duration", duration, saved.duration()),
            numberOr("--hold", hold, saved.hold()));
    Layout layout =
        Layout.of(document)
            .withSize(size == null ? document.movie().size() : PixelSize.parse(size));
    return LessonPage.isNamedBy(out)
        ? new LessonPage(layout, clock)
        : new Movie(MovieFormat.of(out), layout, clock);
  }

  private static double numberOr(String option, @Nullable String typed, double saved) {
    return typed == null ? saved : Typed.number(option, typed);
  }
}
