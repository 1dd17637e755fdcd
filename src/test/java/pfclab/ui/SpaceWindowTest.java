package pfclab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import pfclab.Fixtures;
import pfclab.document.ViewSettings;
import pfclab.live.Frame;
import pfclab.storage.runs.Source;

class SpaceWindowTest extends WindowFixture {
  private ViewSettings view() {
    return model.display().view().get();
  }

  private String textOf(String control) {
    return read(() -> robot.lookup(control).queryLabeled().getText());
  }

  @Test
  void theMouseInspectsTurnsCutsAndSeedsABoxOfSpheres() throws Exception {
    assertThat(textOf("#material")).isEqualTo("Triangles (paper)");
    robot.interact(
        () ->
            model.open(
                Source.of(
                    Fixtures.preset(
                        "bcc-3d",
                        "domain.size=40,40,40",
                        "domain.points=32,32,32",
                        "patch.1.size=30"))));
    await(() -> model.run().frame().get().flatMap(Frame::spheres).isPresent());
    robot.clickOn("#look-along-0");
    await(() -> model.run().frame().get().orElseThrow().view().view3d().elevation() == 0);
    robot.moveTo(at(32, 32));
    await(() -> model.display().reading().get().contains("neighbours"));
    robot.clickOn(at(32, 32));
    await(() -> view().picks().atom().isPresent());
    robot.type(KeyCode.ESCAPE);
    await(() -> view().picks().atom().isEmpty());

    type("#slice", "30");
    await(() -> view().view3d().ceiling() == 0.75);
    robot.clickOn("#tool-crystal");
    assertThat(textOf("#material")).isEqualTo("Body-centred (paper)");
    assertThat(textOf("#seed-shape-disk")).isEqualTo("Ball");
    drag(at(20, 32), at(26, 32));
    await(() -> view().view3d().azimuth() > 10);
    robot.clickOn(at(32, 18));
    await(() -> patches().size() == 2);
    double z = read(() -> patches().get(1).region().center().z());
    assertThat(z).isLessThan(12);
    robot.clickOn("#tool-select");
    drag(at(32, 18), at(32, 26));
    await(() -> patches().get(1).region().center().z() > z + 5);
  }
}
