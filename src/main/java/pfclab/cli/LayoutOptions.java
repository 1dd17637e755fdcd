package pfclab.cli;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pfclab.analysis.Series;
import pfclab.document.Camera;
import pfclab.document.Document;
import pfclab.document.MovieChoices;
import pfclab.document.SlidePart;
import pfclab.document.ViewPart;
import pfclab.document.ViewSettings;
import pfclab.scenario.Point;
import pfclab.scenario.Scenario;
import pfclab.spectral.Grid;
import pfclab.storage.files.BadInputException;
import pfclab.text.Spelling;
import picocli.CommandLine.Option;

/** The options that {@code movie} and {@code picture} share. */
final class LayoutOptions {
  @Option(names = "--charts", description = "Adds the charts of energy, mass drift and step size.")
  private boolean charts;

  @Option(
      names = "--chart",
      split = ",",
      paramLabel = "NAME",
      completionCandidates = ChartNames.class,
      description =
          "Adds only these charts: ${COMPLETION-CANDIDATES}. In a picture with --charts-only, phases draws the phase diagram.")
  private List<String> chartNames = new ArrayList<>();

  @Option(names = "--title", paramLabel = "TEXT", description = "In place of the scenario's title.")
  private @Nullable String title;

  @Option(names = "--no-title", description = "Leaves out the title.")
  private boolean noTitle;

  @Option(names = "--no-time", description = "Leaves out the time stamp.")
  private boolean noTime;

  @Option(names = "--no-parameters", description = "Leaves out the current parameters.")
  private boolean noParameters;

  @Option(
      names = {"--no-color-bar", "--no-colour-bar"},
      description = "Leaves out the colour bar.")
  private boolean noColorBar;

  @Option(names = "--no-captions", description = "Leaves out a lesson's captions and pauses.")
  private boolean noCaptions;

  @Option(names = "--no-shots", description = "Leaves out a lesson's shots.")
  private boolean noShots;

  @Option(
      names = "--no-notes",
      description = "Leaves a lesson's notes out of a web page, and out of the scenario in it.")
  private boolean noNotes;

  @Option(
      names = "--modified-energy",
      description = "Draws it beside the energy, as lessons about the scheme do.")
  private boolean modifiedEnergy;

  @Option(
      names = "--bare",
      description = "Leaves out all text and the colour bar, so that the field fills the picture.")
  private boolean bare;

  @Option(names = "--scale-bar", description = "Adds a scale bar, in atomic spacings.")
  private boolean scaleBar;

  @Option(names = "--light", description = "A light ground in place of the dark one.")
  private boolean light;

  @Option(names = "--zoom", paramLabel = "FACTOR", description = "Magnifies the field. Default: 1.")
  private @Nullable String zoom;

  @Option(
      names = {"--center", "--centre"},
      split = ",",
      paramLabel = "X,Y",
      hideParamSyntax = true,
      description = "The place in the middle of the picture. Default: the middle of the box.")
  private List<String> center = new ArrayList<>();

  /** Returns the document with these options. It keeps whatever they do not name. */
  Document over(Document document) {
    MovieChoices saved = document.movie();
    ViewSettings view = document.view();
    Scenario scenario = document.scenario();
    Set<SlidePart> parts =
        Stream.of(SlidePart.values())
            .filter(part -> isNamed(part) ? !part.isUsual() : saved.parts().contains(part))
            .collect(Collectors.toSet());
    List<Series> named =
        chartNames.stream()
            .filter(name -> !name.isBlank() && !isThePhases(name))
            .map(name -> Series.chartNamed(name, scenario))
            .distinct()
            .toList();
    Camera camera =
        new Camera(
            zoom == null ? view.camera().zoom() : Typed.number("--zoom", zoom),
            center.isEmpty() ? view.camera().center() : Optional.of(centerIn(scenario.grid())));
    return document
        .with(
            view.withCamera(camera)
                .withCharts(!named.isEmpty() ? named : charts ? Series.USUAL : view.charts()))
        .with(
            saved
                .withParts(parts)
                .withLight(light || saved.light())
                .withTitle(
                    noTitle || (bare && title == null)
                        ? Optional.of("")
                        : Optional.ofNullable(title).or(saved::title)));
  }

  /** The phase diagram is no series in time, so it cannot share a picture with those that are. */
  boolean asksForThePhases() {
    boolean asked = chartNames.stream().anyMatch(LayoutOptions::isThePhases);
    if (asked && (charts || chartNames.size() > 1)) {
      throw new BadInputException(
          "--chart phases fills a picture by itself, so leave out the other charts");
    }
    return asked;
  }

  private static boolean isThePhases(String name) {
    return name.strip().equalsIgnoreCase("phases");
  }

  boolean isNamed(SlidePart part) {
    return (bare && SlidePart.TEXT.contains(part))
        || switch (part) {
          case TIME -> noTime;
          case PARAMETERS -> noParameters;
          case COLOR_BAR -> noColorBar;
          case CAPTIONS -> noCaptions;
          case SCALE_BAR -> scaleBar;
          case SHOTS -> noShots;
          case NOTES -> noNotes;
          case MODIFIED_ENERGY -> modifiedEnergy;
          case LABELS -> false;
        };
  }

  /** Whether an option decides this, in place of the shots. */
  boolean decides(ViewPart part) {
    return switch (part) {
      case ZOOM -> zoom != null;
      case CENTER -> !center.isEmpty();
      case CHART -> charts || !chartNames.isEmpty();
      case LAYER, BESIDE, OVERLAY, AZIMUTH, ELEVATION, SLICE, CUTAWAY, ATOM -> false;
    };
  }

  private Point centerIn(Grid grid) {
    int axes = Math.min(2, grid.dimension());
    if (center.size() != axes) {
      throw new BadInputException(
          "--center "
              + String.join(",", center)
              + " must be "
              + (axes == 1 ? "one number, X" : "two numbers, X,Y"));
    }
    return Point.of(
        axis -> axis < axes ? Typed.number("--center", center.get(axis)) % grid.length(axis) : 0);
  }

  static final class ChartNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Series.in(Series.Use.CHARTS).stream().map(Spelling::of).iterator();
    }
  }
}
