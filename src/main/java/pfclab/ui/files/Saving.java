package pfclab.ui.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import pfclab.document.Document;
import pfclab.experiments.MeasurementTables;
import pfclab.live.WholeRun;
import pfclab.live.Worker;
import pfclab.movie.AtomList;
import pfclab.movie.Export;
import pfclab.movie.LayerNumbers;
import pfclab.replay.ReplaySource;
import pfclab.simulation.MemoryBudget;
import pfclab.spectral.Deformation;
import pfclab.spectral.Field;
import pfclab.storage.ScenarioWriter;
import pfclab.storage.fields.FieldFormat;
import pfclab.storage.files.StagedFile;
import pfclab.storage.runs.HistoryCsv;
import pfclab.storage.runs.HistoryLog;
import pfclab.storage.runs.RunWriter;
import pfclab.text.Spelling;
import pfclab.text.Typeset;
import pfclab.ui.controls.Jobs;
import pfclab.ui.state.RunViewModel;
import pfclab.ui.state.WindowState;
import pfclab.ui.state.Work;

/** Saves the run, and exports its parts. Each is taken as it stands when the user asks. */
public final class Saving {
  private interface Writing<T> {
    T to(Path file) throws Exception;
  }

  private interface WorkWriting {
    void to(Path file, Work work, WholeRun run) throws IOException;
  }

  private final RunViewModel model;
  private final Worker disk;
  private final Jobs jobs;
  private final Choosers choosers;
  private final Consumer<Path> onOpenable;

  /** {@code onOpenable} hears of each new file that the window could open again. */
  Saving(RunViewModel model, Worker disk, Jobs jobs, Choosers choosers, Consumer<Path> onOpenable) {
    this.jobs = jobs;
    this.model = model;
    this.disk = disk;
    this.choosers = choosers;
    this.onOpenable = onOpenable;
  }

  public void chooseAndSaveRun() {
    model
        .display()
        .work()
        .file()
        .filter(file -> file.toString().endsWith(".pfc"))
        .ifPresentOrElse(
            file -> choosers.toSaveAgain("Save the run", file).ifPresent(this::saveRun),
            () -> choose("Save the run", "", "pfc", this::saveRun));
  }

  public void chooseAndExportScenario() {
    choose("Export the scenario, with every edit", "", "toml", this::exportScenario);
  }

  public void chooseAndExportField(FieldFormat format) {
    // The run must not move on behind the dialog.
    model.controls().setPlaying(false);
    String time = " t" + Typeset.time(model.run().screenTime());
    choose(
        "Export the field on screen", time, Spelling.of(format), file -> exportField(format, file));
  }

  public void chooseAndExportLayer() {
    model.controls().setPlaying(false);
    choose(
        "Export the numbers of the layer on screen",
        " " + Spelling.of(model.display().view().get().layer()),
        "npy",
        this::exportLayer);
  }

  public void exportLayer(Path chosen) {
    exportAnalysed(
        new LayerNumbers(
            model.run().screenTime(), model.display().view().get().on(model.run().grid())),
        chosen,
        "npy");
  }

  public void chooseAndExportAtoms() {
    model.controls().setPlaying(false);
    choose(
        "Export the atoms on screen",
        " t" + Typeset.time(model.run().screenTime()),
        "xyz",
        this::exportAtoms);
  }

  public void exportAtoms(Path chosen) {
    exportAnalysed(new AtomList(model.run().screenTime()), chosen, "xyz");
  }

  private void exportAnalysed(Export export, Path chosen, String extension) {
    Callable<ReplaySource> asked =
        model.pictures().replayFor(export.anchors(), model.display().view().get());
    MemoryBudget budget = model.run().budget();
    jobs.save(
        chosen,
        Jobs.Lane.STILLS,
        monitor -> {
          ReplaySource replay = asked.call();
          export.checkMemory(budget, replay.document().scenario().grid());
          Path file = Choosers.completed(chosen, extension);
          export.write(replay, file, monitor);
          return file;
        });
  }

  public void chooseAndExportHistory() {
    choose("Export the history", " history", "csv", this::exportHistory);
  }

  public void chooseAndExportCrystal() {
    choose("Export the crystal's history", " crystal", "csv", this::exportCrystal);
  }

