package pfclab.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pfclab.movie.Export;
import pfclab.movie.Still;
import pfclab.render.slide.PixelSize;
import pfclab.storage.runs.Past;
import pfclab.storage.runs.Source;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code pfclab picture}. */
@Command(
    name = "picture",
    sortOptions = false,
    description = "Makes a still, a strip of snapshots, or the charts of a run, with no window.",
    footer = "%nExample: pfclab picture three-grains --at 20,100,200,400 --out strip.png")
final class PictureCommand extends ExportCommand {
  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "A .png, or an .svg for the charts alone.")
  private Path out;

  @Option(
      names = "--at",
      split = ",",
      paramLabel = "T",
      description =
          "The time. Several make a labelled strip. Default: the end time, or the time that a saved run shows.")
  private List<String> at = new ArrayList<>();

  @Option(
      names = "--size",
      paramLabel = "WxH",
      description =
          "In pixels, or 720p, 1080p, 4K or 8K. Default: 3840x2160, and for a strip only as high as it needs.")
  private @Nullable String size;

  @Option(names = "--charts-only", description = "Draws the charts without the field.")
  private boolean chartsOnly;

  @Option(names = "--log-time", description = "Gives the charts a logarithmic time axis.")
  private boolean logTime;

  @Override
  Path target() {
    return out;
  }

  @Override
  Export plan(Source input, LayoutOptions layout) {
    List<Double> times =
        at.isEmpty()
            ? List.of(savedTimeOrEnd(input, Past::shown))
            : at.stream().map(typed -> timeIn(input, "--at", typed)).toList();
    return new Still(
        Still.Kind.of(out, chartsOnly),
        layout.layout(input.document(), size == null ? PixelSize.ULTRA_HD : PixelSize.parse(size)),
        times,
        logTime,
        size == null);
  }
}
