package pfclab.storage;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import pfclab.analysis.Series;
import pfclab.document.Document;
import pfclab.document.MovieChoices;
import pfclab.document.PixelSize;
import pfclab.document.SlidePart;
import pfclab.document.ViewKey;
import pfclab.scenario.Point;
import pfclab.scenario.Quantity;
import pfclab.scenario.Scenario;

/** The [movie]: how a run is filmed. Its keys are the flags of {@code pfclab movie}. */
final class MovieSection {
  static final Form<MovieChoices> FORM = Form.single("movie");

  private static final Key<String> TITLE =
      FORM.optional("title", ValueType.text(Document.LONGEST_TITLE), MovieChoices::title);
  private static final Key<Boolean> NO_TITLE =
      FORM.shorthand("no_title", ValueType.FLAG.orElse(false));
  private static final Key<Boolean> BARE = FORM.shorthand("bare", ValueType.FLAG.orElse(false));
  private static final Map<SlidePart, Key<Boolean>> PARTS = declareParts();
  private static final Key<List<Series>> CHART =
      FORM.key("chart", ViewTypes.CHARTS, MovieChoices::charts);
  private static final Key<Boolean> USUAL_CHARTS =
      FORM.shorthand("charts", ValueType.FLAG.orElse(false));
  private static final Key<Boolean> LIGHT = FORM.flag("light", MovieChoices::light);
  private static final Key<Double> ZOOM = FORM.number(ViewKey.MOVIE_ZOOM, MovieChoices::zoom);
  private static final Key<Point> CENTER =
      FORM.optional("center", ViewTypes.CENTER, MovieChoices::center);
  private static final Key<PixelSize> SIZE =
      FORM.key(
          "size",
          ValueType.<PixelSize>plain(
                  entry -> entry.locatingErrors(() -> PixelSize.parse(entry.text())),
                  size -> TomlLines.quoted(size.toString()))
              .orElse(MovieChoices.USUAL.size()),
          MovieChoices::size);
  private static final Key<Double> FPS = FORM.number(ViewKey.FPS, movie -> movie.timing().fps());
  private static final Key<Double> DURATION =
      FORM.number(ViewKey.DURATION, movie -> movie.timing().duration());
  private static final Key<Double> HOLD =
      FORM.number(ViewKey.MOVIE_HOLD, movie -> movie.timing().hold());
  private static final Key<Double> FROM =
      FORM.key("from", ValueType.TIME.orElse(0.0), movie -> movie.timing().from());
  private static final Key<Double> TO =
      FORM.optionalNumber("to", Quantity.AT, movie -> movie.timing().to());
  private static final Key<Boolean> LOG_TIME =
      FORM.flag("log_time", movie -> movie.timing().logarithmic());

  private MovieSection() {}

  /** Each part has a flag that departs from the usual. Only a strip of snapshots has labels. */
  private static Map<SlidePart, Key<Boolean>> declareParts() {
    Map<SlidePart, Key<Boolean>> keys = new EnumMap<>(SlidePart.class);
    for (SlidePart part : EnumSet.complementOf(EnumSet.of(SlidePart.LABELS))) {
      keys.put(
          part,
          FORM.key(
              part.key(),
              ValueType.FLAG,
              movie -> true,
              movie -> part.isUsual() != movie.parts().contains(part)));
    }
    return keys;
  }

  static MovieChoices read(Section section, Scenario scenario) {
    Values values = new Values(section, scenario.grid());
    boolean bare = values.get(BARE);
    Set<SlidePart> parts = EnumSet.noneOf(SlidePart.class);
    PARTS.forEach(
        (part, departs) -> {
          if (part.isUsual()
              != values.find(departs).orElse(bare && SlidePart.TEXT.contains(part))) {
            parts.add(part);
          }
        });
    List<Series> charts = ViewTypes.charts(values, CHART, scenario);
    return new MovieChoices(
        values.get(NO_TITLE) || (bare && !values.has(TITLE)) ? Optional.of("") : values.find(TITLE),
        parts,
        charts.isEmpty() && values.get(USUAL_CHARTS) ? Series.USUAL : charts,
        values.get(LIGHT),
        values.get(ZOOM),
        values.find(CENTER),
        values.get(SIZE),
        new MovieChoices.Timing(
            values.get(FPS),
            values.get(DURATION),
            values.get(HOLD),
            values.get(FROM),
            values.findNumber(TO),
            values.get(LOG_TIME)));
  }
}
