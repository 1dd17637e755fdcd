package pfclab.live;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import pfclab.scenario.Scenario;
import pfclab.simulation.Checkpoint;
import pfclab.simulation.Execution;
import pfclab.simulation.HistoryRow;
import pfclab.simulation.Moment;
import pfclab.simulation.Simulation;
import pfclab.simulation.Snapshot;
import pfclab.simulation.SolverFailure;

/** The time on screen, and the solver that works its way there from the nearest checkpoint. */
final class Playhead {
  private final CheckpointCache cache;
  private final Execution execution;
  private Branch branch;
  private @Nullable Simulation simulation;
  private double shown;
  private double seekStart;

  Playhead(Branch branch, CheckpointCache cache, Execution execution) {
    this.branch = branch;
    this.cache = cache;
    this.execution = execution;
  }

  Branch branch() {
    return branch;
  }

  double shown() {
    return shown;
  }

  Simulation simulation() {
    if (simulation == null) {
      position();
    }
    return Objects.requireNonNull(simulation);
  }

  List<HistoryRow> rows() {
    List<HistoryRow> rows = branch.rows();
    return rows.isEmpty() ? simulation().openRows() : rows;
  }

  /** Whether the solver has yet to get to the time on screen. */
  boolean isSeeking() {
    return !simulation().isAt(shown);
  }

  /** How much of the way to the time on screen has been recomputed. */
  double progress() {
    return shown > seekStart ? (simulation().time() - seekStart) / (shown - seekStart) : 1;
  }

  /** Shows a time of any branch. It only picks a checkpoint; {@link #solve} does the rest. */
  void moveTo(Branch next, double time) {
    if (simulation != null
        && !next.canPassThrough(simulation.moment(), time)
        && isFurthest(simulation.moment())) {
      // Keep the furthest state, so that returning to it or saving needs no recomputing.
      cache.keep(simulation);
    }
    branch = next;
    shown = time;
    position();
  }

  /** Call it before going anywhere that the state before the last edit may serve. */
  void finishCheckpoint() {
    if (simulation != null) {
      simulation.finishCheckpoint();
    }
  }

  /** The state furthest along this branch that is at hand. */
  Checkpoint furthestState() {
    Simulation run = simulation();
    return isFurthest(run.moment())
        ? run.checkpoint()
        : cache.checkpointFor(branch, Double.POSITIVE_INFINITY).orElseThrow();
  }

  /**
   * Solves towards a time no earlier than the one on screen, for at least one step and then while
   * there is time. A solver that cannot keep up slows the clock; it is never skipped.
   */
  void solve(double target, BooleanSupplier timeIsUp) {
    if (branch.isRecomputedAt(shown) && !branch.isRecomputedAt(target)) {
      moveTo(branch, branch.inherited().orElseThrow().moment().time());
    }
    Simulation run = simulation();
    try {
      do {
        long before = run.moment().rows();
        shown = run.advanceTowards(target) ? target : Math.max(shown, run.time());
        if (run.moment().rows() != before) {
          cache.passing(run);
        }
      } while (!run.isAt(target) && !timeIsUp.getAsBoolean());
    } catch (SolverFailure failure) {
      shown = run.time();
      throw failure;
    } finally {
      branch.note(run, run.isAt(shown) ? shown : run.time());
    }
  }

  /** Goes to the next level. */
  void step() {
    Simulation run = simulation();
    if (!isSeeking()) {
      solve(run.nextLevelTime(), () -> false);
    }
  }

  /** Takes the field on screen. During a seek, it takes the nearest field that is known. */
  void capture(Snapshot snapshot) {
    Simulation run = simulation();
    if (!isSeeking()) {
      snapshot.capture(run, shown);
      return;
    }
    cache
        .previewNear(branch.scenario(), shown)
        .filter(preview -> run.scenario().grid().dimension() < 3)
        .filter(preview -> Math.abs(preview.moment().time() - shown) < shown - run.time())
        .ifPresentOrElse(snapshot::show, () -> snapshot.capture(run, run.time()));
  }

  private boolean isFurthest(Moment level) {
    return cache
        .checkpointFor(branch, Double.POSITIVE_INFINITY)
        .filter(
            kept ->
                level.revision() != branch.revision()
                    || Moment.ORDER.compare(kept.moment(), level) >= 0)
        .isEmpty();
  }

  private void position() {
    Scenario scenario = branch.scenario();
    Optional<Checkpoint> nearest = cache.checkpointFor(branch, shown);
    Simulation run = simulation;
    if (run != null
        && branch.canPassThrough(run.moment(), shown)
        && (nearest.isEmpty() || nearest.get().moment().rows() <= run.moment().rows())) {
      run.adopt(scenario);
    } else {
      if (run == null || nearest.isEmpty() || !run.scenario().startsLike(scenario)) {
        // Let the old buffers go first: there may be no room for both.
        run = null;
        simulation = null;
        run = new Simulation(scenario, this::record, execution);
        simulation = run;
        cache.passing(run);
      }
      if (nearest.isPresent()) {
        run.restore(nearest.get(), scenario);
      }
    }
    seekStart = run.time();
    branch.note(run, run.time());
  }

  private void record(HistoryRow row) {
    branch.record(Objects.requireNonNull(simulation).moment(), row);
  }
}
