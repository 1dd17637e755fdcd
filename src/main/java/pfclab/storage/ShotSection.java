package pfclab.storage;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pfclab.analysis.Series;
import pfclab.document.Camera;
import pfclab.document.Layer;
import pfclab.document.Overlay;
import pfclab.document.Picks;
import pfclab.document.Shot;
import pfclab.document.View3d;
import pfclab.document.ViewKey;
import pfclab.document.ViewPart;
import pfclab.document.ViewSettings;
import pfclab.scenario.Point;
import pfclab.scenario.Quantity;
import pfclab.scenario.Scenario;
import pfclab.spectral.Grid;
import pfclab.text.Spelling;

/** A [[shot]]: what Present and movies show from a time on. */
final class ShotSection {
  static final Form<Shot> FORM = Form.repeated("shot");

  private static final Key<Double> AT = FORM.number(Quantity.AT, Shot::at);
  private static final Key<Double> OVER =
      FORM.number(Quantity.OVER, Shot::over, shot -> shot.seconds() == 0);
  private static final Key<Double> SECONDS =
      FORM.number(ViewKey.SHOT_SECONDS, Shot::seconds, shot -> shot.seconds() > 0);
  private static final Key<Double> ZOOM =
      part(ViewPart.ZOOM, ValueType.number(ViewKey.SHOT_ZOOM), view -> view.camera().zoom());
  private static final Key<Point> CENTER =
      FORM.optional(
          Spelling.of(ViewPart.CENTER), ViewTypes.CENTER, shot -> shot.view().camera().center());
  private static final Key<Layer> LAYER =
      part(ViewPart.LAYER, ViewTypes.LAYER, ViewSettings::layer);
  private static final Key<Optional<Layer>> BESIDE =
      part(ViewPart.BESIDE, ViewTypes.BESIDE, ViewSettings::beside);
  private static final Key<Overlay> OVERLAY =
      part(ViewPart.OVERLAY, ViewTypes.OVERLAY, ViewSettings::overlay);
  private static final Key<Double> AZIMUTH =
      part(ViewPart.AZIMUTH, ValueType.number(ViewKey.AZIMUTH), view -> view.view3d().azimuth());
  private static final Key<Double> ELEVATION =
      part(
          ViewPart.ELEVATION,
          ValueType.number(ViewKey.ELEVATION),
          view -> view.view3d().elevation());
  private static final Key<Double> SLICE =
      part(ViewPart.SLICE, ValueType.number(ViewKey.SLICE), view -> view.view3d().slice());
  private static final Key<Boolean> CUTAWAY =
      part(ViewPart.CUTAWAY, ValueType.FLAG.orElse(false), view -> view.view3d().cutaway());
  private static final Key<Optional<Point>> ATOM =
      part(ViewPart.ATOM, ViewTypes.PLACE_OR_NONE, view -> view.picks().atom());
  static final Key<List<Series>> CHART =
      part(ViewPart.CHART, ViewTypes.CHARTS, ViewSettings::charts);

  private ShotSection() {}

  private static <V> Key<V> part(
      ViewPart part, ValueType<V> type, Function<ViewSettings, V> value) {
    return FORM.key(
        Spelling.of(part),
        type,
        shot -> value.apply(shot.view()),
        shot -> shot.parts().contains(part));
  }

  static Shot read(Section section, Scenario scenario) {
    Grid grid = scenario.grid();
    Values values = new Values(section, grid);
    ViewSettings view =
        ViewSettings.DEFAULT
            .withCamera(new Camera(values.get(ZOOM), values.find(CENTER)))
            .withLayer(values.get(LAYER))
            .withBeside(values.get(BESIDE))
            .withOverlay(values.get(OVERLAY))
            .withView3d(
                new View3d(values.get(SLICE), values.get(AZIMUTH), values.get(ELEVATION), 0)
                    .withCutaway(values.get(CUTAWAY)))
            .withPicks(Picks.NONE.withAtom(values.get(ATOM)))
            .withCharts(ViewTypes.charts(values, CHART, scenario));
    if (!view.layer().suits(grid)) {
      values.refuse(LAYER, "needs two dimensions");
    }
    if (view.beside().filter(layer -> !layer.suits(grid)).isPresent()) {
      values.refuse(BESIDE, "needs two dimensions");
    }
    if (!view.overlay().suits(grid)) {
      values.refuse(OVERLAY, "needs two dimensions");
    }
    Set<ViewPart> parts =
        Stream.of(ViewPart.values())
            .filter(part -> section.find(Spelling.of(part)).isPresent())
            .collect(Collectors.toSet());
    return section.locatingErrors(
        () -> new Shot(values.get(AT), values.get(OVER), values.get(SECONDS), view, parts));
  }
}
