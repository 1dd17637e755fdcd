package pfclab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TitledPane;
import javafx.scene.input.KeyCode;
import org.jfree.chart.fx.ChartCanvas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pfclab.Fixtures;
import pfclab.analysis.Series;
import pfclab.document.Document;
import pfclab.document.Handout;
import pfclab.document.LessonSetup;
import pfclab.document.Tool;
import pfclab.scenario.Parameter;
import pfclab.storage.files.StagedFile;
import pfclab.storage.runs.RunWriter;
import pfclab.storage.runs.Source;

/** A lesson for students, as the real window opens it. */
class HandoutWindowTest extends WindowFixture {
  private boolean shows(String query) {
    return !robot
        .lookup(query)
        .match(
            node ->
                Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(Node::isVisible))
        .queryAll()
        .isEmpty();
  }

  @Test
  void manyChartsUnderTheNotesEachKeepRoomForACurve() throws Exception {
    Document own = Fixtures.untitled(Fixtures.seeded(Map.of())).withNotes("The task");
    List<Series> charts =
        List.of(Series.SOLID, Series.AVRAMI, Series.GRAINS, Series.GRAIN_SIZES, Series.ENERGY);
    LessonSetup setup = new LessonSetup(List.of(), List.of(), charts, false, false);
    robot.interact(
        () -> model.open(Source.of(Handout.WHOLE.of(own.with(own.lesson().with(setup))))));
    await(
        () ->
            robot
                    .lookup("#charts")
                    .lookup(ChartCanvas.class::isInstance)
                    .queryAllAs(ChartCanvas.class)
                    .stream()
                    .map(ChartCanvas::getRenderingInfo)
                    .filter(
                        drawn ->
                            drawn != null && drawn.getPlotInfo().getDataArea().getHeight() > 40)
                    .count()
                == charts.size());
    assertThat(read(() -> shows("#notes-text"))).isTrue();

    robot.clickOn("#charts").type(KeyCode.SPACE);
    await(() -> status().playing());
  }

  @Test
  void itWaitsOnItsNotesItsChartsAndItsControlsAndTheKeysAreListed(@TempDir Path folder)
      throws Exception {
    Document own =
        Fixtures.untitled(Fixtures.seeded(Map.of())).withTitle("Week 1").withNotes("The task");
    LessonSetup setup =
        new LessonSetup(
            List.of(Parameter.SHEAR), List.of(Tool.TORCH), List.of(Series.SOLID), false, false);
    Path file = folder.resolve("week-1.pfc");
    StagedFile.replace(
        file,
        output ->
            RunWriter.writeHandout(Handout.WHOLE.of(own.with(own.lesson().with(setup))), output));
    robot.interact(() -> window.files().open(file));
    await(() -> model.run().document().get().isHandout() && model.run().status().isPresent());
    assertThat(status().playing()).isFalse();
    assertThat(status().time()).isZero();
    assertThat(read(() -> model.charts().shown().get())).containsExactly(Series.SOLID);
    for (String query :
        List.of(
            "#notes-text", "#charts", "#lesson-section #shear", "#lesson-section #tool-torch")) {
      assertThat(read(() -> shows(query))).as(query).isTrue();
    }
    assertThat(robot.lookup("#model-section").queryAs(TitledPane.class).isExpanded()).isFalse();

    robot.interact(() -> model.open(Source.of(own)));
    assertThat(read(() -> shows("#lesson-section"))).isFalse();
    assertThat(robot.lookup("#model-section").queryAs(TitledPane.class).isExpanded()).isTrue();

    robot.type(KeyCode.F1);
    await(() -> shows("#help-sheet"));
    assertThat(robot.lookup("#help-sheet .label").queryAllAs(Label.class))
        .extracting(Label::getText)
        .contains("New", "Save run", "Save run as");
  }
}
