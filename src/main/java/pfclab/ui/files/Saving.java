package pfclab.ui.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;
import pfclab.experiments.MeasurementTables;
import pfclab.live.Worker;
import pfclab.movie.AtomList;
import pfclab.movie.Export;
import pfclab.movie.LayerNumbers;
import pfclab.replay.ReplaySource;
import pfclab.simulation.MemoryBudget;
import pfclab.spectral.Deformation;
import pfclab.spectral.Field;
import pfclab.storage.fields.FieldFormat;
import pfclab.storage.files.StagedFile;
import pfclab.storage.runs.HistoryCsv;
import pfclab.storage.runs.HistoryLog;
import pfclab.text.Spelling;
import pfclab.text.Typeset;
import pfclab.ui.controls.Jobs;
import pfclab.ui.state.RunViewModel;

/** Exports the run's parts. Each is taken as it stands when the user asks. */
public final class Saving {

  private final RunViewModel model;
  private final Worker disk;
  private final Jobs jobs;
  private final Choosers choosers;

  Saving(RunViewModel model, Worker disk, Jobs jobs, Choosers choosers) {
    this.jobs = jobs;
    this.model = model;
    this.disk = disk;
    this.choosers = choosers;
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
    disk.run(
        () -> {
          Path file = Choosers.completed(chosen, "csv");
          HistoryLog history = future.get();
          StagedFile.replace(file, output -> HistoryCsv.write(history, output));
          return file;
        },
        model.notices()::tellSaved,
        chosen.getFileName() + " could not be saved");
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

  /** Asks for a file, and suggests the run's title followed by the suffix. */
  private void choose(String prompt, String suffix, String extension, Consumer<Path> save) {
    String title = model.run().document().get().title();
    choosers.toSave(prompt, title + suffix, extension).ifPresent(save);
  }
}
