package pfclab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import javafx.application.Application;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import pfclab.Fixtures;
import pfclab.document.EmptyBox;
import pfclab.storage.Presets;
import pfclab.storage.runs.Source;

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

  private boolean isEdited() {
    return read(() -> model.display().work().isEdited());
  }

  @Test
  void anEditOutlivesAnotherLessonAndTheWindowUntilItIsDiscarded() throws Exception {
    robot.clickOn(at(48, 16));
    await(() -> patches().size() == 2);
    robot.interact(() -> window.files().openPreset(Fixtures.preset("front-1d")));
    closeWindow();
    openWindow(state);
    await(() -> window.files().unsaved().edited().size() == 1);
    assertThat(read(() -> window.files().unsaved().restoreOffer().shown().get())).isEmpty();
    robot.clickOn("#unsaved").clickOn("#reopen");
    await(() -> patches().size() == 2 && window.files().unsaved().edited().isEmpty());
    assertThat(read(stage::getTitle)).startsWith("Test (edited)");
    robot.interact(() -> window.files().open(EmptyBox.PLANE));
    await(() -> window.files().unsaved().edited().size() == 1);
    robot.clickOn("#unsaved").clickOn("#discard");
    await(() -> window.files().unsaved().edited().isEmpty());
    closeWindow();
    assertThat(state.resolve("unsaved")).isEmptyDirectory();
    openWindow(state);
  }

  @Test
  void presentingTheThemeAndALookAtTheExportsAreNoEdits() throws Exception {
    robot.clickOn("#theme").clickOn("#movie").clickOn("#output-gif").clickOn("#output-mp4");
    robot.clickOn("#picture").clickOn("#output-charts").type(KeyCode.ESCAPE);
    assertThat(isEdited()).isFalse();
    robot.interact(window::present);
    for (String name : Presets.NAMES) {
      robot.interact(() -> model.open(Source.of(Fixtures.preset(name))));
      await(() -> model.solver().isAnsweredBy(status()));
      assertThat(isEdited()).as(name).isFalse();
    }
  }

  @Test
  void noOtherNoticeReplacesTheOfferToRestore() throws Exception {
    closeWindow();
    Path crashed = Files.createDirectories(state.resolve("autosave/crashed"));
    Files.copy(Path.of("src/test/resources/runs/imported.pfc"), crashed.resolve("run.pfc"));
    Files.createFile(crashed.resolve("lock"));
    openWindow(state);
    await(() -> window.files().unsaved().restoreOffer().shown().get().isPresent());
    robot.interact(() -> model.notices().warn("Something else."));
    robot.clickOn("Restore");
    await(() -> model.run().grid().count(0) == 32);
  }
}
