package pfclab.ui.heatmap;

import static pfclab.ui.controls.Widgets.styled;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Line;
import javafx.scene.shape.Shape;
import pfclab.analysis.Place;
import pfclab.analysis.SampledGrain;
import pfclab.scenario.Patch;
import pfclab.scenario.Placed;
import pfclab.scenario.Point;
import pfclab.scenario.Region;
import pfclab.scenario.Scenario;
import pfclab.scenario.ZoneLife;
import pfclab.text.Typeset;
import pfclab.ui.controls.Widgets;

/** Draws the seeds' outlines, the followed grain and the preview of a gesture, over the picture. */
final class SeedOverlay extends PictureOverlay {

  private final Group outlines = newLayer();
  private final Group line = newLayer();
  private final Group grain = newLayer();
  private final Group preview = newLayer();

  void showOutlines(
      List<Placed> seeds, Optional<Placed> selected, boolean withHandle, Projection projection) {
    outlines.getChildren().clear();
    for (Placed seed : newestOf(seeds)) {
      addImages(
          outlines,
          seed.region().center(),
          projection,
          () ->
              new Group(
                  styled(thin(seed.region(), projection), "seed-outline-shadow"),
                  styled(thin(seed.region(), projection), "seed-outline")));
    }
    selected.ifPresent(
        seed ->
            addImages(
                outlines,
                seed.region().center(),
                projection,
                () -> highlighted(seed, projection, withHandle)));
  }

  /** Adds the path of a zone's centre to the outlines. */
  void showTrack(List<ZoneLife.Waypoint> track, Projection projection) {
    if (!track.isEmpty() && projection.grid().dimension() > 1) {
      List<Point> path = track.stream().map(ZoneLife.Waypoint::place).toList();
      addImages(
          outlines,
          path.get(0),
          projection,
          () -> {
            Shape edge = styled(SeedShapes.line(path, path.get(0), projection), "profile-shadow");
            Shape middle = styled(SeedShapes.line(path, path.get(0), projection), "profile-line");
            middle.setId("zone-track");
            return new Group(edge, middle);
          });
    }
  }

  /** The profile's line, with a dot where it starts. With no ends, there is none. */
  void showLine(List<Place> ends, Projection projection) {
    line.getChildren().clear();
    if (!ends.isEmpty()) {
      Place from = ends.get(0);
      Place to = ends.get(1);
      Point middle = new Point((from.x() + to.x()) / 2, (from.y() + to.y()) / 2, 0);
      Point2D center =
          projection.pointOf(
              projection.imageNear(
                  middle, projection.placeAt(projection.width() / 2, projection.height() / 2)));
      Point2D half =
          projection
              .deforming()
              .transform(to.x() - from.x(), from.y() - to.y())
              .multiply(projection.scale() / 2);
      Point2D start = center.subtract(half);
      Point2D end = center.add(half);
      for (String style : List.of("profile-shadow", "profile-line")) {
        line.getChildren()
            .add(styled(new Line(start.getX(), start.getY(), end.getX(), end.getY()), style));
      }
      line.getChildren().add(styled(new Circle(start.getX(), start.getY(), 5), "seed-handle"));
    }
  }

  /**
   * A ring of the grain's area, about its middle. One that fills much of the box has no middle to
   * show.
   */
  void showGrain(Optional<SampledGrain> followed, Projection projection) {
    grain.getChildren().clear();
    followed.ifPresent(
        found -> {
          double radius =
              Math.sqrt(found.area() / projection.deformation().volumeRatio() / Math.PI)
                  * projection.scale();
          if (found.area() < 0.45 * projection.grid().volume()) {
            addImages(
                grain,
                found.center(),
                projection,
                () ->
                    new Group(
                        styled(new Circle(radius), "grain-ring-shadow"),
                        styled(new Circle(radius), "grain-ring")));
          }
          Label name =
              Widgets.label(
                  "Grain "
                      + found.number()
                      + ": area "
                      + Typeset.number(found.area(), 3)
                      + ", angle "
                      + Typeset.fixed(found.angle(), 1)
                      + "°",
                  "grain-label");
          name.setId("followed-grain");
          name.relocate(6, 6);
          grain.getChildren().add(name);
        });
  }

