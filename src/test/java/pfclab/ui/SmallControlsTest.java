package pfclab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import pfclab.storage.Presets;
import pfclab.ui.controls.NumberField;

/** The gallery, a number's field and the notice bar, as the real window shows them. */
class SmallControlsTest extends WindowFixture {
  private double rightEdgeOf(String query) {
    return read(
        () -> {
          Node node = robot.lookup(query).query();
          return node.localToScreen(node.getLayoutBounds()).getMaxX();
        });
  }

  @Test
  void noLessonLiesBeyondTheGallerysEdge() throws Exception {
    robot.clickOn("#presets");
    await(() -> robot.lookup("#gallery .viewport").tryQuery().isPresent());
    for (String lesson : Presets.NAMES) {
      assertThat(rightEdgeOf("#preset-" + lesson))
          .as(lesson)
          .isLessThanOrEqualTo(rightEdgeOf("#gallery .viewport"));
    }
  }

  @Test
  void aRefusalGoesWhenItsTextIsUndone() throws Exception {
    NumberField field = robot.lookup("#epsilon").queryAs(NumberField.class);
    robot.clickOn(field).push(KeyCode.END).write("x").type(KeyCode.ENTER);
    await(() -> !field.problem().get().isEmpty());
    robot.push(KeyCode.SHORTCUT, KeyCode.Z);
    await(() -> field.getText().equals("0.25"));
    assertThat(read(() -> field.problem().get())).isEmpty();
  }

  @Test
  void aPassingNoticeIsNotShownToAClass() {
    robot.interact(
        () -> {
          model.notices().inform("Your changes are kept.");
          window.present();
        });
    assertThat(read(() -> model.notices().shown().get())).isEmpty();
  }
}
