package pfclab.storage;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pfclab.analysis.Series;
import pfclab.document.Layer;
import pfclab.document.Overlay;
import pfclab.document.Shot;
import pfclab.document.ShotView;
import pfclab.document.ViewKey;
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
      part(ShotView.Part.ZOOM, ValueType.number(ViewKey.SHOT_ZOOM), ShotView::zoom);
  private static final Key<Point> CENTER =
      part(ShotView.Part.CENTER, ViewTypes.CENTER, ShotView::center);
  private static final Key<Layer> LAYER =
      part(ShotView.Part.LAYER, ViewTypes.LAYER, ShotView::layer);
  private static final Key<Optional<Layer>> BESIDE =
      part(ShotView.Part.BESIDE, ViewTypes.BESIDE, ShotView::beside);
  private static final Key<Overlay> OVERLAY =
      part(ShotView.Part.OVERLAY, ViewTypes.OVERLAY, ShotView::overlay);
  private static final Key<List<Series>> CHART =
      part(ShotView.Part.CHART, ViewTypes.CHARTS, ShotView::charts);

  private ShotSection() {}

  private static <V> Key<V> part(
      ShotView.Part part, ValueType<V> type, Function<ShotView, V> value) {
    return FORM.key(
        Spelling.of(part),
        type,
        shot -> value.apply(shot.view()),
        shot -> shot.parts().contains(part));
  }

  static Shot read(Section section, Scenario scenario) {
    Grid grid = scenario.grid();
    Values values = new Values(section, grid);
    ShotView view =
        new ShotView(
            values.get(ZOOM),
            values.find(CENTER).orElse(Point.middleOf(grid)),
            values.get(LAYER),
            values.get(BESIDE),
            values.get(OVERLAY),
            ViewTypes.charts(values, CHART, scenario));
    if (!view.layer().suits(grid)) {
      values.refuse(LAYER, "needs two dimensions");
    }
    if (view.beside().filter(layer -> !layer.suits(grid)).isPresent()) {
      values.refuse(BESIDE, "needs two dimensions");
    }
    if (view.overlay() != Overlay.NONE && grid.dimension() != 2) {
      values.refuse(OVERLAY, "needs two dimensions");
    }
    Set<ShotView.Part> parts =
        Stream.of(ShotView.Part.values())
            .filter(part -> section.find(Spelling.of(part)).isPresent())
            .collect(Collectors.toSet());
    return section.locatingErrors(
        () -> new Shot(values.get(AT), values.get(OVER), values.get(SECONDS), view, parts));
  }
}
