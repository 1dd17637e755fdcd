package pfclab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.application.Application;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TextArea;
import org.junit.jupiter.api.Test;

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
}