  public void chooseAndExportGrains() {
    choose(
        "Export each grain's history",
        " grains",
        "csv",
        file -> exportMeasured(file, MeasurementTables::grainsCsv));
  }

  public void saveRun(Path chosen) {
    saveWork(chosen, "pfc", (file, work, run) -> StagedFile.replace(file, contentOf(work, run)));
  }

  public void exportScenario(Path chosen) {
    saveWork(chosen, "toml", (file, work, run) -> ScenarioWriter.save(documentOf(work, run), file));
  }

  /** Writes a file that holds the whole document, after which the work is no longer edited. */
  private void saveWork(Path chosen, String extension, WorkWriting writing) {
    WindowState asked = model.state().get();
    Future<WholeRun> answer = model.solver().wholeRun();
    write(
        chosen,
        extension,
        file -> {
          WholeRun run = answer.get();
          Work work = asked.workOf(run);
          writing.to(file, work, run);
          return work;
        },
        (file, work) -> {
          model.state().change(now -> now.saved(work, file));
          onOpenable.accept(file);
        });
  }

  /** It may have to wait for a seek, so it is a job: other files go on, and quitting asks first. */
  public void exportField(FieldFormat format, Path chosen) {
    Future<Field> answer = model.solver().field();
    Deformation deformation = model.run().scenario().get().deformationAt(model.run().screenTime());
    jobs.save(
        chosen,
        Jobs.Lane.STILLS,
        monitor -> {
          Field solved = monitor.await(answer);
          Field field =
              deformation.isNone() ? solved : solved.stretchedTo(deformation.of(solved.grid()));
          Path file = Choosers.completed(chosen, Spelling.of(format));
          StagedFile.replace(file, output -> format.write(field, output));
          return file;
        });
  }

  public void exportHistory(Path chosen) {
    Future<HistoryLog> future = model.solver().history();
    write(
        chosen,
        "csv",
        file -> {
          HistoryLog history = future.get();
          StagedFile.replace(file, output -> HistoryCsv.write(history, output));
          return file;
        },
        (file, written) -> {});
  }

  public void exportCrystal(Path chosen) {
    exportMeasured(chosen, MeasurementTables::measurementsCsv);
  }

  /** The run is played again to analyse it, so this is a job, with progress. */
  private void exportMeasured(Path chosen, Function<MeasurementTables, String> table) {
    Optional<String> reason = model.run().whyNot(MemoryBudget.Analysis.CHARTS);
    if (reason.isPresent()) {
      model.notices().warn("The crystal's history was not exported: " + reason.get());
      return;
    }
    List<Double> times = MeasurementTables.timesUpTo(model.run().reached());
    Callable<ReplaySource> replay = model.pictures().replayFor(times, model.display().view().get());
    jobs.save(
        chosen,
        Jobs.Lane.SWEEPS,
        monitor -> {
          Path file = Choosers.completed(chosen, "csv");
          StagedFile.replace(
              file,
              StagedFile.Content.utf8(
                  table.apply(MeasurementTables.of(replay.call(), times, monitor))));
          return file;
        });
  }

  private static Document documentOf(Work work, WholeRun run) {
    return work.presenting(run.source().document());
  }

  /** The content of a saved run's file. */
  static StagedFile.Content contentOf(Work work, WholeRun run) {
    return output ->
        RunWriter.write(documentOf(work, run), run.source().past().orElseThrow(), output);
  }

  private <T> void write(
      Path chosen, String extension, Writing<T> writing, BiConsumer<Path, T> onWritten) {
    disk.run(
        () -> {
          Path file = Choosers.completed(chosen, extension);
          return Map.entry(file, writing.to(file));
        },
        written -> {
          model.notices().tellSaved(written.getKey());
          onWritten.accept(written.getKey(), written.getValue());
        },
        chosen.getFileName() + " could not be saved");
  }

  /** Asks for a file, and suggests the run's title followed by the suffix. */
  private void choose(String prompt, String suffix, String extension, Consumer<Path> save) {
    String title = model.run().document().get().title();
    choosers.toSave(prompt, title + suffix, extension).ifPresent(save);
  }
}
