package pfclab.ui.heatmap;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import pfclab.analysis.Place;
import pfclab.document.Tool;
import pfclab.render.field.Probe;
import pfclab.scenario.Placed;
import pfclab.scenario.Point;
import pfclab.scenario.Region;
import pfclab.scenario.Zone;
import pfclab.ui.state.Display;
import pfclab.ui.state.Inspection;
import pfclab.ui.state.Seeds;

/** Turns the mouse and the keys on the picture into seeds and moves of the camera. */
final class Gestures {
  static final double HANDLE_RADIUS = 9;

  /** A click may wobble by this much before it is a drag. */
  static final double DRAG_THRESHOLD = 6;

  static final double ZOOM_PER_SCROLL_UNIT = 1.005;

  private final int run;
  private final Inspection inspection;
  private final Display display;
  private final Seeds seeds;
  private final SeedOverlay overlay;
  private final Supplier<Projection> projection;
  private final Node picture;
  private Point2D anchor = Point2D.ZERO;
  private boolean panning;
  private boolean moved;
  private @Nullable Point2D torchOffset;
  private @Nullable Place lineStart;
  private @Nullable Drag drag;
  private @Nullable Placed result;

  Gestures(
      int run,
      Display display,
      Seeds seeds,
      Inspection inspection,
      Node picture,
      SeedOverlay overlay,
      Supplier<Projection> projection) {
    this.run = run;
    this.inspection = inspection;
    this.display = display;
    this.seeds = seeds;
    this.picture = picture;
    this.overlay = overlay;
    this.projection = projection;
    picture.setOnMousePressed(this::pressed);
    picture.setOnMouseDragged(this::dragged);
    picture.setOnMouseReleased(this::released);
    picture.setOnMouseMoved(this::hovered);
    picture.setOnMouseExited(
        event -> {
          display.pointer().set(Optional.empty());
          if (drag == null && lineStart == null && torchOffset == null && !panning) {
            cancel();
          }
        });
    picture.setOnScroll(
        event ->
            zoom(Math.pow(ZOOM_PER_SCROLL_UNIT, event.getDeltaY()), event.getX(), event.getY()));
    picture.setOnZoom(event -> zoom(event.getZoomFactor(), event.getX(), event.getY()));
    picture.setOnKeyPressed(this::keyPressed);
    seeds
        .tool()
        .subscribe(
            tool -> {
              picture.setCursor(tool == Tool.SELECT ? Cursor.DEFAULT : Cursor.CROSSHAIR);
              cancel();
            });
  }

  private void hovered(MouseEvent event) {
    Point place = projection.get().placeAt(event.getX(), event.getY());
    display.pointer().set(Optional.of(probeAt(event.getX(), event.getY())));
    overlay.showPreview(seedAt(place), seeds.run().scenario().get(), false, projection.get());
  }

  private Probe probeAt(double x, double y) {
    Projection view = projection.get();
    return new Probe(run, view.wrapped(view.placeAt(x, y)), y / view.height());
  }

  private void pressed(MouseEvent event) {
    picture.requestFocus();
    cancel();
    anchor = new Point2D(event.getSceneX(), event.getSceneY());
    Point place = projection.get().placeAt(event.getX(), event.getY());
    if (event.getButton() != MouseButton.PRIMARY
        || event.isShiftDown()
        || seeds.tool().get() == Tool.INSPECT) {
      panning = true;
      return;
    }
    if (seeds.tool().get() == Tool.LINE) {
      lineStart = new Place(place.x(), place.y());
      return;
    }
    if (seeds.tool().get() == Tool.TORCH && seedAt(place).orElse(null) instanceof Zone torch) {
      // Its track is not wrapped, so that it can cross the box's edge.
      torchOffset =
          new Point2D(
              torch.region().center().x() - place.x(), torch.region().center().y() - place.y());
      seeds.lightTorch(torch);
      return;
    }
    seedAt(place).ifPresentOrElse(seed -> startPlacing(seed, place), () -> grab(place));
  }

  private void startPlacing(Placed seed, Point place) {
    seeds.select(Optional.empty());
    result = seed;
    drag =
        seeds.isPainting()
            ? new Drag.Painting(seed, place, new ArrayList<>(List.of(seed.region().center())))
            : seed.region().shape() == Region.Shape.RECTANGLE
                ? new Drag.Spanning(seed, place, seeds)
                : new Drag.Shaping(seed, place);
    overlay.showPreview(Optional.of(seed), seeds.run().scenario().get(), true, projection.get());
  }

  private void grab(Point place) {
    Projection view = projection.get();
    Optional<Placed> byHandle = seeds.selected().getValue().filter(seed -> isOnHandle(seed, place));
    Optional<Placed> hit =
        byHandle.or(
            () ->
                seeds.all().getValue().stream()
                    .filter(
                        seed ->
                            SeedShapes.area(seed.region(), view).contains(offsetFrom(seed, place)))
                    .min(Comparator.comparingDouble(seed -> seed.region().width(0))));
    seeds.select(hit);
    drag =
        hit.<Drag>map(
                seed ->
                    byHandle.isPresent()
                        ? new Drag.Shaping(seed, view.imageNear(seed.region().center(), place))
                        : new Drag.Moving(seed, place))
            .orElse(null);
    panning = drag == null;
  }

