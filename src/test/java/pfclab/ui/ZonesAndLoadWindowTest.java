package pfclab.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.concurrent.TimeoutException;
import javafx.scene.control.TitledPane;
import org.junit.jupiter.api.Test;
import pfclab.scenario.Parameter;
import pfclab.scenario.Point;
import pfclab.scenario.ZoneEvent;
import pfclab.scenario.ZoneLife;

class ZonesAndLoadWindowTest extends WindowFixture {
  private void unfold(String section) {
    robot.interact(() -> robot.lookup(section).queryAs(TitledPane.class).setExpanded(true));
  }

  @Test
  void aTorchLeavesATrackThatOneUndoRemoves() throws TimeoutException {
    robot.interact(() -> model.display().changeView(view -> view.withSpeed(20)));
    unfold("#zones-section");
    robot.clickOn("#tool-torch");
    drag(at(10, 20), at(50, 30));
    await(() -> edits().stream().anyMatch(ZoneEvent.End.class::isInstance));
    ZoneLife life =
        read(() -> ZoneLife.of(model.run().scenario().get().timeline().zones().get(0), edits()));
    assertThat(life.track().get(0).place().x()).isCloseTo(10, within(0.3));
    assertThat(life.track().get(life.track().size() - 1).place().x()).isCloseTo(50, within(0.3));
    robot.interact(() -> model.seeds().select(Optional.of(life.zone())));
    await(() -> robot.lookup("#zone-track").tryQuery().isPresent());
    robot.clickOn("#undo");
    await(() -> edits().size() == 1);
  }

  @Test
  void theMeanBetweenWallsIsToldWhileThereIsOne() throws TimeoutException {
    pause();
    double before = read(() -> model.controls().value(Parameter.MEAN).get());
    unfold("#zones-section");
    robot.clickOn("#tool-wall").clickOn(at(48, 16));
    await(() -> model.run().zones().getValue().hasPotential());
    assertThat(read(() -> model.controls().value(Parameter.MEAN).get()))
        .isCloseTo(before, within(1e-12));
    robot.clickOn("#undo");
    await(() -> !model.run().zones().getValue().hasPotential());
  }

  @Test
  void aClickInAShearedBoxLandsUnderThePointer() throws TimeoutException {
    pause();
    unfold("#load-section");
    type("#shear", "0.25");
    await(
        () ->
            model.run().frame().get().orElseThrow().pictures().get(0).deformation().shear()
                == 0.25);
    // The picture is 1.3 times smaller, and leans about its middle.
    robot.clickOn(at(32 + (10 + 0.25 * 20) / 1.3, 32 + 20 / 1.3));
    await(() -> patches().size() == 2);
    Point center = read(this::patches).get(1).region().center();
    assertThat(center.x()).isCloseTo(42, within(0.4));
    assertThat(center.y()).isCloseTo(52, within(0.4));
  }

  @Test
  void theDislocationsToolSaysWhyNotInALiquid() throws TimeoutException {
    pause();
    unfold("#load-section");
    robot.clickOn("#tool-dislocations").clickOn(at(48, 16));
    await(
        () ->
            model
                .notices()
                .shown()
                .get()
                .filter(shown -> shown.notice().text().contains("liquid"))
                .isPresent());
    assertThat(read(this::patches)).hasSize(1);
  }
}
