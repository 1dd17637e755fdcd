package pfclab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.TimeoutException;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import pfclab.model.Material;
import pfclab.scenario.Scenario;

/** Where Restart, Undo and the keys meet the controls at the left. */
class RestartWindowTest extends WindowFixture {
  private Scenario scenario() {
    return model.run().scenario().get();
  }

  private String textOf(String field) {
    return read(() -> robot.lookup(field).queryTextInputControl().getText());
  }

  private void openTheStart() throws TimeoutException {
    seekTo(2);
    robot.clickOn("#start-section .title");
  }

  @Test
  void restartUsesWhatWasTypedForTheStart() throws TimeoutException {
    openTheStart();
    type("#random_seed", "7");
    robot.type(KeyCode.R);
    await(() -> scenario().randomSeed() == 7 && status().time() == 0);
    robot.clickOn("#undo");
    await(() -> scenario().randomSeed() == 1 && status().time() == 2);
    assertThat(textOf("#random_seed")).isEqualTo("1");
  }

  @Test
  void aChangeOfMaterialUsesWhatWasTypedToo() throws TimeoutException {
    openTheStart();
    type("#random_seed", "7");
    robot.interact(() -> model.controls().choose(Material.SQUARE));
    await(() -> scenario().material() == Material.SQUARE);
    assertThat(read(this::scenario).randomSeed()).isEqualTo(7);
  }

  @Test
  void undoTakesBackATypedStartInItsTurn() throws TimeoutException {
    openTheStart();
    robot.clickOn(at(48, 16));
    await(() -> patches().size() == 2);
    type("#random_seed", "7");
    robot.clickOn(at(16, 48));
    await(() -> patches().size() == 3);
    robot.clickOn("#undo");
    await(() -> patches().size() == 2);
    assertThat(textOf("#random_seed")).isEqualTo("7");
    robot.clickOn("#undo");
    assertThat(textOf("#random_seed")).isEqualTo("1");
    robot.clickOn(at(16, 48));
    await(() -> patches().size() == 3);
  }

  @Test
  void undoingARestartWithdrawsItsOffer() throws TimeoutException {
    seekTo(2);
    robot.clickOn(at(48, 16));
    await(() -> patches().size() == 2);
    robot.clickOn("#restart");
    await(() -> patches().size() == 1);
    assertThat(read(() -> model.notices().shown().get())).isPresent();
    robot.clickOn("#undo");
    await(() -> patches().size() == 2);
    assertThat(read(() -> model.notices().shown().get())).isEmpty();
  }

  @Test
  void theClickersPauseKeyWorksFromANumberInPresent() throws TimeoutException {
    seekTo(2);
    robot.interact(window::present);
    await(() -> !robot.lookup(".presenter .number-field").queryAll().isEmpty());
    TextField field = robot.lookup(".presenter .number-field").match(Node::isVisible).query();
    String before = read(field::getText);
    robot.clickOn(field).type(KeyCode.B);
    await(() -> status().playing());
    assertThat(read(() -> field.getText())).isEqualTo(before);
  }

  @Test
  void homeAndEndMoveInTimeAfterAClickAmongTheControls() throws TimeoutException {
    openTheStart();
    robot.type(KeyCode.HOME);
    await(() -> status().time() == 0);
    robot.type(KeyCode.END);
    await(() -> status().time() >= 2);
  }
}
