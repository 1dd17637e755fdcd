package pfclab.ui.heatmap;

import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import pfclab.document.ViewSettings;
import pfclab.ui.state.Display;

/** While the picture is a box of spheres, a drag or an arrow key turns it, and places no seed. */
final class Turning {
  private static final double DEGREES_PER_PIXEL = 0.4;
  private static final double DEGREES_PER_KEY = 5;

  private final Display display;
  private Point2D last = Point2D.ZERO;

  Turning(Display display, Node picture) {
    this.display = display;
    picture.addEventFilter(
        MouseEvent.ANY,
        event -> {
          if (isOn()) {
            Point2D now = new Point2D(event.getSceneX(), event.getSceneY());
            if (event.getEventType() == MouseEvent.MOUSE_DRAGGED) {
              turn(
                  DEGREES_PER_PIXEL * (now.getX() - last.getX()),
                  DEGREES_PER_PIXEL * (now.getY() - last.getY()));
            } else if (event.getEventType() == MouseEvent.MOUSE_PRESSED) {
              picture.requestFocus();
            }
            last = now;
            event.consume();
          }
        });
    picture.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (isOn() && event.getCode().isArrowKey() && !event.isShortcutDown()) {
            KeyCode key = event.getCode();
            turn(
                DEGREES_PER_KEY * (key == KeyCode.RIGHT ? 1 : key == KeyCode.LEFT ? -1 : 0),
                DEGREES_PER_KEY * (key == KeyCode.DOWN ? 1 : key == KeyCode.UP ? -1 : 0));
            event.consume();
          }
        });
  }

  private boolean isOn() {
    return display.view().get().showsSpheres(display.run().grid());
  }

  private void turn(double right, double down) {
    ViewSettings view = display.view().get();
    display.view().set(view.withView3d(view.view3d().turned(right, down)));
  }
}
