package pfclab.storage;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pfclab.analysis.Series;
import pfclab.document.ColorRange;
import pfclab.document.Document;
import pfclab.document.MovieChoices;
import pfclab.document.Picks;
import pfclab.document.PixelSize;
import pfclab.document.Shot;
import pfclab.document.ShotView;
import pfclab.document.SlidePart;
import pfclab.document.View3d;
import pfclab.document.ViewKey;
import pfclab.document.ViewSettings;
import pfclab.scenario.InvalidValueException;
import pfclab.scenario.Point;
import pfclab.scenario.Quantity;
import pfclab.scenario.Scenario;
import pfclab.spectral.Grid;
import pfclab.text.Spelling;

/** Reads the sections that say how a run is shown: [view], [[shot]] and [movie]. */
final class ViewReader {
  private ViewReader() {}

  static ViewSettings readView(Section view, Grid grid) {
    ViewSettings usual = ViewSettings.DEFAULT;
    boolean fastest = view.find("speed").filter(entry -> entry.is("max")).isPresent();
    return new ViewSettings(
        view.choice("layer", ViewSettings.Layer.values(), usual.layer()),
        readBeside(view),
        view.choice("overlay", ViewSettings.Overlay.values(), usual.overlay()),
        view.flag("difference", usual.difference()),
        new View3d(
            view.number(ViewKey.SLICE),
            view.number(ViewKey.AZIMUTH),
            view.number(ViewKey.ELEVATION)),
        view.choice("colormap", ViewSettings.Palette.values(), usual.palette()),
        view.flag("reverse", usual.reverse()),
        view.find("range").map(ViewReader::readRange).orElse(usual.range()),
        fastest ? Double.POSITIVE_INFINITY : view.number(ViewKey.SPEED),
        new Picks(
            view.find("follow")
                .map(entry -> new Picks.Grain(view.number(ViewKey.FOLLOW_AT), entry.point(grid))),
            view.find("circuit").map(entry -> entry.point(grid))));
  }

  private static Optional<ViewSettings.Layer> readBeside(Section section) {
    return section
        .find("beside")
        .filter(entry -> !entry.is("none"))
        .map(entry -> entry.choice(ViewSettings.Layer.values()));
  }

  private static ColorRange readRange(Entry entry) {
    if (entry.isWord()) {
      return entry.choice(ColorRange.Fitted.values());
    }
    List<Double> ends = entry.numbers();
    if (ends.size() != 2) {
      throw entry.wrongLength("must be two numbers, such as [-0.5, 0.7]");
    }
    return entry.locatingErrors(() -> new ColorRange.Fixed(ends.get(0), ends.get(1)));
  }

  static Shot readShot(Section shot, Scenario scenario) {
    Grid grid = scenario.grid();
    ShotView view =
        new ShotView(
            shot.number(ViewKey.SHOT_ZOOM),
            readCenter(shot, grid).orElse(Point.middleOf(grid)),
            shot.choice("layer", ViewSettings.Layer.values(), ViewSettings.Layer.DENSITY),
            readBeside(shot),
            shot.choice("overlay", ViewSettings.Overlay.values(), ViewSettings.Overlay.NONE),
            readCharts(shot, scenario));
    Map.of(
            "layer",
            view.layer().suits(grid),
            "beside",
            view.beside().map(layer -> layer.suits(grid)).orElse(true),
            "overlay",
            view.overlay() == ViewSettings.Overlay.NONE || grid.dimension() == 2)
        .forEach(
            (key, suits) -> {
              if (!suits) {
                throw shot.find(key).orElseThrow().invalid("needs two dimensions");
              }
            });
    Set<ShotView.Part> parts =
        Stream.of(ShotView.Part.values())
            .filter(part -> shot.find(Spelling.of(part)).isPresent())
            .collect(Collectors.toSet());
    return shot.locatingErrors(
        () ->
            new Shot(
                shot.number(Quantity.AT),
                shot.number(Quantity.OVER),
                shot.number(ViewKey.SHOT_SECONDS),
                view,
                parts));
  }

  /** A picture of three dimensions is of one plane, so its centre may leave out z. */
  private static Optional<Point> readCenter(Section section, Grid grid) {
    return section
        .find("center")
        .map(
            entry ->
                entry.point(
                    grid.dimension() == 3 && entry.numbers().size() == 2 ? 2 : grid.dimension()));
  }

  private static List<Series> readCharts(Section section, Scenario scenario) {
    return section.find("chart").stream()
        .flatMap(
            entry ->
                entry.words().stream()
                    .map(
                        name -> {
                          try {
                            return Series.chartNamed(name, scenario);
                          } catch (InvalidValueException refused) {
                            throw entry.invalid(
                                "cannot be shown: " + name + " " + refused.reason());
                          }
                        }))
        .distinct()
        .toList();
  }

  static MovieChoices readMovie(Section movie, Scenario scenario) {
    boolean bare = movie.flag("bare", false);
    List<Series> charts = readCharts(movie, scenario);
    Optional<String> title = movie.find("title").map(entry -> entry.text(Document.LONGEST_TITLE));
    return new MovieChoices(
        movie.flag("no_title", false) || (bare && title.isEmpty()) ? Optional.of("") : title,
        Stream.of(SlidePart.values())
            .filter(
                part ->
                    part.isUsual() != movie.flag(part.key(), bare && SlidePart.TEXT.contains(part)))
            .collect(Collectors.toSet()),
        charts.isEmpty() && movie.flag("charts", false) ? Series.USUAL : charts,
        movie.flag("light", false),
        movie.number(ViewKey.MOVIE_ZOOM),
        readCenter(movie, scenario.grid()),
        movie
            .find("size")
            .map(entry -> entry.locatingErrors(() -> PixelSize.parse(entry.text())))
            .orElse(MovieChoices.USUAL.size()),
        new MovieChoices.Timing(
            movie.number(ViewKey.FPS),
            movie.number(ViewKey.DURATION),
            movie.number(ViewKey.MOVIE_HOLD),
            movie.find("from").map(entry -> entry.number(Quantity.AT)).orElse(0.0),
            movie.find("to").stream().mapToDouble(entry -> entry.number(Quantity.AT)).findAny(),
            movie.flag("log_time", false)));
  }
}
