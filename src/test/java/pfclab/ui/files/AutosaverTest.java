package pfclab.ui.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pfclab.Fixtures;
import pfclab.document.Document;
import pfclab.scenario.Patch;
import pfclab.storage.runs.Source;
import pfclab.storage.runs.SourceReader;
import pfclab.storage.session.Autosave;
import pfclab.storage.session.Autosave.Kind;
import pfclab.storage.session.Autosaves;
import pfclab.ui.state.NoWindow;
import pfclab.ui.state.Work;

/** The autosaves of a real solver on a real disk, by a clock that the test sets. */
class AutosaverTest {
  private static final Document OTHER = NoWindow.LESSON.withTitle("Other");

  @TempDir Path state;
  private NoWindow window;
  private Autosaves autosaves;
  private Autosaver autosaver;
  private double seconds;

  @BeforeEach
  void openWindow() {
    window = new NoWindow();
    autosaves = new Autosaves(state);
    autosaver =
        new Autosaver(
            window.state::get,
            () -> window.solver.takeRunsToKeep().get(),
            autosaves,
            () -> seconds);
  }

  @AfterEach
  void closeWindow() throws Exception {
    autosaver.saveNow();
    autosaves.close();
    window.close();
  }

  private List<Autosave> inALaterWindow() throws Exception {
    closeWindow();
    openWindow();
    return autosaver.list();
  }

  private boolean after(double wait) throws Exception {
    window.settle();
    seconds += wait;
    return autosaver.saveIfDue();
  }

  private void setSpeed(double speed) {
    window.display.changeView(view -> view.withSpeed(speed));
  }

  private void save(Work work) {
    window.state.change(now -> now.saved(work, Path.of("mine.pfc")));
  }

  private static Source read(Autosave autosave) {
    return new SourceReader(Fixtures.BUDGET).read(autosave.run(), List.of());
  }

  private static double speedIn(Autosave autosave) {
    return read(autosave).document().view().speed();
  }

  @Test
  void anEditOutlivesAnOpeningAndAQuitThatFollowBeforeAnyFrame() throws Exception {
    window.solver.place(Fixtures.disk(9, 0, Patch.Kind.LIQUID, 8, 8, 6), 0);
    window.display.changeMovie(movie -> movie.withLight(true));
    window.open(OTHER);
    Document kept = read(inALaterWindow().get(0)).document();
    assertThat(kept.title()).isEqualTo("Lesson");
    assertThat(kept.scenario().timeline().patches()).map(Patch::kind).contains(Patch.Kind.LIQUID);
    assertThat(kept.movie().light()).isTrue();
    assertThat(inALaterWindow()).map(Autosave::kind).containsExactly(Kind.EDITED);
  }

  @Test
  void aGlanceLeavesNothingAndLongPlayLeavesNoUnsavedWork() throws Exception {
    window.solver.seek(1);
    assertThat(after(19)).isFalse();
    window.open(OTHER);
    assertThat(inALaterWindow()).isEmpty();
    window.solver.seek(1);
    assertThat(after(21)).isTrue();
    assertThat(after(21)).isFalse();
    window.solver.seek(2);
    window.settle();
    window.open(OTHER);
    assertThat(inALaterWindow())
        .singleElement()
        .returns(Kind.PLAYED, Autosave::kind)
        .returns(2.0, played -> read(played).past().orElseThrow().shown());
  }

  @Test
  void aChangeOfTheViewIsOnDiskWithinSecondsAndGoesOnceItIsSaved() throws Exception {
    setSpeed(3);
    assertThat(after(2.5)).isTrue();
    assertThat(autosaves.list()).map(AutosaverTest::speedIn).containsExactly(3.0);
    assertThat(autosaver.list()).as("the work on screen is not offered").isEmpty();
    save(window.work());
    assertThat(after(2.5)).isTrue();
    assertThat(autosaves.list()).isEmpty();
  }

  @Test
  void aFileThatIsFinishedAfterItsWorkWasLeftStillCounts() throws Exception {
    setSpeed(3);
    Work written = window.work();
    window.open(OTHER);
    after(0);
    assertThat(autosaver.list()).hasSize(1);
    save(written);
    assertThat(inALaterWindow()).isEmpty();
  }

  @Test
  void reopenedWorkKeepsItsOneAutosaveUntilItIsSaved() throws Exception {
    setSpeed(3);
    Autosave first = inALaterWindow().get(0);
    autosaves.claim(first);
    window.open(read(first), Optional.of(first.id()));
    assertThat(window.work().isEdited()).isTrue();
    setSpeed(4);
    List<Autosave> later = inALaterWindow();
    assertThat(later).map(AutosaverTest::speedIn).containsExactly(4.0);
    autosaves.claim(later.get(0));
    window.open(read(later.get(0)), Optional.of(later.get(0).id()));
    save(window.work());
    assertThat(inALaterWindow()).isEmpty();
  }

  @Test
  void undoingPastAReopeningOverwritesNeitherVersion() throws Exception {
    setSpeed(3);
    window.open(OTHER);
    after(0);
    Autosave left = autosaver.list().get(0);
    window.open(read(left), Optional.of(left.id()));
    setSpeed(4);
    window.solver.undo();
    window.solver.undo();
    window.settle();
    assertThat(inALaterWindow()).map(AutosaverTest::speedIn).containsExactlyInAnyOrder(3.0, 4.0);
  }

  @Test
  void workThatCouldNotBeWrittenIsWrittenOnceTheDiskAllows() throws Exception {
    Path inTheWay = Files.createFile(state.resolve("unsaved"));
    setSpeed(3);
    window.open(OTHER);
    assertThatThrownBy(() -> after(0)).isInstanceOf(IOException.class);
    assertThat(autosaver.isFailing()).isTrue();
    Files.delete(inTheWay);
    assertThat(after(2.5)).isTrue();
    assertThat(autosaver.isFailing()).isFalse();
    assertThat(autosaver.list()).map(AutosaverTest::speedIn).containsExactly(3.0);
  }

  /** Each edit sets a speed of its own, and a plain model says which must be found in the end. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void exactlyTheUnsavedEditsSurviveAnyMixOfOpeningUndoingAndSaving(int seed) throws Exception {
    Random random = new Random(seed);
    Map<Integer, Double> unsaved = new HashMap<>();
    Deque<Integer> earlier = new ArrayDeque<>();
    Deque<Integer> later = new ArrayDeque<>();
    int shown = 0;
    for (int step = 1; step <= 40; step++) {
      switch (random.nextInt(7)) {
        case 0, 1 -> {
          setSpeed(100 + step);
          unsaved.put(shown, 100.0 + step);
        }
        case 2 -> {
          window.open(NoWindow.LESSON);
          earlier.push(shown);
          later.clear();
          shown = step;
        }
        case 3 -> {
          window.solver.undo();
          window.settle();
          shown = move(earlier, later, shown);
        }
        case 4 -> {
          window.solver.redo();
          window.settle();
          shown = move(later, earlier, shown);
        }
        case 5 -> after(30 * random.nextDouble());
        default -> {
          save(window.work());
          unsaved.remove(shown);
        }
      }
    }
    assertThat(inALaterWindow())
        .map(AutosaverTest::speedIn)
        .containsExactlyInAnyOrderElementsOf(unsaved.values());
  }

  private static int move(Deque<Integer> from, Deque<Integer> to, int shown) {
    if (from.isEmpty()) {
      return shown;
    }
    to.push(shown);
    return from.pop();
  }
}
