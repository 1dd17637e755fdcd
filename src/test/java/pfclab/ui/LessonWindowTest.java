package pfclab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import pfclab.Fixtures;
import pfclab.analysis.Analyser;
import pfclab.analysis.CrystalStats;
import pfclab.document.Caption;
import pfclab.document.Document;
import pfclab.document.ViewSettings;
import pfclab.scenario.Parameter;
import pfclab.scenario.Scenario;
import pfclab.simulation.Simulation;
import pfclab.simulation.Snapshot;
import pfclab.storage.runs.Source;
import pfclab.ui.controls.DrawnImage;

class LessonWindowTest extends WindowFixture {
  private void open(Scenario scenario, Caption... captions) throws TimeoutException {
    Document document =
        Fixtures.withLesson(
            new Document("Lesson", "", scenario, ViewSettings.DEFAULT.withSpeed(10)), captions);
    robot.interact(() -> model.begin(Source.of(document)));
    await(() -> status().opened().equals(document));
  }

  @Test
  void aClickerGoesFromPauseToPause() throws Exception {
    open(
        Fixtures.seeded(Map.of()),
        new Caption(1.5, 9, "First", true, 3),
        new Caption(900, 1000, "Second", true, 3));
    await(() -> model.run().screenTime() == 1.5 && !status().playing());
    assertThat(read(() -> robot.lookup("#caption").queryLabeled().getText())).isEqualTo("First");
    robot.interact(window::present);
    robot.type(KeyCode.PAGE_DOWN);
    await(() -> model.run().screenTime() > 2);
    robot.type(KeyCode.PAGE_DOWN);
    await(() -> model.run().screenTime() == 900 && !status().playing());
    robot.type(KeyCode.PAGE_UP);
    await(() -> model.run().screenTime() == 1.5);
  }

  @Test
  void inPresentALessonOpensPaused() throws Exception {
    robot.interact(window::present);
    robot.interact(
        () ->
            window
                .files()
                .openPreset(Fixtures.untitled(Fixtures.seeded(Map.of())).withTitle("Next")));
    await(
        () -> model.run().status().filter(now -> now.opened().title().equals("Next")).isPresent());
    assertThat(read(() -> model.controls().playing().get())).isFalse();
    assertThat(read(() -> model.run().screenTime())).isZero();
  }

  @Test
  void theKeyboardOpensTheGalleryAndSpaceThenPlaysTheClass() throws Exception {
    robot.interact(window::present);
    robot.push(KeyCode.SHORTCUT, KeyCode.L);
    await(() -> robot.lookup("#class-2").tryQuery().isPresent());
    robot.interact(() -> robot.lookup(".presenter #presets").query().requestFocus());
    robot.interact(() -> robot.lookup("#class-2").queryButton().fire());
    await(
        () ->
            model
                .run()
                .status()
                .filter(now -> now.opened().title().equals("Waiting for a nucleus"))
                .isPresent());
    assertThat(read(() -> robot.lookup(".presenter #presets").query().isFocused())).isFalse();
    robot.type(KeyCode.SPACE);
    await(() -> model.run().screenTime() > 0);
  }

  @Test
  void chartsOpenedLateFillInTheirPastAndForgetAReplacedFuture() throws Exception {
    type("#go-to", "40");
    await(() -> model.run().screenTime() == 40 && status().position().seeking().isEmpty());
    assertThat(read(() -> model.pictures().stats().latest().get().present())).isEmpty();
    robot.clickOn("#tab-crystal");
    await(this::statsAreWhole);
    type("#go-to", "10");
    await(() -> model.run().screenTime() == 10);
    robot.clickOn(at(45, 20));
    await(() -> patches().size() == 2);
    type("#go-to", "40");
    await(() -> model.run().screenTime() == 40 && statsAreWhole());
    Simulation replay = new Simulation(read(() -> model.run().scenario().get()), row -> {});
    for (CrystalStats stats : read(() -> model.pictures().stats().latest().get().present())) {
      replay.reach(stats.time());
      Snapshot snapshot = new Snapshot(replay.scenario().grid());
      snapshot.capture(replay, stats.time());
      // The front speed and the grains' numbers need the neighbouring samples.
      CrystalStats alone = new Analyser().stats(snapshot);
      assertThat(stats.grains()).hasSameSizeAs(alone.grains());
      assertThat(stats.values()).containsAllEntriesOf(alone.values());
    }
  }

