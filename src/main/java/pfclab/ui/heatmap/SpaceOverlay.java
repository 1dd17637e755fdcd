package pfclab.ui.heatmap;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Group;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Line;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.Shape;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import pfclab.scenario.Placed;
import pfclab.ui.controls.Widgets;

/**
 * Draws the seeds' outlines, the selected one's handles and the preview of a gesture, over a
 * picture of spheres.
 */
final class SpaceOverlay extends PictureOverlay {
  private static final double FOOT_RADIUS = 2.5;
  private static final double HANDLE = Gestures.HANDLE_RADIUS - 3;

  private final Group outlines = newLayer();
  private final Group preview = newLayer();

  void showOutlines(
      List<Placed> seeds,
      Optional<Placed> selected,
      boolean withHandles,
      SpaceProjection projection) {
    outlines.getChildren().clear();
    newestOf(seeds).forEach(seed -> addOutline(outlines, new SeedInSpace(seed, projection)));
    selected.ifPresent(seed -> addInFull(outlines, new SeedInSpace(seed, projection), withHandles));
  }

  /**
   * Shows a seed as it would be: with its handles during a drag, and as an outline before a click.
   */
  void showPreview(Optional<SeedInSpace> draft, boolean dragging) {
    preview.getChildren().clear();
    outlines.setOpacity(dragging && draft.isPresent() ? 0.35 : 1);
    draft.ifPresent(seed -> addInFull(preview, seed, dragging));
  }

  private static void addOutline(Group layer, SeedInSpace seed) {
    addEdged(layer, () -> shapesOf(seed), "seed-outline-shadow", "seed-outline");
  }

  private static void addInFull(Group layer, SeedInSpace seed, boolean withHandles) {
    SeedInSpace.Edge plumb = seed.plumbLine();
    addEdged(
        layer,
        () -> Stream.of(lineOf(plumb), circle(plumb.to(), FOOT_RADIUS)),
        "seed-outline-shadow",
        "seed-outline");
    addEdged(layer, () -> shapesOf(seed), "grain-ring-shadow", "grain-ring");
    if (withHandles) {
      for (Vector3D axis : seed.axes()) {
        addEdged(
            layer,
            () -> Stream.of(lineOf(new SeedInSpace.Edge(seed.middle(), seed.tipOf(axis)))),
            "profile-shadow",
            "profile-line");
      }
      seed.axes()
          .forEach(
              axis ->
                  layer
                      .getChildren()
                      .add(Widgets.styled(circle(seed.tipOf(axis), HANDLE), "seed-handle")));
      seed.sizeHandle()
          .ifPresent(
              at ->
                  layer
                      .getChildren()
                      .add(
                          Widgets.styled(
                              new Rectangle(
                                  at.getX() - HANDLE, at.getY() - HANDLE, 2 * HANDLE, 2 * HANDLE),
                              "seed-handle")));
    }
  }

  /** Each shape is drawn twice, since a white line needs a dark edge on a light ground. */
  private static void addEdged(
      Group layer, Supplier<Stream<Shape>> shapes, String edge, String line) {
    for (String style : List.of(edge, line)) {
      shapes.get().forEach(shape -> layer.getChildren().add(Widgets.styled(shape, style)));
    }
  }

  private static Stream<Shape> shapesOf(SeedInSpace seed) {
    return Stream.concat(
        Stream.of(circle(seed.middle(), Math.max(FOOT_RADIUS, seed.radius()))),
        seed.edges().stream().map(SpaceOverlay::lineOf));
  }

  private static Shape circle(Point2D middle, double radius) {
    return new Circle(middle.getX(), middle.getY(), radius);
  }

  private static Shape lineOf(SeedInSpace.Edge edge) {
    return new Line(edge.from().getX(), edge.from().getY(), edge.to().getX(), edge.to().getY());
  }
}
