package pfclab.storage;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import pfclab.analysis.Series;
import pfclab.document.Camera;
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
  static final Form<Document> FORM = Form.single("movie");

  private static final Key<String> TITLE =
      FORM.optional(
          "title", ValueType.text(Document.LONGEST_TITLE), document -> document.movie().title());
  private static final Key<Boolean> NO_TITLE =
      FORM.shorthand("no_title", ValueType.FLAG.orElse(false));
  private static final Key<Boolean> BARE = FORM.shorthand("bare", ValueType.FLAG.orElse(false));
  private static final Map<SlidePart, Key<Boolean>> PARTS = declareParts();
  static final Key<List<Series>> CHART =
      FORM.key("chart", ViewTypes.CHARTS, document -> document.view().charts());
  private static final Key<Boolean> USUAL_CHARTS =
      FORM.shorthand("charts", ValueType.FLAG.orElse(false));
  private static final Key<Boolean> LIGHT =
      FORM.flag("light", document -> document.movie().light());
  private static final Key<Double> ZOOM =
      FORM.number(ViewKey.MOVIE_ZOOM, document -> document.view().camera().zoom());
  private static final Key<Point> CENTER =
      FORM.optional("center", ViewTypes.CENTER, document -> document.view().camera().center());
  private static final Key<PixelSize> SIZE =
      FORM.key(
          "size",
          ValueType.<PixelSize>plain(
                  entry -> entry.locatingErrors(() -> PixelSize.parse(entry.text())),
                  size -> TomlLines.quoted(size.toString()))
              .orElse(MovieChoices.USUAL.size()),
          document -> document.movie().size());
  private static final Key<Double> FPS =
      FORM.number(ViewKey.FPS, document -> document.movie().timing().fps());
  private static final Key<Double> DURATION =
      FORM.number(ViewKey.DURATION, document -> document.movie().timing().duration());
  private static final Key<Double> HOLD =
      FORM.number(ViewKey.MOVIE_HOLD, document -> document.movie().timing().hold());
  private static final Key<Double> FROM =
      FORM.key("from", ValueType.TIME.orElse(0.0), document -> document.movie().timing().from());
  private static final Key<Double> TO =
      FORM.optionalNumber("to", Quantity.AT, document -> document.movie().timing().to());
  private static final Key<Boolean> LOG_TIME =
      FORM.flag("log_time", document -> document.movie().timing().logarithmic());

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
              document -> true,
              document -> part.isUsual() != document.movie().parts().contains(part)));
    }
    return keys;
  }

  /** Whether a document has anything to say here. One that was never filmed has no such section. */
  static boolean isNeededBy(Document document) {
    return !document.movie().equals(MovieChoices.USUAL)
        || !document.view().camera().equals(Camera.WHOLE)
        || !document.view().charts().isEmpty();
  }

  /** Returns the document with this section's choices, camera and charts. */
  static Document read(Section section, Document document) {
    Scenario scenario = document.scenario();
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
    MovieChoices movie =
        new MovieChoices(
            values.get(NO_TITLE) || (bare && !values.has(TITLE))
                ? Optional.of("")
                : values.find(TITLE),
            parts,
            values.get(LIGHT),
            values.get(SIZE),
            new MovieChoices.Timing(
                values.get(FPS),
                values.get(DURATION),
                values.get(HOLD),
                values.get(FROM),
                values.findNumber(TO),
                values.get(LOG_TIME)));
    return document
        .with(movie)
        .with(
            document
                .view()
                .withCamera(new Camera(values.get(ZOOM), values.find(CENTER)))
                .withCharts(charts.isEmpty() && values.get(USUAL_CHARTS) ? Series.USUAL : charts));
  }
}
