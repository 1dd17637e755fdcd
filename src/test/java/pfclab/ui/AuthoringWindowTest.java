package pfclab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.TimeoutException;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class AuthoringWindowTest extends WindowFixture {
  @Test
  void aCaptionIsAddedRetimedDeletedAndBroughtBack() throws TimeoutException {
    seekTo(3);
    robot.clickOn("#add-caption");
    await(() -> model.run().lesson().captions().size() == 1);
    type("#caption-text", "Look.");
    await(() -> model.run().lesson().textAt(3).equals("Look."));
    type("#item-at", "1");
    await(() -> model.run().lesson().textAt(1).equals("Look."));
    robot.clickOn("#item-delete");
    await(() -> model.run().lesson().captions().isEmpty());
    robot.clickOn("#undo");
    await(() -> model.run().lesson().textAt(1).equals("Look."));

    robot.interact(() -> model.controls().restartWith(old -> old.withRandomSeed(7)));
    await(() -> model.run().lesson().captions().isEmpty());
    robot.interact(() -> robot.lookup("#keep-captions").queryButton().fire());
    await(() -> model.run().lesson().textAt(1).equals("Look."));
  }

  @Test
  void theFirstCaptionTakesTheKeysAtOnce() throws TimeoutException {
    seekTo(3);
    robot.clickOn("#add-caption");
    await(() -> stage.getScene().getFocusOwner() instanceof TextArea);
    // Each of these is also a shortcut.
    robot.write("scar").type(KeyCode.ENTER);
    await(() -> model.run().lesson().textAt(3).equals("scar"));
    assertThat(read(() -> model.run().lesson().shots())).isEmpty();
  }

  @Test
  void presentFollowsAShotUntilTheViewIsTouched() throws TimeoutException {
    seekTo(2);
    robot.interact(() -> model.display().zoom(3, 0, 0));
    robot.clickOn("#add-shot");
    await(() -> model.run().lesson().shots().size() == 2);
    robot.interact(
        () -> {
          model.display().showWholeBox();
          window.present();
        });
    seekTo(8);
    await(() -> model.display().view().get().camera().zoom() == 3);
    robot.interact(() -> model.display().zoom(0.5, 0, 0));
    seekTo(9);
    assertThat(read(() -> model.display().view().get().camera().zoom())).isEqualTo(1.5);
    seekTo(1);
    await(() -> model.display().view().get().camera().zoom() == 1);
  }

  @Test
  void restartOffersToKeepALaterSlab() throws TimeoutException {
    seekTo(2);
    robot.clickOn("#seed-shape-slab").clickOn(at(45, 20));
    await(() -> patches().size() == 2);
    robot.clickOn("#restart");
    await(() -> patches().size() == 1);
    robot.clickOn("Start with it");
    await(() -> patches().size() == 2 && patches().get(1).at() == 0);
    assertThat(read(this::patches).get(1).region().size()).containsExactly(24.0, 64.0);
  }
}
