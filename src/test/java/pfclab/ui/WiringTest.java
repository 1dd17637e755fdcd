package pfclab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.TextField;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;
import pfclab.Fixtures;
import pfclab.live.RunStatus;
import pfclab.scenario.Parameter;
import pfclab.scenario.Scenario;
import pfclab.storage.runs.Source;
import pfclab.storage.session.UserFolders;
import pfclab.storage.session.WindowSettings;
import pfclab.ui.shell.MainWindow;
import pfclab.ui.state.RunViewModel;

/**
 * Checks that the real window's controls reach the solver, and that its answers reach the screen.
 * These are the quick window tests, so they send events to the controls and use no robot.
 */
class WiringTest {
  private Stage stage;
  private MainWindow window;
  private RunViewModel model;

  @BeforeEach
  void openPausedAtTheStart(@TempDir Path state) throws TimeoutException {
    FxToolkit.toolkitContext().setLaunchTimeoutInMillis(Long.MAX_VALUE);
    FxToolkit.registerPrimaryStage();
    UserFolders folders = UserFolders.allIn(state);
    Source liquid =
        Source.of(
            Fixtures.untitled(Fixtures.liquid(Fixtures.square(32), Map.of(Parameter.END, 1e9))));
    FxThread.run(
        () -> {
          stage = new Stage();
          window =
              new MainWindow(stage, liquid, Fixtures.BUDGET, folders, WindowSettings.read(folders));
          model = window.model();
        });
    // A new window starts to play by itself, which would undo an earlier pause.
    FxThread.await(() -> model.run().status().filter(RunStatus::playing).isPresent());
    settleAfter(() -> model.controls().setPlaying(false));
    settleAfter(() -> model.solver().seek(0));
  }

  @AfterEach
  void close() throws Throwable {
    FxThread.run(
        () -> {
          window.close();
          stage.close();
        });
    WaitForAsyncUtils.checkException();
  }

  /** Acts, and returns the status of a frame on screen that answers every command so far. */
  private RunStatus settleAfter(Runnable action) {
    FxThread.run(action);
    FxThread.await(
        () ->
            model
                .run()
                .status()
                .filter(model.solver()::isAnsweredBy)
                .filter(status -> status.position().seeking().isEmpty())
                .isPresent());
    return FxThread.get(() -> model.run().status().orElseThrow());
  }

  private <T extends Node> T find(String selector, Class<T> type) {
    return type.cast(stage.getScene().lookup(selector));
  }

  private RunStatus enter(String field, String text) {
    return settleAfter(
        () -> {
          find(field, TextField.class).setText(text);
          find(field, TextField.class).fireEvent(new ActionEvent());
        });
  }

  private int middlePixel() {
    Image image = find("#heatmap .image-view", ImageView.class).getImage();
    return image.getPixelReader().getArgb((int) image.getWidth() / 2, (int) image.getHeight() / 2);
  }

  @Test
  void thePlayButtonStartsAndPausesTheSolver() {
    Runnable click = () -> find("#play", ButtonBase.class).fire();
    assertThat(settleAfter(click).playing()).isTrue();
    assertThat(settleAfter(click).playing()).isFalse();
  }

  @Test
  void aTypedValueBecomesAnEditAndABadOneDoesNot() {
    assertThat(enter("#epsilon", "7").scenario().timeline().edits()).isEmpty();
    enter("#epsilon", "0,3");
    assertThat(settleAfter(() -> model.solver().seek(1)).latestRow().epsilon()).isEqualTo(0.3);
  }

  @Test
  void anotherLessonReachesTheControlsAndThePicture() {
    Scenario other = Fixtures.liquid(Fixtures.square(16), Map.of(Parameter.EPSILON, 0.125));
    RunStatus status = settleAfter(() -> model.open(Source.of(Fixtures.untitled(other))));
    assertThat(status.scenario().grid()).isEqualTo(other.grid());
    assertThat(FxThread.get(() -> find("#epsilon", TextField.class).getText())).isEqualTo("0.125");
    assertThat(FxThread.get(this::middlePixel) >>> 24).as("its opacity").isEqualTo(255);
  }
}
