package pfclab.ui.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;
import pfclab.document.Document;
import pfclab.live.WholeRun;
import pfclab.live.Worker;
import pfclab.storage.ScenarioWriter;
import pfclab.storage.files.BadInputException;
import pfclab.storage.files.FileVersion;
import pfclab.storage.files.StagedFile;
import pfclab.storage.runs.RunFileKind;
import pfclab.storage.runs.RunWriter;
import pfclab.ui.state.RunViewModel;
import pfclab.ui.state.WindowState;
import pfclab.ui.state.Work;

/**
 * Writes the files that hold a whole document: saved runs, scenarios and lessons for students. Only
 * a saved run that this opening read or wrote, and that is unchanged since, is replaced unasked.
 */
public final class WorkSaving {
  /** Asks for a file, as {@link Choosers#toSave(String, Path)} does. */
  interface Dialog {
    Optional<Path> ask(String prompt, Path suggested);
  }

  private final RunViewModel model;
  private final Worker disk;
  private final Dialog dialog;
  private final Consumer<Path> onOpenable;

  // A second Save waits for the first, whose file it would otherwise take for another program's.
  private boolean saving;
  private boolean saveAgain;

  /** {@code onOpenable} hears of each file that now holds the work. */
  WorkSaving(RunViewModel model, Worker disk, Dialog dialog, Consumer<Path> onOpenable) {
    this.model = model;
    this.disk = disk;
    this.dialog = dialog;
    this.onOpenable = onOpenable;
  }

  /**
   * Saves the run to its own file, or asks for a name if it has no file that is safe to replace.
   */
  public void save() {
    if (saving) {
      saveAgain = true;
      return;
    }
    saveRun(
        "The run could not be saved",
        work -> work.version().filter(FileVersion::isCurrent).map(FileVersion::file));
  }

  public void saveAs() {
    saveRun("The run could not be saved", work -> Optional.empty());
  }

  public void saveRun(Path chosen) {
    saveRun(
        chosen.getFileName() + " could not be saved",
        work -> {
          Path file = Choosers.completed(chosen, "pfc");
          if (RunFileKind.of(file) == RunFileKind.HANDOUT) {
            throw new BadInputException(
                "Nothing was saved: "
                    + file.getFileName()
                    + " is a lesson for students. Save your work under another name.");
          }
          return Optional.of(file);
        });
  }

  /**
   * {@code target} is called on the Files thread. If it gives no file, the user is asked for one.
   */
  private void saveRun(String failure, Function<Work, Optional<Path>> target) {
    Callable<Taken> asked = take();
    saving = true;
    disk.<Runnable>run(
        () -> {
          Taken taken = asked.call();
          Optional<Path> file = target.apply(taken.work());
          if (file.isEmpty()) {
            SaveQuestion question = SaveQuestion.about(taken.work());
            return () -> ask(question);
          }
          StagedFile.replace(file.get(), contentOf(taken.work(), taken.run()));
          FileVersion version = FileVersion.of(file.get());
          return () -> noteSaved(taken.work(), version);
        },
        Runnable::run,
        problem -> {
          saving = false;
          saveAgain = false;
          disk.failures().report(failure, problem);
        });
  }

  private void ask(SaveQuestion question) {
    if (!question.reason().isEmpty()) {
      model.notices().warn("The run is not saved yet. " + question.reason());
    }
    Optional<Path> chosen = dialog.ask(question.prompt(), question.file());
    saving = false;
    saveAgain = false;
    chosen.ifPresent(this::saveRun);
  }

  private void noteSaved(Work work, FileVersion version) {
    boolean again = saveAgain;
    saving = false;
    saveAgain = false;
    model.state().change(now -> now.saved(work, version));
    model.notices().tellSaved(version.file());
    onOpenable.accept(version.file());
    if (again && model.state().get().work().opening().equals(work.opening())) {
      save();
    }
  }

  public void chooseAndExportScenario() {
    dialog
        .ask(
            "Export the scenario, with every edit",
            Path.of(Choosers.stemOf(model.run().document().get().title()) + ".toml"))
        .ifPresent(this::exportScenario);
  }

  /** The scenario becomes the work's file, unless Save already has a saved run to write to. */
  public void exportScenario(Path chosen) {
    Callable<Taken> asked = take();
    disk.run(
        () -> {
          Path file = Choosers.completed(chosen, "toml");
          Taken taken = asked.call();
          ScenarioWriter.save(documentOf(taken.work(), taken.run()), file);
          return Map.entry(file, taken.work());
        },
        written -> {
          if (written.getValue().version().isEmpty()) {
            model.state().change(now -> now.saved(written.getValue(), written.getKey()));
          }
          model.notices().tellSaved(written.getKey());
          onOpenable.accept(written.getKey());
        },
        chosen.getFileName() + " could not be saved");
  }

  /**
   * Writes a lesson for students, which is only a copy: the work keeps its file, and stays edited.
   */
  public void chooseAndExportHandout(Document handout, Runnable onWritten) {
    Optional<Path> own = model.state().get().work().file();
    Path name = Path.of(Choosers.stemOf(handout.title()) + SaveQuestion.FOR_STUDENTS + ".pfc");
    dialog
        .ask("Export the lesson for students", name)
        .ifPresent(
            chosen ->
                disk.run(
                    () -> writeHandout(handout, Choosers.completed(chosen, "pfc"), own),
                    file -> {
                      onWritten.run();
                      model.notices().tellSaved(file);
                    },
                    chosen.getFileName() + " could not be saved"));
  }

  private static Path writeHandout(Document handout, Path file, Optional<Path> own)
      throws IOException {
    if (own.filter(Files::exists).isPresent()
        && Files.exists(file)
        && Files.isSameFile(own.get(), file)
        && RunFileKind.of(file) != RunFileKind.HANDOUT) {
      throw new BadInputException(
          "Nothing was saved: "
              + file.getFileName()
              + " is your own copy of the lesson. Give the students' copy another name.");
    }
    StagedFile.replace(file, output -> RunWriter.writeHandout(handout, output));
    return file;
  }

  private record Taken(Work work, WholeRun run) {}

  /** Asks for the run as it stands now. The Files thread waits for the answer. */
  private Callable<Taken> take() {
    WindowState asked = model.state().get();
    Future<WholeRun> answer = model.solver().wholeRun();
    return () -> {
      WholeRun run = answer.get();
      return new Taken(asked.workOf(run), run);
    };
  }

  private static Document documentOf(Work work, WholeRun run) {
    return work.presenting(run.source().document());
  }

  /** The content of a saved run's file. */
  static StagedFile.Content contentOf(Work work, WholeRun run) {
    return output ->
        RunWriter.write(documentOf(work, run), run.source().past().orElseThrow(), output);
  }
}
