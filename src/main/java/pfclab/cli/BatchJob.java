package pfclab.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import pfclab.document.Document;
import pfclab.render.Viewport;
import pfclab.render.field.FrameRenderer;
import pfclab.render.image.Png;
import pfclab.render.image.Provenance;
import pfclab.render.slide.TimeSpan;
import pfclab.simulation.BoundedRun;
import pfclab.simulation.Checkpoint;
import pfclab.simulation.Execution;
import pfclab.simulation.Preview;
import pfclab.simulation.Simulation;
import pfclab.simulation.Snapshot;
import pfclab.simulation.SolverFailure;
import pfclab.spectral.Grid;
import pfclab.storage.fields.Npy;
import pfclab.storage.files.OutputFolder;
import pfclab.storage.files.StagedFile;
import pfclab.storage.runs.HistoryCsv;
import pfclab.storage.runs.HistoryLog;
import pfclab.storage.runs.Past;
import pfclab.storage.runs.RunSummary;
import pfclab.storage.runs.RunWriter;
import pfclab.storage.runs.SavedPreviews;

/** Runs a source to its end time, and writes the files that {@code pfclab run} promises. */
final class BatchJob {
  static final String SAVED_RUN = "run.pfc";

  private static final int SMALLEST_PICTURE = 1024;
  private static final int LARGEST_PICTURE = 4096;
  private static final int ROWS_PER_PREVIEW = 32;

  /** Where the run stopped, and why if it was before the end. */
  record Outcome(double time, long steps, boolean interrupted, Optional<String> failure) {}

  private final Document document;
  private final SortedSet<Double> saveTimes;
  private final RunSummary summary = new RunSummary();
  private final SavedPreviews previews = new SavedPreviews();
  private long solverNanos;

  BatchJob(Document document, SortedSet<Double> saveTimes) {
    this.document = document;
    this.saveTimes = saveTimes;
  }

  List<String> fileNames() {
    return Stream.concat(
            Stream.of(
                "history.csv", "initial.npy", "final.npy", "final.png", "summary.json", SAVED_RUN),
            saveTimes.stream().map(BatchJob::nameAt))
        .toList();
  }

  Outcome run(Optional<Past> past, Execution execution, OutputFolder folder, Progress progress)
      throws IOException {
    HistoryLog history =
        past.map(known -> known.history().first(known.state().moment().rows()))
            .orElseGet(HistoryLog::new);
    Simulation simulation = new Simulation(document.scenario(), history::add, execution);
    folder.write("initial.npy", output -> Npy.write(simulation.fieldAt(0), output));
    previews.add(Preview.of(simulation));
    past.ifPresent(
        known -> {
          simulation.restore(known.state(), document.scenario());
          known.previews().forEach(previews::add);
        });
    BoundedRun run = new BoundedRun(simulation);
    Optional<String> failure = Optional.empty();
    boolean interrupted = false;
    try {
      for (double time : saveTimes) {
        advance(run, time, progress);
        folder.write(nameAt(time), output -> Npy.write(run.fieldAt(time), output));
      }
      advance(run, document.scenario().end(), progress);
    } catch (SolverFailure problem) {
      failure = Optional.ofNullable(problem.getMessage());
    } catch (CancellationException asked) {
      interrupted = true;
    }
    writeResults(run, history, folder);
    return new Outcome(run.current().time(), summary.steps(), interrupted, failure);
  }

  private void advance(BoundedRun run, double time, Progress progress) {
    while (!solve(run, time)) {
      progress.showTime(run.current().time(), document.scenario().end());
      if (run.current() == run.unbroken()
          && run.current().moment().rows() % ROWS_PER_PREVIEW == 0) {
        previews.add(Preview.of(run.current()));
      }
    }
  }

  private boolean solve(BoundedRun run, double time) {
    long start = System.nanoTime();
    try {
      return run.advanceTowards(time);
    } finally {
      solverNanos += System.nanoTime() - start;
    }
  }

  private void writeResults(BoundedRun run, HistoryLog history, OutputFolder folder)
      throws IOException {
    Simulation last = run.current();
    Checkpoint state = run.unbroken().checkpoint();
    Past past =
        new Past(
            state,
            history.first(state.moment().rows()),
            previews.along(document.scenario()),
            last.time(),
            last.time());
    folder.write(SAVED_RUN, output -> RunWriter.write(document, past, output));
    history.add(last.openRow());
    history.forEach(summary::add);
    folder.write("history.csv", output -> HistoryCsv.write(history, output));
    folder.write("final.npy", output -> Npy.write(last.fieldAt(last.time()), output));
    folder.write("final.png", output -> writePicture(last, output));
    String json = summary.toJson(last.transforms(), solverNanos * 1e-9);
    folder.write("summary.json", StagedFile.Content.utf8(json));
    folder.commit();
  }

  private void writePicture(Simulation run, OutputStream output) throws IOException {
    Grid grid = document.scenario().grid();
    Snapshot snapshot = new Snapshot(grid);
    snapshot.capture(run, run.time());
    int side =
        Math.max(
            SMALLEST_PICTURE, Math.min(LARGEST_PICTURE, Math.max(grid.count(0), grid.count(1))));
    Png.write(
        new FrameRenderer().toImage(snapshot, document.view(), Viewport.whole(grid, side, side)),
        Provenance.of("", document, TimeSpan.at(run.time())),
        output);
  }

  private static String nameAt(double time) {
    return "t" + BigDecimal.valueOf(time).stripTrailingZeros().toPlainString() + ".npy";
  }
}