  private boolean isOnHandle(Placed seed, Point place) {
    Point2D handle = SeedShapes.handle(seed).multiply(projection.get().scale());
    return offsetFrom(seed, place).distance(handle.getX(), -handle.getY()) <= HANDLE_RADIUS;
  }

  private Point2D offsetFrom(Placed seed, Point place) {
    Projection view = projection.get();
    return view.undeformed(
        view.pointOf(place).subtract(view.pointOf(view.imageNear(seed.region().center(), place))));
  }

  private void dragged(MouseEvent event) {
    Projection view = projection.get();
    // In scene coordinates, which stay put while the picture moves.
    Point2D pointer = new Point2D(event.getSceneX(), event.getSceneY());
    if (panning) {
      pan(pointer.getX() - anchor.getX(), pointer.getY() - anchor.getY());
      anchor = pointer;
      return;
    }
    moved |= pointer.distance(anchor) > DRAG_THRESHOLD;
    if (torchOffset != null) {
      Point2D offset = torchOffset;
      Point place = view.placeAt(event.getX(), event.getY());
      seeds.moveTorch(
          view.tidy(new Point(place.x() + offset.getX(), place.y() + offset.getY(), place.z())));
    } else if (lineStart != null && moved) {
      seeds.line().set(List.of(lineStart, Place.of(view.placeAt(event.getX(), event.getY()))));
    } else if (drag != null && moved) {
      Point place =
          view.placeAt(
              Math.max(-view.width(), Math.min(2 * view.width(), event.getX())),
              Math.max(-view.height(), Math.min(2 * view.height(), event.getY())));
      display
          .pointer()
          .set(Optional.of(new Probe(run, view.wrapped(place), event.getY() / view.height())));
      result = drag.at(place, view);
      overlay.showPreview(Optional.of(result), seeds.run().scenario().get(), true, view);
    }
  }

  private void released(MouseEvent event) {
    Placed seed = result;
    cancel();
    if (seeds.tool().get() == Tool.INSPECT
        && event.getButton() == MouseButton.PRIMARY
        && event.isStillSincePress()) {
      inspection.pick(probeAt(event.getX(), event.getY()));
    }
    if (seed != null && seeds.tool().get() == Tool.SELECT) {
      seeds.change(seed, old -> seed);
    } else if (seed != null) {
      seeds.place(seed);
    }
  }

  private void keyPressed(KeyEvent event) {
    if (event.isShortcutDown()) {
      return;
    }
    Projection view = projection.get();
    double stride = Math.min(view.width(), view.height()) / 16;
    switch (event.getCode()) {
      case LEFT -> pan(stride, 0);
      case RIGHT -> pan(-stride, 0);
      case UP -> pan(0, stride);
      case DOWN -> pan(0, -stride);
      case ENTER -> {
        seedAt(view.placeAt(view.width() / 2, view.height() / 2)).ifPresent(seeds::placeAtOnce);
        if (seeds.tool().get() == Tool.INSPECT) {
          inspection.pick(probeAt(view.width() / 2, view.height() / 2));
        }
      }
      case ESCAPE -> {
        if (drag == null && seeds.selected().getValue().isEmpty() && !inspection.clear()) {
          return;
        }
        cancel();
        seeds.select(Optional.empty());
      }
      default -> {
        return;
      }
    }
    event.consume();
  }

  private void cancel() {
    if (torchOffset != null) {
      seeds.putOutTorch();
      torchOffset = null;
    }
    drag = null;
    lineStart = null;
    result = null;
    panning = false;
    moved = false;
    overlay.showPreview(Optional.empty(), seeds.run().scenario().get(), false, projection.get());
  }

  /** What a click here would place, if the tool places anything. */
  private Optional<Placed> seedAt(Point place) {
    return seeds.draftAt(projection.get().tidy(projection.get().wrapped(place)));
  }

  private void pan(double right, double down) {
    Point2D step = forTheCamera(right, down);
    display.pan(step.getX(), step.getY());
  }

  /** The camera counts in the device pixels of an undeformed picture. */
  private Point2D forTheCamera(double right, double down) {
    Projection view = projection.get();
    return view.undeformed(new Point2D(right, down))
        .multiply(display.viewport().scale() / view.scale());
  }

  private void zoom(double factor, double x, double y) {
    Projection view = projection.get();
    if (drag == null && torchOffset == null && factor > 0) {
      cancel();
      Point2D offset = forTheCamera(x - view.width() / 2, y - view.height() / 2);
      display.zoom(factor, offset.getX(), offset.getY());
    }
  }
}
