package pfclab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javafx.scene.image.ImageView;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pfclab.Fixtures;
import pfclab.text.Decimal;

class ExportWindowTest extends WindowFixture {
  @TempDir Path folder;

  private String textOf(String id) {
    return read(() -> robot.lookup(id).queryTextInputControl().getText());
  }

  @Test
  void aRecordedStretchGivesTheFramesThatTheCommandDoes() throws Exception {
    robot.clickOn("#record");
    robot.clickOn(at(40, 20));
    await(() -> patches().size() == 2 && model.run().screenTime() > patches().get(1).at() + 0.2);
    robot.clickOn("#record").clickOn("#movie");
    double placed = read(() -> patches().get(1).at());
    assertThat(Decimal.parse(textOf("#export-from"))).isStrictlyBetween(0.0, placed);
    assertThat(Decimal.parse(textOf("#export-to"))).isGreaterThan(placed);

    String to = Decimal.rounded(placed + 0.1, 4);
    robot.clickOn("#output-frames");
    chooseFromMenu("#export-chart", "export-chart-energy");
    Map.of(
            "#export-from",
            "0.01",
            "#export-to",
            to,
            "#export-duration",
            "1",
            "#export-fps",
            "3",
            "#export-width",
            "320",
            "#export-height",
            "180")
        .forEach(this::type);
    Path scenario = folder.resolve("steered.toml");
    robot.interact(
        () -> {
          window.files().work().exportScenario(scenario);
          window.exports().save(folder.resolve("window"));
        });
    await(() -> Files.exists(folder.resolve("window")) && Files.exists(scenario));
    Fixtures.pfclab(
        "movie",
        scenario,
        "--out",
        folder.resolve("command"),
        "--from",
        0.01,
        "--to",
        to,
        "--duration",
        1,
        "--fps",
        3,
        "--size",
        "320x180",
        "--chart",
        "energy");
    for (String frame : List.of("frame-0001.png", "frame-0002.png", "frame-0003.png")) {
      assertThat(folder.resolve("window").resolve(frame))
          .hasSameBinaryContentAs(folder.resolve("command").resolve(frame));
    }
  }

  @Test
  void optionsThatDisagreeAreExplainedAndBlockSaving() throws Exception {
    robot.clickOn("#movie");
    type("#export-hold", "25");
    assertThat(read(() -> robot.lookup("#export-problem").queryLabeled().getText()))
        .contains("hold", "20 seconds");
    assertThat(read(() -> robot.lookup("#export-save").queryButton().isDisabled())).isTrue();
    type("#export-duration", "30");
    assertThat(read(() -> robot.lookup("#export-save").queryButton().isDisabled())).isFalse();
  }

  @Test
  void thePreviewFollowsTheShapeAndACancelLeavesNoFile() throws Exception {
    robot.clickOn("#movie").clickOn("#shape-2");
    ImageView preview = robot.lookup("#export-preview .image-view").queryAs(ImageView.class);
    await(
        () ->
            preview.getImage() != null
                && preview.getImage().getWidth() == preview.getImage().getHeight());
    type("#export-duration", "3600");
    robot.interact(() -> window.exports().save(folder.resolve("long.mp4")));
    await(() -> robot.lookup(".job-detail").queryLabeled().getText().startsWith("Filming"));
    assertThat(folder).isNotEmptyDirectory();
    robot.clickOn("#cancel-export");
    await(() -> folder.toFile().list().length == 0);
  }
}
