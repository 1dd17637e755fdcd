package pfclab.ui;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.collections.ListChangeListener;
import javafx.event.EventHandler;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.MenuButton;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.util.Duration;
import org.jfree.chart.fx.ChartCanvas;
import org.jfree.chart.plot.XYPlot;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;
import pfclab.Fixtures;
import pfclab.Slow;
import pfclab.document.Document;
import pfclab.document.ViewSettings;
import pfclab.live.RunStatus;
import pfclab.scenario.Edit;
import pfclab.scenario.Patch;
import pfclab.scenario.Scenario;
import pfclab.scenario.Timeline;
import pfclab.simulation.MemoryBudget;
import pfclab.storage.runs.Source;
import pfclab.storage.session.UserFolders;
import pfclab.storage.session.WindowSettings;
import pfclab.ui.shell.MainWindow;
import pfclab.ui.state.RunViewModel;

/** The real window on a small box, under a headless toolkit. */
@Slow
abstract class WindowFixture {
  /**
   * JavaFX warns whenever it runs from the class path. A logger that is not held forgets its level.
   */
  private static final Logger TOOLKIT_LOG = Logger.getLogger("javafx");

  /** Monocle loses the click that follows a tooltip, and a busy machine gives one time to open. */
  private static final EventHandler<MouseEvent> NO_TOOLTIPS =
      event -> {
        for (Node node = event.getPickResult().getIntersectedNode();
            node != null;
            node = node.getParent()) {
          if (node instanceof Control control && control.getTooltip() != null) {
            control.getTooltip().setShowDelay(Duration.hours(1));
          }
        }
      };

  static {
    TOOLKIT_LOG.setLevel(Level.SEVERE);
    Window.getWindows()
        .addListener(
            (ListChangeListener<Window>)
                change ->
                    change
                        .getList()
                        .forEach(
                            window -> window.addEventFilter(MouseEvent.MOUSE_MOVED, NO_TOOLTIPS)));
  }

  final FxRobot robot = new FxRobot();
  Stage stage;
  MainWindow window;
  RunViewModel model;

  @TempDir Path state;

  @BeforeEach
  void open() throws Exception {
    openWindow(state);
  }

  MemoryBudget budget() {
    return Fixtures.BUDGET;
  }

  void openWindow(Path stateFolder) throws Exception {
    FxToolkit.registerPrimaryStage();
    Scenario scenario =
        Fixtures.liquid(Fixtures.square(64), Map.of())
            .withTimeline(
                new Timeline(List.of(Fixtures.disk(1, 0, Patch.Kind.CRYSTAL, 16, 48, 14))));
    FxToolkit.setupFixture(
        () -> {
          stage = new Stage();
          window =
              new MainWindow(
                  stage,
                  Source.of(
                      new Document("Test", "Notes", scenario, ViewSettings.DEFAULT.withSpeed(2))),
                  budget(),
                  UserFolders.allIn(stateFolder),
                  WindowSettings.read(UserFolders.allIn(stateFolder)));
          model = window.model();
        });
    await(() -> model.run().screenTime() > 0);
  }

  @AfterEach
  void close() throws Throwable {
    closeWindow();
    WaitForAsyncUtils.checkException();
  }

  void closeWindow() throws TimeoutException {
    FxToolkit.setupFixture(
        () -> {
          window.close();
          stage.close();
        });
  }

  <T> T read(Callable<T> value) {
    return WaitForAsyncUtils.waitForAsyncFx(20_000, value);
  }

  /** Waits for a condition, which is asked only once the present opening has a frame. */
  void await(Callable<Boolean> condition) throws TimeoutException {
    try {
      WaitForAsyncUtils.waitFor(
          20,
          TimeUnit.SECONDS,
          () -> read(() -> model.run().status().isPresent() && condition.call()));
    } catch (TimeoutException late) {
      throw new AssertionError(
          read(
              () ->
                  "Stuck at t = "
                      + model.run().screenTime()
                      + " with "
                      + model.notices().shown().get()
                      + " and "
                      + edits()),
          late);
    }
  }

  RunStatus status() {
    return model.run().status().orElseThrow();
  }

  List<Edit> edits() {
    return model.run().scenario().get().timeline().edits();
  }

  List<Patch> patches() {
    return model.run().scenario().get().timeline().patches();
  }

  void pause() throws TimeoutException {
    robot.clickOn("#play");
    await(() -> !status().playing());
  }

  void seekTo(double time) throws TimeoutException {
    robot.interact(() -> model.timeline().goTo(time));
    await(() -> status().time() == time && status().position().seeking().isEmpty());
  }

  void type(String field, String text) {
    robot.clickOn(field);
    robot.interact(() -> robot.lookup(field).queryTextInputControl().setText(text));
    robot.type(KeyCode.ENTER);
  }

  void chooseFromMenu(String menu, String item) {
    robot.interact(
        () ->
            robot.lookup(menu).queryAs(MenuButton.class).getItems().stream()
                .filter(each -> item.equals(each.getId()))
                .findAny()
                .orElseThrow()
                .fire());
  }

  /** The point on screen of a place in the whole box. */
  Point2D at(double x, double y) {
    Bounds picture = read(() -> robot.bounds(robot.lookup("#heatmap").<Node>query()).query());
    return new Point2D(
        picture.getMinX() + picture.getWidth() * x / 64,
        picture.getMaxY() - picture.getHeight() * y / 64);
  }

  /** Reads the heatmap's own pixel; call it on the FX thread. */
  int pixelAt(double x, double y) {
    Image image = robot.lookup("#heatmap .image-view").queryAs(ImageView.class).getImage();
    return image
        .getPixelReader()
        .getArgb((int) (image.getWidth() * x / 64), (int) (image.getHeight() * (1 - y / 64)));
  }

  XYPlot plot(int index) {
    return robot.lookup(node -> node instanceof ChartCanvas).queryAllAs(ChartCanvas.class).stream()
        .sorted(Comparator.comparingDouble(Node::getLayoutY))
        .toList()
        .get(index)
        .getChart()
        .getXYPlot();
  }

  void drag(Point2D from, Point2D to) {
    robot.moveTo(from).press(MouseButton.PRIMARY).moveTo(to).release(MouseButton.PRIMARY);
  }
}