  private boolean statsAreWhole() {
    List<CrystalStats> all = model.pictures().stats().latest().get().present();
    return all.size() > 40
        && all.get(0).time() == 0
        && all.get(all.size() - 1).time() == 40
        && IntStream.range(1, all.size())
            .allMatch(i -> all.get(i).time() - all.get(i - 1).time() <= 1);
  }

  @Test
  void aClickOnThePhaseDiagramSteersAndAHintExplains() throws Exception {
    pause();
    robot.clickOn("#tab-theory");
    // The zoom buttons appear once a diagram has been drawn.
    await(
        () ->
            robot
                    .lookup(".diagram-zoom")
                    .tryQuery()
                    .filter(buttons -> buttons.getOpacity() == 1 && buttons.getLayoutY() > 0)
                    .isPresent()
                && !robot.lookup("#phase-diagram").queryAs(DrawnImage.class).busy().get());
    Bounds diagram = read(() -> robot.bounds(robot.lookup("#phase-diagram").<Node>query()).query());
    robot.clickOn(
        diagram.getMinX() + 0.88 * diagram.getWidth(),
        diagram.getMinY() + 0.5 * diagram.getHeight());
    await(
        () -> status().control(Parameter.MEAN) > 0.4 && status().control(Parameter.EPSILON) < 0.2);
    await(() -> robot.lookup("#hint").query().isVisible());
    assertThat(read(() -> robot.lookup("#hint-text").queryLabeled().getText()))
        .contains("seeds will melt");
  }

  @Test
  void theHintForAFlatFieldAddsNoise() throws Exception {
    open(Fixtures.liquid(Fixtures.square(32), Map.of(Parameter.MEAN, 0.1)));
    await(() -> robot.lookup("#hint").query().isVisible());
    robot.clickOn("#hint-remedy");
    await(() -> patches().size() == 1 && !robot.lookup("#hint").query().isVisible());
  }

  @Test
  void aTileOfASweepOpensItsRun() throws Exception {
    robot.press(KeyCode.SHORTCUT).type(KeyCode.G).release(KeyCode.SHORTCUT);
    type("#sweep-end", "1");
    robot.clickOn("#sweep-run");
    await(
        () ->
            !robot.lookup("#sweep-save").query().isDisabled()
                && robot.lookup("#sweep-sheet .image-view").queryAs(ImageView.class).getImage()
                    != null);
    robot.clickOn("#sweep-sheet");
    await(() -> status().control(Parameter.MEAN) == 0.2 && model.run().scenario().get().end() == 1);
  }

  @Test
  void restartingAfterARewindKeepsTheControlsThatAreShown() throws Exception {
    await(() -> model.run().screenTime() > 0.2);
    type("#epsilon", "0.4");
    await(() -> edits().size() == 2);
    type("#go-to", "0.1");
    await(() -> model.run().screenTime() == 0.1);
    robot.clickOn("#restart");
    await(() -> edits().size() == 1);
    assertThat(read(() -> model.run().scenario().get().settings().get(Parameter.EPSILON)))
        .isEqualTo(0.25);
  }

  @Test
  void refusedTextDoesNotOutliveItsLesson() throws Exception {
    type("#epsilon", "bb");
    assertThat(robot.lookup("#epsilon").queryTextInputControl().getText()).isEqualTo("bb");
    robot.interact(() -> model.begin(Source.of(Fixtures.preset("critical-nucleus"))));
    await(() -> robot.lookup("#epsilon").queryTextInputControl().getText().equals("0.25"));
  }
}
