package pfclab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TextArea;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;

class SessionWindowTest extends WindowFixture {
  @Test
  void theThemeIsRemembered() throws Exception {
    robot.clickOn("#theme");
    closeWindow();
    Application.setUserAgentStylesheet(Application.STYLESHEET_MODENA);
    openWindow(state);
    assertThat(read(Application::getUserAgentStylesheet)).contains("light");
  }

  @Test
  void theAboutBoxCreditsThePaperAndListsTheLibraries() throws Exception {
    robot.clickOn("_Help").clickOn("About PFC Lab");
    await(
        () ->
            robot
                .lookup("#about-notices")
                .tryQueryAs(TextArea.class)
                .filter(notices -> !notices.getText().isEmpty())
                .isPresent());
    assertThat(read(() -> robot.lookup("#about-notices").queryTextInputControl().getText()))
        .contains("FFmpeg 8", "Lesser General Public License", "JTransforms")
        .doesNotContain("junit");
    assertThat(
            read(
                () ->
                    robot.lookup("#about .label").queryAllAs(Label.class).stream()
                        .map(Label::getText)
                        .toList()))
        .anyMatch(text -> text.contains("Liao"));
  }

  @Test
  void aControlGetsItsTooltipWhenThePointerComes() {
    robot.moveTo("#tolerance-slider");
    assertThat(
            read(
                () ->
                    robot.lookup("#tolerance-slider").queryAs(Slider.class).getTooltip().getText()))
        .contains("not an error");
  }

  private List<Path> autosaves() throws IOException {
    try (Stream<Path> files = Files.walk(state)) {
      return files.filter(file -> file.endsWith("run.pfc")).toList();
    }
  }

  @Test
  void aRunThatWasOnlyPlayedKeepsItsAutosaveAndAGlanceLeavesNone() throws Exception {
    closeWindow();
    assertThat(autosaves()).isEmpty();
    openWindow(state);
    WaitForAsyncUtils.waitFor(90, TimeUnit.SECONDS, () -> !autosaves().isEmpty());
    closeWindow();
    assertThat(autosaves()).hasSize(1);
    openWindow(state);
  }

  @Test
  void noOtherNoticeReplacesTheOfferToRestore() throws Exception {
    closeWindow();
    Path crashed = Files.createDirectories(state.resolve("autosave/crashed"));
    Files.copy(Path.of("src/test/resources/runs/imported.pfc"), crashed.resolve("run.pfc"));
    Files.createFile(crashed.resolve("lock"));
    openWindow(state);
    await(() -> window.files().restoreOffer().shown().get().isPresent());
    robot.interact(() -> model.notices().warn("Something else."));
    robot.clickOn("Restore");
    await(() -> model.run().grid().count(0) == 32);
  }
}
