package pfclab.replay;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import pfclab.document.Document;
import pfclab.simulation.Checkpoint;
import pfclab.simulation.Execution;
import pfclab.simulation.HistoryRow;
import pfclab.simulation.Moment;
import pfclab.simulation.RunDriver;
import pfclab.simulation.Simulation;
import pfclab.simulation.Snapshot;
import pfclab.storage.runs.HistoryLog;
import pfclab.storage.runs.Source;

/** Samples a run at any time, going on from the nearest state that is known. */
public final class ReplaySampler {
  private final Document document;
  private final ProgressMonitor monitor;
  private final HistoryLog history;
  private final List<Checkpoint> checkpoints;
  private final List<ReplaySampler> compared;
  private Simulation run;
  private long nextRow;

  public ReplaySampler(ReplaySource source, ProgressMonitor monitor) {
    this.monitor = monitor;
    document = source.document();
    history = source.history().first(source.history().size());
    checkpoints = new ArrayList<>(source.checkpoints());
    run = fromTheStart();
    Document single = document.withVariants(List.of());
    compared =
        document.runs().stream()
            .skip(1)
            .map(other -> ReplaySource.of(Source.of(single.with(other))))
            .map(other -> new ReplaySampler(other, monitor))
            .toList();
  }

  public Document document() {
    return document;
  }

  /** A sampler for each of the runs that this one is compared with. */
  public List<ReplaySampler> compared() {
    return compared;
  }

  /** Progress is shown as a share of {@code goal}, unless that is 0. */
  public void capture(double time, double goal, Snapshot into) {
    seek(time, goal);
    into.capture(run, time);
    List<Snapshot> buffers = into.compared(compared.size());
    IntStream.range(0, compared.size())
        .forEach(i -> compared.get(i).capture(time, goal, buffers.get(i)));
  }

  /** Brings this run to a time, and leaves the compared ones where they are. */
  public void seek(double time, double goal) {
    checkpoints.stream()
        .filter(kept -> kept.moment().time() <= time)
        .max(Comparator.comparing(Checkpoint::moment, Moment.ORDER))
        .filter(best -> run.time() > time || best.moment().time() > run.time())
        .ifPresent(
            best -> {
              nextRow = best.moment().rows();
              run.restore(best, document.scenario());
            });
    if (run.time() > time) {
      run = fromTheStart();
    }
    RunDriver.endless(run)
        .reach(
            time,
            reached -> {
              if (goal > 0) {
                monitor.advanced(ProgressMonitor.Stage.SOLVING, reached / goal);
              }
            });
    if (monitor.isCancelled()) {
      throw new CancellationException();
    }
  }

  /** Keeps the present state, so that coming back to it takes no solving. */
  public void keepState() {
    checkpoints.add(run.checkpoint());
  }

  /** This run alone, at the time of the last seek. */
  public Snapshot ownFieldAt(double time) {
    Snapshot own = new Snapshot(run.scenario().grid());
    own.capture(run, time);
    return own;
  }

  public boolean knowsRowsThrough(double time) {
    return history.countBefore(time) < history.size();
  }

  /** Gives every row that is known, in order. */
  public void forEachRow(Consumer<HistoryRow> action) {
    history.forEach(action);
    run.openRows().stream().skip(history.size() - nextRow).forEach(action);
  }

  private Simulation fromTheStart() {
    nextRow = 0;
    return new Simulation(
        document.scenario(),
        this::record,
        new Execution(Execution.AUTOMATIC, monitor::isCancelled, monitor::warn));
  }

  private void record(HistoryRow row) {
    if (nextRow++ == history.size()) {
      history.add(row);
    }
  }
}
