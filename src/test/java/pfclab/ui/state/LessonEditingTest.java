package pfclab.ui.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import pfclab.Fixtures;
import pfclab.analysis.Series;
import pfclab.document.Caption;
import pfclab.document.Document;
import pfclab.document.Lesson;
import pfclab.document.LessonSetup;
import pfclab.document.Tool;
import pfclab.scenario.Parameter;
import pfclab.scenario.Patch;
import pfclab.scenario.StepChoice;
import pfclab.storage.ScenarioWriter;
import pfclab.storage.runs.SourceReader;

class LessonEditingTest {
  private static final List<Caption> CAPTIONS =
      List.of(new Caption(1, Double.POSITIVE_INFINITY, "It grows.", false, 3));

  private final NoWindow window = new NoWindow(NoWindow.LESSON.with(new Lesson(CAPTIONS)));
  private final RunControls controls = window.model.controls();

  @AfterEach
  void close() {
    window.close();
  }

  private List<Caption> captions() {
    window.settle();
    return window.run.lesson().captions();
  }

  @ParameterizedTest
  @EnumSource(StepChoice.class)
  void stepControlsNeverOutdateACaptionAndAnotherUndercoolingDoes(StepChoice choice) {
    controls.choose(choice);
    window.settle();
    controls.restart();
    assertThat(captions()).isEqualTo(CAPTIONS);

    controls.steer(Map.of(Parameter.EPSILON, 0.123), false);
    window.settle();
    controls.restart();
    assertThat(captions()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 2})
  void aLessonWrittenWithFastKeepsItsCaptionsAtAStudentsFirstClicks(
      double chosenAt, @TempDir Path folder) throws IOException {
    window.solver.seek(chosenAt);
    window.settle();
    controls.choose(StepChoice.FAST);
    window.settle();
    window.open(savedAndRead(folder));
    window.settle();

    window.model.seeds().place(Fixtures.disk(9, 0, Patch.Kind.CRYSTAL, 8, 8, 6));
    assertThat(captions()).isEqualTo(CAPTIONS);
    controls.restart();
    assertThat(captions()).isEqualTo(CAPTIONS);
  }

  @Test
  void theSetupIsSavedShowsAtOnceAndCanBeUndone(@TempDir Path folder) throws IOException {
    LessonSetup setup =
        new LessonSetup(
            List.of(Parameter.MEAN), List.of(Tool.TORCH), List.of(Series.SOLID), true, false);
    window.model.editor().changeSetup(old -> setup);
    window.settle();
    assertThat(savedAndRead(folder).lesson().setup()).isEqualTo(setup);
    assertThat(window.model.charts().presented().get()).containsExactly(Series.SOLID);

    window.model.timeline().undo();
    window.settle();
    assertThat(window.work().isEdited()).isFalse();
  }

  private Document savedAndRead(Path folder) throws IOException {
    Path file = folder.resolve("lesson.toml");
    ScenarioWriter.save(window.work().document(), file);
    return new SourceReader(Fixtures.BUDGET).read(file.toString(), List.of()).document();
  }
}
