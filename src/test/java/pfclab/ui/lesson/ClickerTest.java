package pfclab.ui.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import pfclab.Fixtures;
import pfclab.document.Caption;
import pfclab.document.Document;
import pfclab.document.ViewSettings;
import pfclab.live.RunStatus;
import pfclab.storage.runs.Source;
import pfclab.ui.state.Appearance;
import pfclab.ui.state.NoWindow;

class ClickerTest {
  /** Its clock all but stands still, so only a hurry can take it to a caption. */
  private static final Document FIRST =
      Fixtures.withLesson(
          NoWindow.LESSON
              .with(ViewSettings.DEFAULT.withSpeed(1e-3))
              .with(NoWindow.LESSON.scenario().withEnd(100)),
          new Caption(20, 90, "Look", true, 3));

  private static final Document SECOND = FIRST.withTitle("Second");

  @AutoClose private final NoWindow window = new NoWindow();
  private final Appearance appearance = new Appearance(window.model.charts().tab());
  private final LessonsInTurn lessons = new LessonsInTurn(window.model, appearance);
  private final Clicker clicker =
      new Clicker(window.model.controls(), window.model.timeline(), lessons);

  @BeforeEach
  void presentBoth() {
    lessons.present(List.of(Source.of(FIRST), Source.of(SECOND)));
  }

  private void assertPausedAt(Document lesson, double time) {
    RunStatus status = window.await(any -> true).status();
    assertThat(status.opened().title()).isEqualTo(lesson.title());
    assertThat(status.playing()).isFalse();
    assertThat(status.time()).isEqualTo(time);
  }

  private void runOnToTheCaption() {
    clicker.forward();
    clicker.forward();
    window.await(status -> !status.playing());
  }

  @Test
  void theClockNeverGetsAheadOfThePictureOnTheWayToACaption() {
    assertPausedAt(FIRST, 0);
    List<RunStatus.Position> seen = new ArrayList<>();
    window.run.onStatus(status -> seen.add(status.position()));
    runOnToTheCaption();
    assertPausedAt(FIRST, 20);
    assertThat(seen).allMatch(position -> position.seeking().isEmpty());
    assertThat(seen).extracting(RunStatus.Position::time).isSorted();
  }

  @Test
  void itGoesToTheNextLessonAndBack() {
    runOnToTheCaption();
    clicker.forward();
    assertThat(clicker.nextLessonDue().getValue()).isFalse();
    clicker.forward();
    assertThat(clicker.nextLessonDue().getValue()).isTrue();
    clicker.forward();
    assertPausedAt(SECOND, 0);
    clicker.back();
    assertPausedAt(FIRST, 0);
  }

  @Test
  void outsidePresentItStaysInTheLesson() {
    lessons.turn(1);
    appearance.returnToSteering();
    clicker.back();
    assertPausedAt(SECOND, 0);
  }
}
