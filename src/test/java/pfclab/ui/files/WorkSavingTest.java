package pfclab.ui.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pfclab.Fixtures;
import pfclab.document.Document;
import pfclab.document.Handout;
import pfclab.live.Worker;
import pfclab.storage.ScenarioWriter;
import pfclab.storage.runs.Source;
import pfclab.storage.runs.SourceReader;
import pfclab.ui.state.NoWindow;
import pfclab.ui.state.SideTab;

/** What Save replaces and what it asks about, with a real solver and a real disk. */
class WorkSavingTest {
  @TempDir Path folder;
  private final NoWindow window = new NoWindow();
  private final Worker disk = window.model.notices().newWorker("files");
  private final List<Path> suggested = new ArrayList<>();
  private Optional<Path> answer = Optional.empty();
  private final WorkSaving saving =
      new WorkSaving(
          window.model,
          disk,
          (prompt, file) -> {
            suggested.add(file);
            return answer;
          },
          file -> {});

  @AfterEach
  void close() {
    disk.close();
    window.close();
  }

  /** Does something, and waits for the Files thread, and for the one request that may follow. */
  private void finish(Runnable action) {
    window.settle();
    action.run();
    for (int round = 0; round < 2; round++) {
      AtomicBoolean done = new AtomicBoolean();
      disk.run(() -> true, done::set, "");
      while (!done.get()) {
        window.takeNews();
      }
    }
  }

  private static Source read(Path file, String... overrides) {
    return new SourceReader(Fixtures.BUDGET).read(file, List.of(overrides));
  }

  private Path savedAs(String name) {
    Path file = folder.resolve(name);
    finish(() -> saving.saveRun(file));
    return file;
  }

  private Path handedOut(Document lesson) {
    Path file = folder.resolve("week-1-for-students.pfc");
    answer = Optional.of(file);
    finish(() -> saving.chooseAndExportHandout(Handout.WHOLE.of(lesson), () -> {}));
    answer = Optional.empty();
    suggested.clear();
    return file;
  }

  private void assertSaveReplaces(Path file, String notes) {
    window.model.editor().setNotes(notes);
    finish(saving::save);
    assertThat(suggested).isEmpty();
    assertThat(read(file).document().notes()).isEqualTo(notes);
    assertThat(window.work().isEdited()).isFalse();
  }

  private void assertSaveAsks(Path file, String suggestion) throws IOException {
    byte[] before = Files.readAllBytes(file);
    window.model.editor().setNotes("Edited");
    finish(saving::save);
    assertThat(suggested).containsExactly(folder.resolve(suggestion));
    assertThat(file).hasBinaryContent(before);
    assertThat(window.work().isEdited()).isTrue();
    suggested.clear();
  }

  private String notice() {
    return window.model.notices().shown().get().orElseThrow().notice().text();
  }

  @Test
  void theFirstSaveAsksAndLaterOnesDoNot() {
    answer = Optional.of(folder.resolve("mine"));
    finish(saving::save);
    assertThat(suggested).containsExactly(Path.of("lesson.pfc"));
    suggested.clear();
    Path file = folder.resolve("mine.pfc");
    assertSaveReplaces(file, "One");
    finish(() -> saving.exportScenario(folder.resolve("copy.toml")));
    assertSaveReplaces(file, "Two");
    window.model.open(read(file));
    assertSaveReplaces(file, "Three");
    answer = Optional.of(folder.resolve("other.pfc"));
    finish(saving::saveAs);
    assertThat(suggested).containsExactly(file);
    suggested.clear();
    assertSaveReplaces(folder.resolve("other.pfc"), "Four");
    assertThat(read(file).document().notes()).isEqualTo("Three");
  }

  @Test
  void aSaveDuringASaveKeepsTheLaterEditAndDoesNotAsk() {
    Path file = savedAs("mine.pfc");
    finish(
        () -> {
          saving.save();
          window.model.editor().setNotes("Later");
          saving.save();
        });
    assertThat(suggested).isEmpty();
    assertThat(read(file).document().notes()).isEqualTo("Later");
  }

  @Test
  void aScenarioFileIsNeverReplaced() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("by-hand.toml"), ScenarioWriter.toText(NoWindow.LESSON, ""));
    window.model.open(read(file));
    assertSaveAsks(file, "lesson.pfc");
  }

  @Test
  void aFileThatAnotherProgramChangedGetsANewName() throws IOException {
    Path file = savedAs("mine.pfc");
    Fixtures.rewriteEntry(file, "scenario.toml", text -> text + "# A colleague's remark.\n");
    assertSaveAsks(file, "mine-2.pfc");
    assertThat(notice()).contains("not saved", "changed");
  }

  @Test
  void aFileOfAnOlderFormatGetsANewName() throws IOException {
    Path file =
        Files.copy(Path.of("src/test/resources/runs/format-2.pfc"), folder.resolve("old.pfc"));
    window.model.open(read(file));
    assertSaveAsks(file, "old-2.pfc");
  }

  @Test
  void aRunThatWasNotOpenedJustAsItsFileHoldsItAsks() throws IOException {
    Path autosave = savedAs("autosave.pfc");
    Path file = savedAs("mine.pfc");
    window.model.reopen(read(autosave), Optional.of(file), "id");
    assertSaveAsks(file, "mine.pfc");
    window.model.open(read(file).asLesson());
    assertSaveAsks(file, "mine.pfc");
    window.model.open(read(file, "title=Another"));
    assertSaveAsks(file, "mine.pfc");
  }

  @Test
  void anOpeningThatUndoReturnsToAsksEvenBeforeItIsShown() throws IOException {
    Path first = savedAs("first.pfc");
    window.open(NoWindow.LESSON.withTitle("Second"));
    Path second = savedAs("second.pfc");
    finish(
        () -> {
          window.model.timeline().undo();
          saving.save();
        });
    assertThat(suggested).containsExactly(first);
    assertThat(read(second).document().title()).isEqualTo("Second");
    suggested.clear();
    assertSaveAsks(first, "first.pfc");
  }

  @Test
  void aStudentSavesUnderANewNameAndNeverOverTheLesson() throws IOException {
    Path lesson = handedOut(NoWindow.LESSON);
    byte[] before = Files.readAllBytes(lesson);
    window.model.begin(read(lesson));
    assertThat(window.model.controls().playing().get()).isFalse();
    assertThat(window.model.charts().tab().get()).isEqualTo(SideTab.NOTES);
    assertSaveAsks(lesson, "week-1-my-work.pfc");
    savedAs("week-1-for-students.pfc");
    assertThat(notice()).contains("Nothing was saved", "lesson for students");
    assertSaveReplaces(savedAs("week-1-my-work.pfc"), "My answer");
    window.model.open(read(lesson));
    assertSaveAsks(lesson, "week-1-my-work-2.pfc");
    assertThat(lesson).hasBinaryContent(before);
  }

  @Test
  void handingOutLeavesTheTeachersWorkAndFileAlone() {
    Path own = savedAs("own.pfc");
    window.model.editor().setNotes("The answer");
    handedOut(NoWindow.LESSON);
    assertThat(window.work().isEdited()).isTrue();
    assertSaveReplaces(own, "The answer is 0.45");
    answer = Optional.of(own);
    finish(() -> saving.chooseAndExportHandout(Handout.WHOLE.of(NoWindow.LESSON), () -> {}));
    assertThat(notice()).contains("your own copy");
    assertThat(read(own).document().notes()).isEqualTo("The answer is 0.45");
  }
}
