package pfclab.ui.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import pfclab.document.Document;
import pfclab.experiments.MeasurementTables;
import pfclab.live.Worker;
import pfclab.movie.LayerNumbers;
import pfclab.replay.ReplaySource;
import pfclab.scenario.Scenario;
import pfclab.simulation.MemoryBudget;
import pfclab.spectral.Deformation;
import pfclab.spectral.Field;
import pfclab.storage.ScenarioWriter;
import pfclab.storage.fields.FieldFormat;
import pfclab.storage.files.StagedFile;
import pfclab.storage.runs.HistoryCsv;
import pfclab.storage.runs.HistoryLog;
import pfclab.storage.runs.RunWriter;
import pfclab.storage.runs.Source;
import pfclab.text.Spelling;
import pfclab.text.Typeset;
import pfclab.ui.controls.Jobs;
import pfclab.ui.state.RunViewModel;

/** Saves the run, and exports its parts. Each is taken as it stands when the user asks. */
public final class Saving {
  private interface Writing {
    void to(Path file) throws Exception;
  }

  private final RunViewModel model;
  private final Worker disk;
  private final Jobs jobs;
  private final Choosers choosers;
  private final RunName name;
  private final Consumer<Path> onOpenable;

  /** {@code onOpenable} hears of each new file that the window could open again. */
  Saving(
      RunViewModel model,
      Worker disk,
      Jobs jobs,
      Choosers choosers,
      RunName name,
      Consumer<Path> onOpenable) {
    this.jobs = jobs;
    this.name = name;
    this.model = model;
    this.disk = disk;
    this.choosers = choosers;
    this.onOpenable = onOpenable;
  }

  public void chooseAndSaveRun() {
    name.savedRun()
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
    LayerNumbers export =
        new LayerNumbers(
            model.run().screenTime(), model.display().view().get().on(model.run().grid()));
    Callable<ReplaySource> asked = model.pictures().replayFor(export.anchors());
    MemoryBudget budget = model.run().budget();
    jobs.save(
        chosen,
        Jobs.Lane.STILLS,
        monitor -> {
          ReplaySource replay = asked.call();
          export.checkMemory(budget, replay.document().scenario().grid());
          Path file = Choosers.completed(chosen, "npy");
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
    Callable<StagedFile.Content> run = presentRun(model);
    write(
        chosen,
        "pfc",
        file -> StagedFile.replace(file, run.call()),
        name.onceSaved().andThen(onOpenable));
  }

  public void exportScenario(Path chosen) {
    Future<Document> document = model.solver().document();
    UnaryOperator<Document> shown = model.display().presentation();
    write(
        chosen, "toml", file -> ScenarioWriter.save(shown.apply(document.get()), file), onOpenable);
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
    Future<Document> document = model.solver().document();
    write(
        chosen,
        "csv",
        file -> {
          HistoryLog history = future.get();
          Scenario scenario = document.get().scenario();
          StagedFile.replace(file, output -> HistoryCsv.write(history, scenario, output));
        },
        file -> {});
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
    Callable<ReplaySource> replay = model.pictures().replayFor(times);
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

  /** Asks the solver for the run now. Calling the result waits for its answer. */
  static Callable<StagedFile.Content> presentRun(RunViewModel model) {
    Future<Source> future = model.solver().wholeRun();
    UnaryOperator<Document> shown = model.display().presentation();
    return () -> {
      Source run = future.get();
      return output ->
          RunWriter.write(shown.apply(run.document()), run.past().orElseThrow(), output);
    };
  }

  private void write(Path chosen, String extension, Writing writing, Consumer<Path> onWritten) {
    disk.run(
        () -> {
          Path file = Choosers.completed(chosen, extension);
          writing.to(file);
          return file;
        },
        file -> {
          model.notices().tellSaved(file);
          onWritten.accept(file);
        },
        chosen.getFileName() + " could not be saved");
  }

  /** Asks for a file, and suggests the run's title followed by the suffix. */
  private void choose(String prompt, String suffix, String extension, Consumer<Path> save) {
    String title = model.run().document().get().title();
    choosers.toSave(prompt, title + suffix, extension).ifPresent(save);
  }
}
