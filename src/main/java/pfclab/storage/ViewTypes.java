package pfclab.storage;

import java.util.List;
import java.util.Optional;
import pfclab.analysis.Series;
import pfclab.document.Layer;
import pfclab.document.Overlay;
import pfclab.document.ViewSettings;
import pfclab.scenario.InvalidValueException;
import pfclab.scenario.Point;
import pfclab.scenario.Scenario;
import pfclab.text.Spelling;

/** The kinds of value that [view], [[shot]], [movie] and [lesson] share. */
final class ViewTypes {
  static final ValueType<Layer> LAYER =
      ValueType.choice(Layer.values()).orElse(ViewSettings.DEFAULT.layer());
  static final ValueType<Optional<Layer>> BESIDE =
      ValueType.<Optional<Layer>>plain(
              entry ->
                  entry.is("none") ? Optional.empty() : Optional.of(entry.choice(Layer.values())),
              layer -> TomlLines.quoted(layer.map(Spelling::of).orElse("none")))
          .orElse(Optional.empty());
  static final ValueType<Overlay> OVERLAY =
      ValueType.choice(Overlay.values()).orElse(ViewSettings.DEFAULT.overlay());

  static final ValueType<Optional<Point>> PLACE_OR_NONE =
      ValueType.<Optional<Point>>of(
              (entry, grid) -> entry.is("none") ? Optional.empty() : Optional.of(entry.point(grid)),
              (place, scenario) ->
                  place
                      .map(own -> ValueType.POINT.writer().apply(own, scenario))
                      .orElse(TomlLines.quoted("none")))
          .orElse(Optional.empty());

  /** A picture of three dimensions is of one plane, so its centre may leave out z. */
  static final ValueType<Point> CENTER =
      ValueType.of(
          (entry, grid) ->
              entry.point(
                  grid.dimension() == 3 && entry.numbers().size() == 2 ? 2 : grid.dimension()),
          ValueType.POINT.writer());

  /** A chart that another start has made meaningless is not written: the file would not open. */
  static final ValueType<List<Series>> CHARTS =
      ValueType.<List<Series>>of(
              (entry, grid) ->
                  entry.words().stream().map(name -> chartNamed(name, entry)).distinct().toList(),
              (charts, scenario) ->
                  TomlLines.list(
                      charts.stream()
                          .filter(series -> series.suits(scenario))
                          .map(TomlLines::word)))
          .orElse(List.of());

  private ViewTypes() {}

  private static Series chartNamed(String name, Entry entry) {
    try {
      return Series.chartNamed(name);
    } catch (InvalidValueException refused) {
      throw entry.invalid("cannot be shown: " + name + " " + refused.reason());
    }
  }

  /** Reads a key of the type {@link #CHARTS}, and refuses a chart that this run cannot have. */
  static List<Series> charts(Values values, Key<List<Series>> key, Scenario scenario) {
    List<Series> charts = values.get(key);
    for (Series series : charts) {
      if (!series.suits(scenario)) {
        values.refuse(
            key, "cannot be shown: " + Spelling.of(series) + " needs " + series.needs().words());
      }
    }
    return charts;
  }
}
