package pfclab.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleSupplier;
import pfclab.document.Document;
import pfclab.experiments.MeasurementTables;
import pfclab.simulation.Checkpoint;
import pfclab.simulation.Execution;
import pfclab.simulation.Preview;
import pfclab.simulation.RunDriver;
import pfclab.simulation.Simulation;
import pfclab.simulation.SolverFailure;
import pfclab.storage.fields.Npy;
import pfclab.storage.files.FileProblems;
import pfclab.storage.files.OutputFolder;
import pfclab.storage.files.StagedFile;
import pfclab.storage.runs.HistoryCsv;
import pfclab.storage.runs.HistoryLog;
import pfclab.storage.runs.Past;
import pfclab.storage.runs.RunSummary;
import pfclab.storage.runs.RunWriter;
import pfclab.storage.runs.SavedPreviews;
import pfclab.storage.runs.Source;

/** Runs a source to its end time, and writes the files that {@code pfclab run} promises. */
final class BatchJob {

  private static final int ROWS_PER_PREVIEW = 32;

  private static final double SECONDS_BETWEEN_SAVES = 60;

  /** After a save, the next one waits at least this many times as long as the save took. */
  private static final double WAIT_PER_SAVING_TIME = 20;

  /** Where the run stopped, and why if it was before the end. */
  record Outcome(double time, long steps, boolean interrupted, Optional<String> failure) {}

  private final Document document;
  private final RunOutputs outputs;
  private final MeasurementTables tables = new MeasurementTables();
  private final RunSummary summary = new RunSummary();
  private final SavedPreviews previews = new SavedPreviews();
  private final HistoryLog history;
  private final Optional<Past> past;
  private final OutputFolder folder;
  private final DoubleSupplier clock;

  /** The time spent in the driver, less that spent on output. */
  private long solverNanos;

  private double nextSave;

  /** The clock gives seconds. */
  BatchJob(Source source, RunOutputs outputs, OutputFolder folder, DoubleSupplier clock) {
    document = source.document();
    past = source.past();
    this.outputs = outputs;
    this.folder = folder;
    this.clock = clock;
    history =
        past.map(known -> known.history().first(known.state().moment().rows()))
            .orElseGet(HistoryLog::new);
    nextSave = clock.getAsDouble() + SECONDS_BETWEEN_SAVES;
  }

  Outcome run(Execution execution, Progress progress) throws IOException {
    try (FinalPicture picture = new FinalPicture(document)) {
      return run(execution, progress, picture);
    }
  }

  private Outcome run(Execution execution, Progress progress, FinalPicture picture)
      throws IOException {
    Simulation simulation = new Simulation(document.scenario(), history::add, execution);
    folder.write(RunFolder.START, output -> Npy.write(simulation.fieldAt(0), output));
    previews.add(Preview.of(simulation));
    past.ifPresent(
        known -> {
          simulation.restore(known.state(), document.scenario());
          known.previews().forEach(previews::add);
        });
    RunDriver run = RunDriver.toItsEnd(simulation);
    // The saved run that this one came from may have been set aside.
    if (past.isPresent() && !Files.exists(folder.resolve(RunFolder.SAVED_RUN))) {
      saveProgress(run);
    }
    Optional<String> failure = Optional.empty();
    boolean interrupted = false;
    SortedSet<Double> sampled =
        MeasurementTables.sampledFor(outputs.measureTimes(), document.scenario().grid());
    SortedSet<Double> stops = new TreeSet<>(outputs.saveTimes());
    stops.addAll(sampled);
    stops.add(document.scenario().end());
    solverNanos -= System.nanoTime();
    try {
      run.sample(
          stops,
          reached -> afterStep(run, progress),
          time -> record(run, time, sampled.contains(time)));
    } catch (SolverFailure problem) {
      failure = Optional.ofNullable(problem.getMessage());
    } catch (CancellationException asked) {
      interrupted = true;
    } catch (IOException problem) {
      failure = Optional.of("A field could not be saved: " + FileProblems.reason(problem) + ".");
    }
    solverNanos += System.nanoTime();
    writeResults(run, picture, !interrupted && failure.isEmpty());
    return new Outcome(run.current().time(), summary.steps(), interrupted, failure);
  }

  private void record(RunDriver run, double time, boolean measured) throws IOException {
    long start = System.nanoTime();
    if (outputs.saveTimes().contains(time)) {
      folder.write(RunFolder.nameAt(time), output -> Npy.write(run.fieldAt(time), output));
    }
    if (outputs.measureTimes().contains(time)) {
      tables.add(run.snapshotAt(time));
    } else if (measured) {
      tables.addKey(run.snapshotAt(time));
    }
    solverNanos -= System.nanoTime() - start;
  }

  private void afterStep(RunDriver run, Progress progress) {
    long start = System.nanoTime();
    progress.showTime(run.current().time(), document.scenario().end());
    if (run.current() == run.unbroken()) {
      if (run.current().moment().rows() % ROWS_PER_PREVIEW == 0) {
        previews.add(Preview.of(run.current()));
      }
      if (clock.getAsDouble() >= nextSave) {
        saveProgress(run);
      }
    }
    solverNanos -= System.nanoTime() - start;
  }

  /** Leaves something to go on from if the process is killed. */
  private void saveProgress(RunDriver run) {
    double start = clock.getAsDouble();
    folder.writeDraft(RunFolder.SAVED_RUN, savedRun(run));
    tableFiles().forEach(folder::writeDraft);
    double now = clock.getAsDouble();
    nextSave = now + Math.max(SECONDS_BETWEEN_SAVES, WAIT_PER_SAVING_TIME * (now - start));
  }

  /** The tables of the measurements so far, by name, if they are asked for. */
  private Map<String, StagedFile.Content> tableFiles() {
    return outputs.measureTimes().isEmpty()
        ? Map.of()
        : Map.of(
            RunFolder.MEASUREMENTS, StagedFile.Content.utf8(tables.measurementsCsv()),
            RunFolder.GRAINS, StagedFile.Content.utf8(tables.grainsCsv()));
  }

  private StagedFile.Content savedRun(RunDriver run) {
    return output -> {
      Checkpoint state = run.unbroken().borrowCheckpoint();
      double time = run.current().time();
      HistoryLog rows = history.first(state.moment().rows());
      RunWriter.write(
          document, new Past(state, rows, previews.along(document.scenario()), time, time), output);
    };
  }

  private void writeResults(RunDriver run, FinalPicture picture, boolean finished)
      throws IOException {
    Simulation last = run.current();
    StagedFile.Content drawn = picture.of(() -> run.snapshotAt(last.time()));
    folder.write(RunFolder.SAVED_RUN, savedRun(run));
    history.add(last.openRow());
    history.forEach(summary::add);
    folder.write("history.csv", output -> HistoryCsv.write(history, output));
    folder.write("final.npy", output -> Npy.write(last.fieldAt(last.time()), output));
    String json =
        summary.toJson(
            last.transforms(), solverNanos * 1e-9, last.time(), finished, document.scenario());
    for (Map.Entry<String, StagedFile.Content> table : tableFiles().entrySet()) {
      folder.write(table.getKey(), table.getValue());
    }
    folder.write("summary.json", StagedFile.Content.utf8(json));
    if (finished) {
      folder.discardEarlier();
    }
    folder.writePicture("final.png", drawn);
  }
}
