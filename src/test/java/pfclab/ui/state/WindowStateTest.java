package pfclab.ui.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import pfclab.Fixtures;
import pfclab.document.Document;
import pfclab.document.Layer;
import pfclab.document.ViewSettings;
import pfclab.live.Frame;
import pfclab.scenario.Bicrystal;
import pfclab.scenario.Patch;
import pfclab.scenario.Scenario;
import pfclab.storage.Presets;

class WindowStateTest {
  private final NoWindow window = new NoWindow();
  private final Display display = window.display;

  @AfterEach
  void close() {
    window.close();
  }

  @Test
  void playingRewindingAndRestartingAreNoEdits() {
    window.solver.seek(3);
    assertThat(window.settle().status().time()).isEqualTo(3);
    window.solver.restart(Scenario::afresh);
    window.settle();
    assertThat(window.work().name()).isEqualTo("Lesson");
  }

  @Test
  void noLessonIsEditedByBeingOpenedOrRestartedWhateverCameBefore() {
    WindowState state = window.state.get();
    for (String name : Presets.NAMES) {
      Document lesson = Fixtures.preset(name);
      state =
          state
              .viewing(view -> view.withSpeed(1))
              .opening(lesson, Optional.empty(), Optional.empty());
      assertThat(state.work().document())
          .isEqualTo(WindowState.of(lesson, Optional.empty()).work().document());
      Scenario restarted = Bicrystal.fitted(lesson.scenario().afresh());
      assertThat(state.work().following(lesson, restarted).isEdited()).as(name).isFalse();
    }
  }

  @Test
  void aSeedIsAnEditUntilItIsUndone() {
    window.solver.place(Fixtures.disk(9, 0, Patch.Kind.CRYSTAL, 8, 8, 6), 0);
    window.settle();
    assertThat(window.work().name()).isEqualTo("Lesson (edited)");
    window.solver.undo();
    window.settle();
    assertThat(window.work().isEdited()).isFalse();
  }

  @Test
  void theViewTheZoomAndTheMovieAreEditsUntilTheyAreChangedBack() {
    display.changeView(view -> view.withLayer(Layer.DEFECTS));
    assertThat(window.work().isEdited()).isTrue();
    display.changeView(view -> view.withLayer(Layer.DENSITY));
    display.zoom(2, 0, 0);
    assertThat(window.work().document().view().camera().zoom()).isEqualTo(2);
    display.showWholeBox();
    assertThat(window.work().isEdited()).isFalse();
    display.changeMovie(movie -> movie.withTiming(timing -> timing.withHold(2)));
    assertThat(window.work().isEdited()).isTrue();
  }

  @Test
  void whatTheProgramChoosesIsNoEditAndHidesNone() {
    window.state.change(now -> now.adjusted(view -> view.withLayer(Layer.ATOMS)));
    assertThat(window.work().document().view().layer()).isEqualTo(Layer.ATOMS);
    assertThat(window.work().isEdited()).isFalse();
    display.changeView(view -> view.withSpeed(3));
    window.state.change(now -> now.adjusted(ViewSettings::withoutAnalysis));
    assertThat(window.work().isEdited()).isTrue();
  }

  @Test
  void theSameLessonOpensAfreshAndUndoBringsBackTheViewThatWasLeft() {

    display.changeView(view -> view.withSpeed(3));
    display.zoom(2, 0, 0);
    window.open(NoWindow.LESSON);
    window.settle();

    assertThat(window.work().isEdited()).isFalse();
    assertThat(display.view().get().camera().zoom()).isEqualTo(1);
    window.solver.undo();
    window.settle();
    assertThat(display.view().get().speed()).isEqualTo(3);
    assertThat(display.view().get().camera().zoom()).isEqualTo(2);
  }

  @Test
  void aFrameThatWasOnItsWayIsNotPairedWithTheNewDocument() {
    Frame old = window.settle();
    Document line = Fixtures.preset("front-1d");
    window.open(line);
    window.state.change(now -> now.showing(old, false));
    assertThat(window.run.scenario().get()).isEqualTo(line.scenario());
    assertThat(window.run.status()).isEmpty();
  }

  @Test
  void anEditMadeWhileAFileIsWrittenIsStillUnsaved() {
    display.changeView(view -> view.withSpeed(3));
    Work written = window.work();
    display.changeView(view -> view.withSpeed(4));
    window.state.change(now -> now.saved(written, Path.of("a.pfc")));
    assertThat(window.work().name()).isEqualTo("Lesson – a.pfc (edited)");
    display.changeView(view -> view.withSpeed(3));
    assertThat(window.work().name()).isEqualTo("Lesson – a.pfc");
  }
}
