package pfclab.ui.heatmap;

import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import pfclab.ui.state.Display;

/** While the picture is a box of spheres, a drag or an arrow key turns it, and places no seed. */
final class Turning {
  private static final double DEGREES_PER_PIXEL = 0.4;
  private static final double DEGREES_PER_KEY = 5;

  private final Display display;
  private Point2D last = Point2D.ZERO;

  Turning(Display display, Node picture) {
    this.display = display;
    picture.addEventFilter(MouseEvent.ANY, event -> onMouse(event, picture));
    picture.addEventFilter(KeyEvent.KEY_PRESSED, this::onKey);
  }

  private void onMouse(MouseEvent event, Node picture) {
    if (isOn()) {
      Point2D now = new Point2D(event.getSceneX(), event.getSceneY());
      if (event.getEventType() == MouseEvent.MOUSE_DRAGGED) {
        turn(now.subtract(last).multiply(DEGREES_PER_PIXEL));
      } else if (event.getEventType() == MouseEvent.MOUSE_PRESSED) {
        picture.requestFocus();
      }
      last = now;
      event.consume();
    }
  }

  private void onKey(KeyEvent event) {
    KeyCode key = event.getCode();
    if (isOn() && key.isArrowKey() && !event.isShortcutDown()) {
      int right = key == KeyCode.RIGHT ? 1 : key == KeyCode.LEFT ? -1 : 0;
      int down = key == KeyCode.DOWN ? 1 : key == KeyCode.UP ? -1 : 0;
      turn(new Point2D(right, down).multiply(DEGREES_PER_KEY));
      event.consume();
    }
  }

  private boolean isOn() {
    return display.view().get().showsSpheres(display.run().grid());
  }

  private void turn(Point2D degrees) {
    display.changeView(
        view -> view.withView3d(view.view3d().turned(degrees.getX(), degrees.getY())));
  }
}
