package pfclab.cli;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pfclab.analysis.Series;
import pfclab.document.Document;
import pfclab.render.slide.Framing;
import pfclab.render.slide.Layout;
import pfclab.render.slide.PixelSize;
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
      description = "Adds only these charts: ${COMPLETION-CANDIDATES}.")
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

  @Option(
      names = "--bare",
      description = "Leaves out all five, so that the field fills the picture.")
  private boolean bare;

  @Option(names = "--scale-bar", description = "Adds a scale bar, in the box's units of length.")
  private boolean scaleBar;

  @Option(names = "--light", description = "A light ground in place of the dark one.")
  private boolean light;

  @Option(names = "--zoom", paramLabel = "FACTOR", description = "Magnifies the field. Default: 1.")
  private String zoom = "1";

  @Option(
      names = {"--center", "--centre"},
      split = ",",
      paramLabel = "X,Y",
      hideParamSyntax = true,
      description = "The place in the middle of the picture. Default: the middle of the box.")
  private List<String> center = new ArrayList<>();

  Layout layout(Document document, PixelSize size) {
    Set<Layout.Label> labels = EnumSet.allOf(Layout.Label.class);
    labels.removeIf(
        label ->
            switch (label) {
              case TIME -> bare || noTime;
              case PARAMETERS -> bare || noParameters;
              case COLOR_BAR -> bare || noColorBar;
              case CAPTIONS -> bare || noCaptions;
              case SCALE_BAR -> !scaleBar;
            });
    List<Series> kinds =
        chartNames.stream().map(name -> chartNamed(name, document.scenario())).distinct().toList();
    return new Layout(
        size,
        !light,
        noTitle ? "" : Objects.requireNonNullElse(title, bare ? "" : document.title()),
        labels,
        charts && kinds.isEmpty() ? Series.USUAL : kinds,
        framing(document.scenario().grid()));
  }

  /** A chart goes by its own name, or by that of its column in a table. */
  private static Series chartNamed(String name, Scenario scenario) {
    List<Series> offered = Series.in(Series.Use.CHARTS);
    Series series =
        offered.stream()
            .filter(each -> !each.isOfAGrain() && each.column().equalsIgnoreCase(name.strip()))
            .findAny()
            .orElseGet(() -> Typed.word("--chart", name, offered));
    if (!series.suits(scenario)) {
      throw new BadInputException("--chart " + name + " needs " + series.needs().words());
    }
    return series;
  }

  private Framing framing(Grid grid) {
    int axes = Math.min(2, grid.dimension());
    if (!center.isEmpty() && center.size() != axes) {
      throw new BadInputException(
          "--center "
              + String.join(",", center)
              + " must be "
              + (axes == 1 ? "one number, X" : "two numbers, X,Y"));
    }
    double[] middle = {0.5, 0.5};
    for (int axis = 0; axis < center.size(); axis++) {
      middle[axis] =
          Typed.number("--center", center.get(axis)) % grid.length(axis) / grid.length(axis);
    }
    return new Framing(Typed.number("--zoom", zoom), middle[0], middle[1]);
  }

  static final class ChartNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Series.in(Series.Use.CHARTS).stream().map(Spelling::of).iterator();
    }
  }
}
