package pfclab.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import pfclab.render.FrameRenderer;
import pfclab.render.Snapshot;
import pfclab.render.Viewport;
import pfclab.simulation.BoundedRun;
import pfclab.simulation.HistoryRow;
import pfclab.simulation.Simulation;
import pfclab.simulation.SolverFailure;
import pfclab.spectral.Grid;
import pfclab.storage.Document;
import pfclab.storage.HistoryCsv;
import pfclab.storage.NpyWriter;
import pfclab.storage.OutputFolder;
import pfclab.storage.RunSummary;

/** Runs a document to its end time, and writes the files that {@code pfclab run} promises. */
final class BatchJob {
  private static final int SMALLEST_PICTURE = 1024;
  private static final int LARGEST_PICTURE = 4096;

  /** Where the run stopped, and why if it was before the end. */
  record Outcome(double time, long steps, Optional<String> failure) {}

  private final Document document;
  private final SortedSet<Double> saveTimes;
  private long solverNanos;

  BatchJob(Document document, SortedSet<Double> saveTimes) {
    this.document = document;
    this.saveTimes = saveTimes;
  }

  List<String> fileNames() {
    return Stream.concat(
            Stream.of("history.csv", "initial.npy", "final.npy", "final.png", "summary.json"),
            saveTimes.stream().map(BatchJob::nameAt))
        .toList();
  }

  Outcome run(OutputFolder folder, Progress progress) throws IOException {
    RunSummary summary = new RunSummary();
    HistoryCsv csv = new HistoryCsv(folder.open("history.csv"));
    Consumer<HistoryRow> history =
        row -> {
          long start = System.nanoTime();
          csv.write(row);
          summary.add(row);
          solverNanos -= System.nanoTime() - start;
        };
    BoundedRun run = new BoundedRun(new Simulation(document.scenario(), history));
    folder.write("initial.npy", output -> NpyWriter.write(run.fieldAt(0), output));
    Optional<String> failure = Optional.empty();
    try {
      for (double time : saveTimes) {
        advance(run, time, progress);
        folder.write(nameAt(time), output -> NpyWriter.write(run.fieldAt(time), output));
      }
      advance(run, document.scenario().end(), progress);
    } catch (SolverFailure problem) {
      failure = Optional.ofNullable(problem.getMessage());
    }
    double solverSeconds = solverNanos * 1e-9;
    Simulation last = run.current();
    history.accept(last.openRow());
    folder.write("final.npy", output -> NpyWriter.write(last.fieldAt(last.time()), output));
    folder.write("final.png", output -> writePicture(last, output));
    folder.write(
        "summary.json",
        output ->
            output.write(
                summary.toJson(last.transforms(), solverSeconds).getBytes(StandardCharsets.UTF_8)));
    folder.commit();
    return new Outcome(last.time(), summary.steps(), failure);
  }

  private void advance(BoundedRun run, double time, Progress progress) {
    long start = System.nanoTime();
    try {
      while (!run.advanceTowards(time)) {
        progress.show(run.current().time());
      }
    } finally {
      solverNanos += System.nanoTime() - start;
    }
  }

  private void writePicture(Simulation run, OutputStream output) throws IOException {
    Grid grid = document.scenario().grid();
    Snapshot snapshot = new Snapshot(grid);
    snapshot.capture(run, run.time());
    int side =
        Math.max(
            SMALLEST_PICTURE, Math.min(LARGEST_PICTURE, Math.max(grid.count(0), grid.count(1))));
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(output)) {
      ImageIO.write(
          new FrameRenderer().toImage(snapshot, document.view(), Viewport.whole(grid, side, side)),
          "png",
          stream);
    }
  }

  private static String nameAt(double time) {
    return "t" + BigDecimal.valueOf(time).stripTrailingZeros().toPlainString() + ".npy";
  }
}
