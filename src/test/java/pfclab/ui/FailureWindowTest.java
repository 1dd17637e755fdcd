package pfclab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import javafx.scene.Node;
import javafx.util.Subscription;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import pfclab.live.CapturedLog;
import pfclab.live.RenderWorker;
import pfclab.scenario.Parameter;
import pfclab.storage.fields.FieldFormat;

class FailureWindowTest extends WindowFixture {
  @RegisterExtension final CapturedLog log = new CapturedLog();

  private String notice() {
    return model.notices().shown().get().map(shown -> shown.notice().text()).orElse("");
  }

  @Test
  void anExportThatWaitsForASeekHoldsUpNoOtherFile(@TempDir Path folder) throws Exception {
    robot.interact(
        () -> {
          model.controls().setPlaying(false);
          model.solver().seek(1e8);
          window.files().saving().exportField(FieldFormat.NPY, folder.resolve("field"));
          window.files().work().exportScenario(folder.resolve("scenario"));
        });
    await(() -> window.files().recent().contains(folder.resolve("scenario.toml")));
    assertThat(read(() -> status().position().seeking())).isPresent();
    robot.interact(() -> model.solver().seek(0));
    await(() -> notice().startsWith("Nothing was done"));
    assertThat(folder.resolve("field.npy")).doesNotExist();
  }

  @Test
  void aSaveThatFailsIsReportedAndTheNextOneWorks(@TempDir Path folder) throws Exception {
    robot.interact(() -> window.files().work().saveRun(folder.resolve("missing/run.pfc")));
    await(() -> notice().equals("run.pfc could not be saved: no such file or folder."));
    robot.interact(() -> window.files().work().saveRun(folder.resolve("run.pfc")));
    await(() -> notice().startsWith("Saved "));
    assertThat(folder.resolve("run.pfc")).isNotEmptyFile();
    assertThat(log.faults()).isEmpty();
  }

  @Test
  void withNoPictureTheControlsStillWorkAndThePictureComesBack() throws Exception {
    Node picture = robot.lookup("#heatmap").query();
    // The layout would put the picture's size right again, so the fault is renewed at each change.
    Subscription fault =
        read(
            () ->
                model
                    .display()
                    .room()
                    .subscribe(
                        room -> {
                          if (room.width() != 65_536) {
                            model.display().room().set(new RenderWorker.Room(65_536, 65_536));
                          }
                        }));
    await(() -> !picture.isVisible() && notice().startsWith("The picture could not be drawn"));
    type("#epsilon", "0.3");
    await(() -> status().control(Parameter.EPSILON) == 0.3);
    Node excuse = robot.lookup(".no-picture").query();
    assertThat(read(excuse::isVisible)).isTrue();
    robot.interact(
        () -> {
          fault.unsubscribe();
          model.display().room().set(RenderWorker.Room.USUAL);
        });
    await(() -> picture.isVisible() && !excuse.isVisible());
    assertThat(log.faults()).hasSize(1);
  }
}
