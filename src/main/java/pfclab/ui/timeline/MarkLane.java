package pfclab.ui.timeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.input.MouseEvent;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Polygon;
import javafx.scene.shape.Polyline;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.Shape;
import pfclab.document.TimelineItem;
import pfclab.scenario.Zone;
import pfclab.text.Typeset;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.LessonEditor;

/**
 * A mark for each item, above the timeline. Marks that would overlap move apart, and a line leads
 * from each to its time.
 */
final class MarkLane extends Group {
  /** In text sizes. */
  private static final double PITCH = 1.15;

  private static final double DRAG_THRESHOLD = 5;

  /** Where the lane lies, and how it maps time. */
  record Geometry(
      DoubleUnaryOperator xOf,
      DoubleUnaryOperator timeAt,
      double width,
      double y,
      double rail,
      double em) {}

  private final LessonEditor editor;
  private final BiConsumer<Double, String> describe;

  /** {@code describe} shows words at a place along the timeline. */
  MarkLane(LessonEditor editor, BiConsumer<Double, String> describe) {
    this.editor = editor;
    this.describe = describe;
    setManaged(false);
  }

  /**
   * Moves places that are in order as little as it must, to put a pitch between them and keep them
   * in bounds.
   */
  static double[] spread(double[] wanted, double pitch, double low, double high) {
    double[] places = new double[wanted.length];
    // Each run of marks that touch is centred on the mean of their times.
    int[] starts = new int[wanted.length];
    double[] firsts = new double[wanted.length];
    int runs = 0;
    for (int i = 0; i < wanted.length; i++) {
      starts[runs] = i;
      firsts[runs++] = wanted[i] - i * pitch;
      for (; runs > 1 && firsts[runs - 1] < firsts[runs - 2]; runs--) {
        double share = (i + 1.0 - starts[runs - 1]) / (i + 1 - starts[runs - 2]);
        firsts[runs - 2] += share * (firsts[runs - 1] - firsts[runs - 2]);
      }
    }
    for (int i = wanted.length - 1; i >= 0; i--) {
      runs -= i < starts[runs - 1] ? 1 : 0;
      places[i] = firsts[runs - 1] + i * pitch;
    }
    for (int i = 0; i < places.length; i++) {
      places[i] = Math.max(places[i], i == 0 ? low : places[i - 1] + pitch);
    }
    for (int i = places.length - 1; i >= 0; i--) {
      places[i] = Math.min(places[i], i == places.length - 1 ? high : places[i + 1] - pitch);
    }
    return places;
  }

  void draw(List<TimelineItem> items, Geometry lane) {
    double em = lane.em();
    double pitch = Math.min(PITCH * em, (lane.width() - em) / Math.max(1, items.size()));
    double[] places =
        spread(
            items.stream().mapToDouble(item -> lane.xOf().applyAsDouble(item.from())).toArray(),
            pitch,
            em / 2,
            lane.width() - em / 2);
    List<Node> lines = new ArrayList<>();
    List<Node> marks = new ArrayList<>();
    double last = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < items.size(); i++) {
      TimelineItem item = items.get(i);
      boolean selected = editor.selected().get().equals(Optional.of(item));
      // Of thousands, one is drawn every few pixels. The keys reach the others.
      if (selected || places[i] - last >= 3) {
        last = places[i];
        double start = lane.xOf().applyAsDouble(item.from());
        double foot = lane.rail() - 0.4 * em;
        Polyline leader =
            new Polyline(
                places[i],
                lane.y() + 0.4 * em,
                start,
                foot,
                lane.xOf().applyAsDouble(item.to()),
                foot);
        leader.setMouseTransparent(true);
        lines.add(Widgets.styled(leader, "timeline-leader", styleOf(item)));
        marks.add(mark(item, places[i], selected, lane));
      }
    }
    lines.addAll(marks);
    getChildren().setAll(lines);
  }

  private static String styleOf(TimelineItem item) {
    return item instanceof TimelineItem.OfCaption
        ? "of-caption"
        : item instanceof TimelineItem.OfShot ? "of-shot" : "of-edit";
  }

  private Node mark(TimelineItem item, double x, boolean selected, Geometry lane) {
    double size = 0.45 * lane.em();
    Shape shape =
        item instanceof TimelineItem.OfCaption
            ? new Polygon(
                -size,
                -size,
                size,
                -size,
                size,
                size / 2,
                0,
                size / 2,
                -size / 2,
                1.2 * size,
                -size / 2,
                size / 2,
                -size,
                size / 2)
            : item instanceof TimelineItem.OfShot
                ? new Circle(size)
                : LessonEditor.seedOf(item).filter(Zone.class::isInstance).isPresent()
                    ? new Rectangle(-0.8 * size, -0.8 * size, 1.6 * size, 1.6 * size)
                    : LessonEditor.seedOf(item).isPresent()
                        ? new Polygon(-size, 0, 0, -1.15 * size, size, 0, 0, 1.15 * size)
                        : new Polygon(-size, size, size, -size, size, size);
    shape.setLayoutX(Math.rint(x));
    shape.setLayoutY(lane.y());
    shape.setPickOnBounds(true);
    shape.setAccessibleText(item.label());
    Widgets.styled(shape, "timeline-mark", styleOf(item), selected ? "picked" : "unpicked");
    handleMouse(shape, item, lane);
    return shape;
  }

  /** A click selects the item, and a drag retimes it. */
  private void handleMouse(Shape shape, TimelineItem item, Geometry lane) {
    double[] pressed = new double[1];
    ToDoubleFunction<MouseEvent> time =
        event ->
            Math.abs(event.getSceneX() - pressed[0]) < DRAG_THRESHOLD
                ? item.from()
                : lane.timeAt()
                    .applyAsDouble(
                        lane.xOf().applyAsDouble(item.from()) + event.getSceneX() - pressed[0]);
    shape.setOnMouseMoved(
        event ->
            describe.accept(
                shape.getLayoutX(), item.label() + "\nt = " + Typeset.time(item.from())));
    shape.setOnMousePressed(
        event -> {
          pressed[0] = event.getSceneX();
          getParent().requestFocus();
        });
    shape.setOnMouseDragged(
        event -> {
          shape.setTranslateX(event.getSceneX() - pressed[0]);
          describe.accept(
              shape.getLayoutX() + shape.getTranslateX(),
              "Move to t = " + Typeset.time(time.applyAsDouble(event)));
        });
    shape.setOnMouseReleased(
        event -> {
          shape.setTranslateX(0);
          if (time.applyAsDouble(event) == item.from()) {
            editor.visit(item);
          } else {
            editor.replace(item, item.movedTo(time.applyAsDouble(event)));
          }
        });
    shape.addEventHandler(MouseEvent.ANY, MouseEvent::consume);
  }
}