  /** Shows a seed as it would be placed: in full during a drag, and as a faint ring before. */
  void showPreview(Optional<Placed> draft, Scenario run, boolean dragging, Projection projection) {
    preview.getChildren().clear();
    draft.ifPresent(
        seed ->
            addImages(
                preview,
                seed.region().center(),
                projection,
                () -> previewOf(seed, run, dragging, projection)));
  }

  private static Node previewOf(
      Placed seed, Scenario run, boolean dragging, Projection projection) {
    if (isAPair(seed)) {
      return cut(seed, projection);
    }
    if (!dragging) {
      // The dark edge shows it on a light liquid.
      Shape edge = styled(SeedShapes.area(seed.region(), projection), "seed-outline-shadow");
      edge.setStrokeWidth(edge.getStrokeWidth() + 1.5);
      return new Group(edge, styled(SeedShapes.area(seed.region(), projection), "seed-hover"));
    }
    Region.Shape shape = seed.region().shape();
    Group group = highlighted(seed, projection, shape != Region.Shape.STROKE);
    if (seed instanceof Patch patch
        && patch.kind().hasLattice()
        && shape == Region.Shape.DISK
        && projection.grid().dimension() == 2) {
      group.getChildren().add(styled(SeedShapes.lattice(patch, run, projection), "seed-lattice"));
    }
    return group;
  }

  private static boolean isAPair(Placed seed) {
    return seed.asSeed().filter(Patch::isAPair).isPresent();
  }

  /** The line between two dislocations, with a dot where each will be. */
  private static Group cut(Placed pair, Projection projection) {
    Point2D half = SeedShapes.handle(pair).multiply(projection.scale());
    Point2D end = projection.undeformed(new Point2D(half.getX(), -half.getY()));
    Group cut = new Group();
    Stream.of("profile-shadow", "profile-line")
        .forEach(
            style ->
                cut.getChildren()
                    .add(
                        styled(new Line(-end.getX(), -end.getY(), end.getX(), end.getY()), style)));
    Stream.of(-1, 1)
        .forEach(
            side ->
                cut.getChildren()
                    .add(
                        styled(
                            new Circle(side * end.getX(), side * end.getY(), 5), "seed-handle")));
    return cut;
  }

  private static Shape thin(Region region, Projection projection) {
    Shape shape = SeedShapes.area(region, projection);
    shape.setStrokeWidth(1.25);
    return shape;
  }

  private static Group highlighted(Placed seed, Projection projection, boolean withHandle) {
    if (isAPair(seed)) {
      return cut(seed, projection);
    }
    boolean stroke = seed.region().shape() == Region.Shape.STROKE;
    Group group =
        new Group(
            styled(
                SeedShapes.area(seed.region(), projection),
                stroke ? "seed-stroke" : "seed-selected"));
    if (withHandle) {
      Point2D handle = SeedShapes.handle(seed).multiply(projection.scale());
      group
          .getChildren()
          .addAll(
              styled(new Line(0, 0, handle.getX(), -handle.getY()), "seed-radius"),
              styled(
                  new Circle(handle.getX(), -handle.getY(), Gestures.HANDLE_RADIUS - 3),
                  "seed-handle"));
    }
    return group;
  }

  /** Adds the node at each periodic image that the picture shows. */
  private static void addImages(
      Group layer, Point center, Projection projection, Supplier<Node> maker) {
    Point middle = projection.placeAt(projection.width() / 2, projection.height() / 2);
    Point2D nearest = projection.pointOf(projection.imageNear(center, middle));
    int rows = projection.grid().dimension() == 1 ? 0 : 1;
    Supplier<Node> deformed =
        () -> {
          Group group = new Group(maker.get());
          group.getTransforms().add(projection.deforming());
          return group;
        };
    Node node = deformed.get();
    Bounds bounds = node.getBoundsInParent();
    for (int j = -rows; j <= rows; j++) {
      for (int i = -1; i <= 1; i++) {
        Point2D shift =
            projection
                .deforming()
                .transform(i * projection.grid().length(0), j * projection.grid().length(1))
                .multiply(projection.scale());
        double x = nearest.getX() + shift.getX();
        double y = nearest.getY() + shift.getY();
        if (bounds.intersects(-x, -y, projection.width(), projection.height())) {
          Node image = node.getParent() == null ? node : deformed.get();
          image.setTranslateX(x);
          image.setTranslateY(y);
          layer.getChildren().add(image);
        }
      }
    }
  }
}
