package pfclab.ui.shell;

import javafx.animation.PauseTransition;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;
import pfclab.storage.session.WindowSettings;
import pfclab.ui.state.Appearance;

/** Gives the stage its size, and follows what the user makes of it. */
final class Placement {
  private static final double LEAST_WIDTH = 1000;
  private static final double LEAST_HEIGHT = 560;

  private final Stage stage;
  private final Appearance appearance;
  private int width;
  private int height;

  /** With no size remembered, it takes all of a small screen, and most of a large one. */
  Placement(Stage stage, Appearance appearance, WindowSettings before) {
    this.stage = stage;
    this.appearance = appearance;
    width = before.width();
    height = before.height();
    Rectangle2D screen = Screen.getPrimary().getVisualBounds();
    boolean known = width > 0 && height > 0;
    double share = screen.getHeight() < 850 ? 1 : 0.9;
    stage.setWidth(
        Math.min(
            screen.getWidth(),
            known
                ? Math.max(LEAST_WIDTH, width)
                : share * Math.min(screen.getWidth(), 2 * screen.getHeight())));
    stage.setHeight(
        Math.min(
            screen.getHeight(),
            known
                ? Math.max(LEAST_HEIGHT, height)
                : share * Math.min(screen.getHeight(), screen.getWidth())));
    stage.setX(screen.getMinX() + (screen.getWidth() - stage.getWidth()) / 2);
    stage.setY(screen.getMinY() + (screen.getHeight() - stage.getHeight()) / 2);
    // Some window managers open the window at its minimum size, so that is relaxed only later.
    stage.setMinWidth(stage.getWidth());
    stage.setMinHeight(stage.getHeight());
    PauseTransition settling = new PauseTransition(Duration.seconds(1));
    settling.setOnFinished(
        event -> {
          stage.setMinWidth(Math.min(LEAST_WIDTH, screen.getWidth()));
          stage.setMinHeight(Math.min(LEAST_HEIGHT, screen.getHeight()));
          followResizing();
        });
    stage.setOnShown(event -> settling.play());
    stage.setMaximized(before.maximized());
  }

  /**
   * A size is kept only after a delay, since a window may grow before it reports being maximised.
   */
  private void followResizing() {
    PauseTransition rest = new PauseTransition(Duration.seconds(0.5));
    rest.setOnFinished(
        event -> {
          if (!stage.isMaximized() && !stage.isFullScreen()) {
            width = (int) stage.getWidth();
            height = (int) stage.getHeight();
          }
        });
    stage.widthProperty().subscribe((before, after) -> rest.playFromStart());
    stage.heightProperty().subscribe((before, after) -> rest.playFromStart());
  }

  WindowSettings settings() {
    return new WindowSettings(width, height, stage.isMaximized(), appearance.dark().get());
  }
}
