package pfclab.ui.heatmap;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.input.ZoomEvent;
import org.jspecify.annotations.Nullable;
import pfclab.document.Camera;
import pfclab.document.Tool;
import pfclab.render.field.Probe;
import pfclab.scenario.Placed;
import pfclab.scenario.Point;
import pfclab.scenario.Zone;
import pfclab.ui.state.Display;
import pfclab.ui.state.Inspection;
import pfclab.ui.state.Seeds;

/**
 * Takes the mouse and the keys while the picture is a box of spheres. A click uses the tool. A drag
 * turns the box, unless it holds a seed or the torch.
 */
final class SpaceGestures {
  private static final double DEGREES_PER_PIXEL = 0.4;
  private static final double DEGREES_PER_KEY = 5;

  /**
   * What the mouse does from its press until its release. Points are in the picture's coordinates
   * at the press.
   */
  private interface Hold {
    void dragged(Point2D to, Point2D step);

    default void clicked() {}

    /** The mouse was released after a drag. */
    default void dropped() {}

    /** It is called last, even if the hold was cancelled. */
    default void ended() {}
  }

  private final int run;
  private final Display display;
  private final Seeds seeds;
  private final Inspection inspection;
  private final SpaceOverlay overlay;
  private final Supplier<Optional<SpaceProjection>> projection;

  private Optional<Point2D> pointer = Optional.empty();
  private Point2D pressedAt = Point2D.ZERO;
  private Point2D pressedInTheScene = Point2D.ZERO;
  private Point2D lastOffset = Point2D.ZERO;
  private boolean moved;
  private @Nullable Hold hold;

