package pfclab.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pfclab.document.Camera;
import pfclab.document.Document;
import pfclab.document.MovieChoices;
import pfclab.document.PixelSize;
import pfclab.document.SlidePart;
import pfclab.document.ViewKey;
import pfclab.movie.AtomList;
import pfclab.movie.Export;
import pfclab.movie.LayerNumbers;
import pfclab.movie.PhasePicture;
import pfclab.movie.Still;
import pfclab.render.slide.Layout;
import pfclab.render.slide.Print;
import pfclab.storage.files.BadInputException;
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
      description =
          "A .png, an .svg for the charts alone, an .npy for the layer's numbers, or an .xyz for the atoms.")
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

  @Option(
      names = "--labels",
      description = "Labels a strip's snapshots (a), (b), (c), and so their times on the charts.")
  private boolean labels;

  @Option(
      names = "--width-mm",
      paramLabel = "MM",
      description = "The width that the picture has on paper.")
  private @Nullable String printedWidth;

  @Option(
      names = "--font-size",
      paramLabel = "POINTS",
      description = "The size of the type at that width. Default: 8.")
  private @Nullable String fontSize;

  @Override
  String[] unusedSections(LayoutOptions layout) {
    return new String[] {"shot", "movie", ViewKey.SPEED.path()};
  }

  /** A picture takes nothing from the [movie]. */
  @Override
  Document taken(Document document) {
    return document
        .with(MovieChoices.USUAL)
        .with(document.view().withCamera(Camera.WHOLE).withCharts(List.of()));
  }

  @Override
  Path target() {
    return out;
  }

  @Override
  Export plan(Source input) {
    boolean phases = asksForThePhases();
    List<Double> times =
        at.isEmpty()
            ? List.of(
                phases
                    ? input.past().map(Past::shown).orElse(0.0)
                    : savedTimeOrEnd(input, Past::shown))
            : at.stream().map(typed -> timeIn(input, "--at", typed)).toList();
    boolean atoms = AtomList.isAskedFor(out);
    if ((atoms || LayerNumbers.isAskedFor(out)) && !phases) {
      if (times.size() > 1) {
        throw new BadInputException(
            "--at "
                + String.join(",", at)
                + " must be one time, for "
                + (atoms ? "the atoms" : "the numbers of a layer"));
      }
      return atoms
          ? new AtomList(times.get(0))
          : new LayerNumbers(times.get(0), input.document().view());
    }
    Still.Kind kind = Still.Kind.of(out, chartsOnly);
    if (fontSize != null && printedWidth == null) {
      throw new BadInputException(
          "--font-size " + fontSize + " needs --width-mm, the width on paper");
    }
    Optional<Print> print =
        Optional.ofNullable(printedWidth)
            .map(
                typed ->
                    new Print(
                        Typed.number("--width-mm", typed),
                        fontSize == null
                            ? Print.USUAL_POINTS
                            : Typed.number("--font-size", fontSize)));
    PixelSize pixels =
        size != null
            ? PixelSize.parse(size)
            : print.isPresent() && times.size() > 1 ? Print.PAGE_OF_A_STRIP : PixelSize.ULTRA_HD;
    Layout page = Layout.of(input.document()).withSize(pixels).printed(print);
    if (phases) {
      return new PhasePicture(kind, page, times, input.document());
    }
    return new Still(
        kind, labels ? page.showing(SlidePart.LABELS) : page, times, logTime, size == null);
  }
}
