package pfclab.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import pfclab.movie.Export;
import pfclab.movie.FrameClock;
import pfclab.movie.Movie;
import pfclab.movie.MovieFormat;
import pfclab.render.slide.PixelSize;
import pfclab.render.slide.TimeSpan;
import pfclab.storage.runs.Past;
import pfclab.storage.runs.Source;
import pfclab.text.Decimal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code pfclab movie}. */
@Command(
    name = "movie",
    sortOptions = false,
    description = "Makes a movie of a run, with no window.",
    footer = "%nExample: pfclab movie three-grains --to 400 --charts --out growth.mp4")
final class MovieCommand extends ExportCommand {
  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "An .mp4, a .gif, or a folder for numbered PNGs.")
  private Path out;

  @Option(
      names = "--size",
      paramLabel = "WxH",
      description = "In pixels, up to 8K, or 720p, 1080p, 4K or 8K. Default: 1920x1080.")
  private String size = PixelSize.FULL_HD.toString();

  @Option(names = "--fps", paramLabel = "N", description = "Frames a second. Default: 30.")
  private String fps = Decimal.exact(FrameClock.USUAL_FPS);

  @Option(
      names = "--duration",
      paramLabel = "SECONDS",
      description = "The movie's length. Default: 20.")
  private String duration = Decimal.exact(FrameClock.USUAL_DURATION);

  @Option(
      names = "--from",
      paramLabel = "T",
      description = "The time of the first frame. Default: 0.")
  private String from = "0";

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
  private String hold = "0";

  @Option(
      names = "--log-time",
      description = "A logarithmic clock, which starts slowly and speeds up. It suits coarsening.")
  private boolean logTime;

  @Override
  Path target() {
    return out;
  }

  @Override
  Export plan(Source input, LayoutOptions layout) {
    double reached = savedTimeOrEnd(input, Past::reached);
    double last =
        to != null
            ? timeIn(input, "--to", to)
            : reached > 0 ? reached : input.document().scenario().end();
    FrameClock clock =
        new FrameClock(
            new TimeSpan(timeIn(input, "--from", from), last, logTime),
            Typed.number("--fps", fps),
            Typed.number("--duration", duration),
            Typed.number("--hold", hold));
    return new Movie(
        MovieFormat.of(out), layout.layout(input.document(), PixelSize.parse(size)), clock);
  }
}
