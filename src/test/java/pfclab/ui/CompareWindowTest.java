package pfclab.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import pfclab.Fixtures;
import pfclab.document.ColorRange;
import pfclab.document.Document;
import pfclab.document.Layer;
import pfclab.document.View3d;
import pfclab.storage.runs.Source;

class CompareWindowTest extends WindowFixture {
  @Test
  void aSeedOnTheSecondPictureGoesToBothRunsAndUndoEndsTheComparison() throws Exception {
    pause();
    robot.press(KeyCode.SHORTCUT).type(KeyCode.K).release(KeyCode.SHORTCUT);
    robot.clickOn("#variant-1-cn").clickOn("#compare-apply");
    await(
        () ->
            model.run().frame().get().orElseThrow().pictures().size() == 2
                && status().position().seeking().isEmpty());
    assertThat(read(() -> robot.lookup("#run-caption-1").queryLabeled().getText()))
        .startsWith("CN\n")
        .endsWith("FFTs");
    await(() -> robot.lookup("#heatmap-1").query().isVisible());
    robot.clickOn("#heatmap-1");
    await(() -> patches().size() == 2);
    assertThat(read(() -> patches().get(1).region().center().x())).isCloseTo(32, within(1.0));
    robot.clickOn("#undo").clickOn("#undo");
    await(() -> model.run().frame().get().orElseThrow().pictures().size() == 1);
  }

  /** The expected range is the union of those of the two runs, each opened alone. */
  @Test
  void theColoursSpanEveryComparedRun() throws Exception {
    ColorRange.Fixed weak = rangeOnOpening(1, "model.epsilon=0.25");
    ColorRange.Fixed strong = rangeOnOpening(1, "model.epsilon=0.5");
    assertThat(strong.low()).isLessThan(weak.low());
    assertThat(rangeOnOpening(2, "variant.1.epsilon=0.5")).isEqualTo(weak.union(strong));
  }

  private ColorRange.Fixed rangeOnOpening(int pictures, String override) throws Exception {
    Document document = Fixtures.preset("three-grains", "domain.points=64,64", override);
    robot.interact(() -> model.begin(Source.of(document)));
    await(
        () ->
            model
                .run()
                .frame()
                .get()
                .filter(frame -> frame.status().scenario().equals(document.scenario()))
                .filter(frame -> frame.pictures().size() == pictures)
                .isPresent());
    return read(() -> model.run().frame().get().orElseThrow().pictures().get(0).legend().range());
  }

  @Test
  void inThreeDimensionsADragTurnsTheAtomsAndASeedLandsOnTheSlice() throws Exception {
    robot.interact(
        () ->
            model.begin(
                Source.of(
                    Fixtures.preset("bcc-3d", "domain.size=20,20,20", "domain.points=16,16,16"))));
    await(() -> model.run().grid().dimension() == 3);
    drag(at(20, 32), at(40, 32));
    assertThat(read(() -> model.display().view().get().view3d().azimuth()))
        .isGreaterThan(View3d.USUAL.azimuth());
    robot.interact(() -> model.display().changeView(view -> view.withLayer(Layer.DENSITY)));
    type("#slice", "5");
    await(() -> model.run().frame().get().orElseThrow().view().view3d().slice() == 0.25);
    robot.clickOn("#tool-crystal").clickOn("#heatmap");
    await(() -> patches().size() == 2);
    assertThat(read(() -> patches().get(1).region().center().z())).isEqualTo(5);
  }
}