  SpaceGestures(
      int run,
      Display display,
      Seeds seeds,
      Inspection inspection,
      Node picture,
      SpaceOverlay overlay,
      Supplier<Optional<SpaceProjection>> projection) {
    this.run = run;
    this.display = display;
    this.seeds = seeds;
    this.inspection = inspection;
    this.overlay = overlay;
    this.projection = projection;
    picture.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> picture.requestFocus());
    take(picture, MouseEvent.MOUSE_PRESSED, this::pressed);
    take(picture, MouseEvent.MOUSE_DRAGGED, (event, view) -> dragged(event));
    take(picture, MouseEvent.MOUSE_RELEASED, (event, view) -> end(true));
    take(
        picture,
        ScrollEvent.SCROLL,
        (event, view) ->
            zoom(
                Math.pow(Gestures.ZOOM_PER_SCROLL_UNIT, event.getDeltaY()),
                new Point2D(event.getX(), event.getY()),
                view));
    take(
        picture,
        ZoomEvent.ZOOM,
        (event, view) ->
            zoom(event.getZoomFactor(), new Point2D(event.getX(), event.getY()), view));
    take(
        picture,
        MouseEvent.MOUSE_MOVED,
        (event, view) -> {
          pointer = Optional.of(new Point2D(event.getX(), event.getY()));
          pictureChanged();
        });
    picture.addEventFilter(MouseEvent.MOUSE_EXITED, event -> forgetThePointer());
    picture.addEventFilter(
        KeyEvent.KEY_PRESSED, event -> projection.get().ifPresent(view -> keyPressed(event, view)));
    seeds.tool().subscribe(tool -> end(false));
    display.run().state().part(now -> now.work().opening()).subscribe(() -> end(false));
  }

  /** Keeps events from the plane's gestures while there are spheres. */
  private <E extends Event> void take(
      Node picture, EventType<E> type, BiConsumer<E, SpaceProjection> handler) {
    picture.addEventFilter(
        type,
        event ->
            projection
                .get()
                .ifPresent(
                    view -> {
                      handler.accept(event, view);
                      event.consume();
                    }));
  }

  /** Reads what is under the pointer again, since atoms come and go under one that rests. */
  void pictureChanged() {
    Optional<SpaceProjection> shown = projection.get();
    if (shown.isEmpty()) {
      pointer = Optional.empty();
      end(false);
    } else if (hold == null && pointer.isPresent()) {
      SpaceProjection view = shown.get();
      Optional<Placed> draft = draftAt(pointer.get(), view);
      overlay.showPreview(draft.map(seed -> new SeedInSpace(seed, view)), false);
      display
          .pointer()
          .set(
              draft
                  .map(seed -> seed.region().center())
                  .or(() -> pointer.flatMap(view::ballAt).map(Point::of))
                  .map(place -> new Probe(run, place, 0)));
    }
  }

  private void forgetThePointer() {
    pointer = Optional.empty();
    if (hold == null) {
      overlay.showPreview(Optional.empty(), false);
    }
  }

  private Optional<Placed> draftAt(Point2D point, SpaceProjection view) {
    return view.placeAt(point).flatMap(seeds::draftAt);
  }

  private void pressed(MouseEvent event, SpaceProjection view) {
    end(false);
    forgetThePointer();
    display.pointer().set(Optional.empty());
    pressedAt = new Point2D(event.getX(), event.getY());
    pressedInTheScene = new Point2D(event.getSceneX(), event.getSceneY());
    lastOffset = Point2D.ZERO;
    moved = false;
    hold =
        event.getButton() != MouseButton.PRIMARY || event.isShiftDown()
            ? (to, step) ->
                changeCamera(camera -> camera.movedInSpace(view.grid(), view.stepOf(step).negate()))
            : holdOfTheTool(view).orElseGet(() -> turning(view));
  }

  private Optional<Hold> holdOfTheTool(SpaceProjection view) {
    if (seeds.tool().get() == Tool.TORCH) {
      return draftAt(pressedAt, view).flatMap(Placed::asZone).map(torch -> lighting(torch, view));
    }
    if (seeds.tool().get() != Tool.SELECT) {
      return Optional.empty();
    }
    return seeds
        .selected()
        .getValue()
        .flatMap(seed -> new SeedInSpace(seed, view).handleAt(pressedAt))
        .or(() -> grabASeed(view))
        .map(change -> changing(change, view));
  }

  /**
   * Selects the seed whose middle is nearest to the pointer, and returns what a drag makes of it.
   */
  private Optional<Function<Point2D, Placed>> grabASeed(SpaceProjection view) {
    Optional<SeedInSpace> hit =
        seeds.all().getValue().stream()
            .map(seed -> new SeedInSpace(seed, view))
            .filter(seed -> seed.covers(pressedAt))
            .min(Comparator.comparingDouble(seed -> seed.middle().distance(pressedAt)));
    hit.ifPresent(seed -> seeds.select(Optional.of(seed.seed())));
    return hit.map(seed -> to -> seed.moved(to.subtract(pressedAt)));
  }

  private Hold changing(Function<Point2D, Placed> change, SpaceProjection view) {
    return new Hold() {
      private Optional<Placed> result = Optional.empty();

      @Override
      public void dragged(Point2D to, Point2D step) {
        result = Optional.of(change.apply(to));
        overlay.showPreview(
            result.map(seed -> new SeedInSpace(seed, projection.get().orElse(view))), true);
      }

      @Override
      public void dropped() {
        result.ifPresent(seed -> seeds.change(seed, old -> seed));
      }
    };
  }

  private Hold lighting(Zone torch, SpaceProjection view) {
    seeds.lightTorch(torch);
    return new Hold() {
      @Override
      public void dragged(Point2D to, Point2D step) {
        seeds.moveTorch(
            new SeedInSpace(torch, view).moved(to.subtract(pressedAt)).region().center());
      }

      @Override
      public void ended() {
        seeds.putOutTorch();
      }
    };
  }

  private Hold turning(SpaceProjection view) {
    return new Hold() {
      @Override
      public void dragged(Point2D to, Point2D step) {
        turn(step.multiply(DEGREES_PER_PIXEL));
      }

      @Override
      public void clicked() {
        useTheTool(pressedAt, view);
      }
    };
  }

  private void useTheTool(Point2D point, SpaceProjection view) {
    seeds.select(Optional.empty());
    if (seeds.tool().get() == Tool.INSPECT) {
      inspection.pickAtom(
          view.ballAt(point)
              .filter(ball -> view.picture().atomAt(ball).isPresent())
              .map(SpaceProjection::tidy));
    }
    draftAt(point, view).ifPresent(seeds::placeAtOnce);
  }

  /** It counts in the scene's coordinates, which stay put if the picture moves. */
  private void dragged(MouseEvent event) {
    Point2D offset = new Point2D(event.getSceneX(), event.getSceneY()).subtract(pressedInTheScene);
    moved |= offset.magnitude() > Gestures.DRAG_THRESHOLD;
    if (hold != null && moved) {
      hold.dragged(pressedAt.add(offset), offset.subtract(lastOffset));
      lastOffset = offset;
    }
  }

  private void end(boolean kept) {
    Hold held = hold;
    hold = null;
    overlay.showPreview(Optional.empty(), false);
    if (held != null) {
      if (kept && moved) {
        held.dropped();
      } else if (kept) {
        held.clicked();
      }
      held.ended();
    }
  }

  private void keyPressed(KeyEvent event, SpaceProjection view) {
    KeyCode key = event.getCode();
    if (event.isShortcutDown()) {
      return;
    } else if (key.isArrowKey()) {
      int right = key == KeyCode.RIGHT ? 1 : key == KeyCode.LEFT ? -1 : 0;
      int down = key == KeyCode.DOWN ? 1 : key == KeyCode.UP ? -1 : 0;
      turn(new Point2D(right, down).multiply(DEGREES_PER_KEY));
    } else if (key == KeyCode.ENTER) {
      useTheTool(view.middle(), view);
    } else if (key == KeyCode.ESCAPE && hold != null) {
      end(false);
    } else {
      return;
    }
    event.consume();
  }

  private void turn(Point2D degrees) {
    display.changeView(
        view -> view.withView3d(view.view3d().turned(degrees.getX(), degrees.getY())));
  }

  private void zoom(double factor, Point2D point, SpaceProjection view) {
    if (hold == null && factor > 0) {
      changeCamera(
          camera ->
              camera.zoomedInSpace(
                  view.grid(), factor, view.stepOf(point.subtract(view.middle()))));
    }
  }

  private void changeCamera(UnaryOperator<Camera> change) {
    display.changeView(view -> view.withCamera(change.apply(view.camera())));
  }
}
