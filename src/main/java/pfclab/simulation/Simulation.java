package pfclab.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pfclab.scenario.Edit;
import pfclab.scenario.Scenario;
import pfclab.scenario.Schedule;
import pfclab.spectral.Field;
import pfclab.spectral.FourierTransform;
import pfclab.spectral.Grid;
import pfclab.spectral.SpectralField;
import pfclab.spectral.Wavenumbers;
import pfclab.stepping.Interpolant;
import pfclab.stepping.Levels;
import pfclab.stepping.NonlinearSolver;

/**
 * A run of a scenario, for one thread at a time.
 *
 * <p>It holds a committed state and, while someone looks between two levels, the step after it.
 * That step stays pending until the run is asked to pass it, so a new edit inside it only discards
 * it. A run steered by hand therefore has the same bits as a replay of its timeline.
 */
public final class Simulation {
  /** Raise this with any change that alters the bits of a run. Saved runs record it. */
  public static final int REVISION = 4;

  private final FourierTransform transform;
  private final Stepper stepper;
  private final EditApplier editor;
  private final Consumer<HistoryRow> history;
  private final double end;
  private final List<SpectralField> pool = new ArrayList<>();
  private Scenario scenario;
  private BitSet jumps;
  private SolverState state;
  private @Nullable SolverState pending;
  private @Nullable Runnable postponedCopy;
  private @Nullable SolverState postponed;
  private long rows;
  private double furthestTrial;
  private int revision = REVISION;

  public Simulation(Scenario scenario, Consumer<HistoryRow> history) {
    this(scenario, history, Execution.DEFAULT);
  }

  /**
   * Starts a run, with the edits at t = 0 applied.
   *
   * @param history gets each row once it is final, which is one level late
   */
  public Simulation(Scenario scenario, Consumer<HistoryRow> history, Execution execution) {
    this.scenario = scenario;
    jumps = scenario.jumps();
    this.history = history;
    Grid grid = scenario.grid();
    Wavenumbers wavenumbers = new Wavenumbers(grid);
    Diagnostics diagnostics = new Diagnostics(grid, wavenumbers, new ZoneFields(grid));
    transform = new FourierTransform(grid, execution.threadsFor(grid));
    NonlinearSolver solver =
        new NonlinearSolver(
            grid,
            transform,
            wavenumbers,
            NonlinearSolver.Method.STABILISED,
            execution.interrupted());
    stepper =
        new Stepper(
            scenario.settings(),
            solver,
            diagnostics,
            new ThermalNoise(
                grid, scenario.material(), scenario.randomSeed(), execution.interrupted()));
    editor = new EditApplier(scenario, transform, diagnostics, execution.warnings());
    end = Double.POSITIVE_INFINITY;
    pool.add(new SpectralField(grid));
    state = editor.start(scenario, pool.get(0));
    applyDueEdits();
  }

  private Simulation(Simulation parent, double end) {
    scenario = parent.scenario;
    jumps = parent.jumps;
    history = parent.history;
    transform = parent.transform;
    stepper = parent.stepper;
    editor = parent.editor;
    state = parent.state;
    rows = parent.rows;
    revision = parent.revision;
    this.end = end;
  }

  /** A branch that lands on {@code time}. It reads this run's levels, so this run must wait. */
  Simulation branchEndingAt(double time) {
    return new Simulation(this, time);
  }

  boolean nextTrialReaches(double time) {
    return stepper.firstAim(state) >= time;
  }

  /** The scenario, with every edit added so far. */
  public Scenario scenario() {
    return scenario;
  }

  /** The time of the committed level. */
  public double time() {
    return state.time();
  }

  /** The number of Fourier transforms so far, in either direction. */
  public long transforms() {
    return transform.count();
  }

  /** What the committed level took. A replay gives the same count. */
  public Cost cost() {
    return new Cost(state.row().step(), state.totals().transforms());
  }

  /** The committed level's row, which the history has yet to get. */
  public HistoryRow openRow() {
    return state.row();
  }

  /** The rows that are not final: the committed level's, and the pending step's if there is one. */
  public List<HistoryRow> openRows() {
    return pending == null
        ? List.of(state.row())
        : List.of(state.totals().closedRow(pending.row().report().ratio()), pending.row());
  }

  /** The parameters' courses after every edit up to {@code time}, which must have been reached. */
  public Schedule scheduleAt(double time) {
    List<Edit> edits = scenario.timeline().edits();
    return state.schedule().through(edits.subList(state.editsApplied(), edits.size()), time);
  }

  /**
   * Solves at most one step towards {@code time}, and tells whether it can now be sampled.
   *
   * @throws SolverFailure if no step can be found
   */
  public boolean advanceTowards(double time) {
    if (state.time() < time && nextState().time() <= time) {
      step();
      return state.time() >= time;
    }
    return true;
  }

  /** The time of the level after the committed one, which this solves for if need be. */
  public double nextLevelTime() {
    return nextState().time();
  }

  public void reach(double time) {
    while (!advanceTowards(time)) {}
  }

  /** Moves to the next level, and applies the edits that are due there. */
  public void step() {
    SolverState next = nextState();
    close(next.row().report().ratio());
    furthestTrial = Math.max(furthestTrial, stepper.firstAim(state));
    state = next;
    pending = null;
    applyDueEdits();
  }

  /**
   * Writes the field at a time just reached. Between levels it is interpolated, by a polynomial of
   * the scheme's order where no jump is in the way.
   */
  public void sample(double time, double[] out) {
    if (time == state.time()) {
      System.arraycopy(state.levels().field().values(), 0, out, 0, out.length);
    } else if (time < state.time() && time >= earliestTime()) {
      new Interpolant(state.levels().newest(state.scheme().order() + 1), time - state.time())
          .fill(0, out.length, out);
    } else if (pending != null && isAt(time)) {
      new Interpolant(pending.levels().newest(pending.scheme().order() + 1), time - pending.time())
          .fill(0, out.length, out);
    } else {
      throw new IllegalArgumentException("the run is not at t = " + time);
    }
  }

  /** How far back {@link #sample} reaches: over the levels at hand, and not past an edit. */
  public double earliestTime() {
    double oldest = state.levels().back(state.scheme().order()).time();
    int applied = state.editsApplied();
    return applied == 0
        ? oldest
        : Math.max(oldest, scenario.timeline().edits().get(applied - 1).at());
  }

  /** The committed level's plane through the middle of z. It may be the level's own buffer. */
  double[] middlePlane() {
    int plane = scenario.grid().planeCells();
    int start = scenario.grid().count(2) / 2 * plane;
    double[] values = state.levels().field().values();
    return plane == values.length ? values : Arrays.copyOfRange(values, start, start + plane);
  }

  /** Whether this time can be sampled with no more solving. */
  public boolean isAt(double time) {
    return time == state.time()
        || (pending != null && time > state.time() && time < pending.time());
  }

  public Field fieldAt(double time) {
    return Field.filledBy(scenario.grid(), values -> sample(time, values));
  }

  /** The time that an edit gets when it is made with {@code shown} on screen. */
  public double liveTime(double shown) {
    // A replay would move the committed level onto a jump this close behind it.
    return shown - state.time() > 2 * Stepper.LANDED * state.levels().tau() ? shown : state.time();
  }

  /** Goes on with other edits. The committed level must belong to their scenario too. */
  public void adopt(Scenario other) {
    if (!moment().belongsTo(other)) {
      throw new IllegalArgumentException("the run has passed the time of an edit");
    }
    double jumpBefore = nextJumpTime();
    int appliedBefore = state.editsApplied();
    scenario = other;
    jumps = other.jumps();
    applyDueEdits();
    if (state.editsApplied() != appliedBefore || nextJumpTime() != jumpBefore) {
      pending = null;
    }
  }

  /** Names the committed level. */
  public Moment moment() {
    return new Moment(
        scenario, state.editsApplied(), state.time(), state.levels().tau(), rows, revision);
  }

  public Checkpoint checkpoint() {
    return borrowCheckpoint().copy();
  }

  /** A checkpoint that shares this run's buffers, and so is good only until the run goes on. */
  public Checkpoint borrowCheckpoint() {
    return new Checkpoint(moment(), state, furthestTrial);
  }

  /**
   * Hands over a checkpoint of the present state later, just before its buffers are used again or
   * at {@link #finishCheckpoint}. An edit to a large field can then be shown first.
   */
  public void checkpointLater(Consumer<Checkpoint> keeper) {
    finishCheckpoint();
    Checkpoint shared = borrowCheckpoint();
    postponed = state;
    postponedCopy = () -> keeper.accept(shared.copy());
  }

  public void finishCheckpoint() {
    Runnable copy = postponedCopy;
    postponedCopy = null;
    postponed = null;
    if (copy != null) {
      copy.run();
    }
  }

  /** Goes to a checkpoint, and on from it with a scenario that it belongs to. */
  public void restore(Checkpoint checkpoint, Scenario other) {
    if (!scenario.startsLike(other) || !checkpoint.moment().belongsTo(other)) {
      throw new IllegalArgumentException("the checkpoint is of another run");
    }
    finishCheckpoint();
    scenario = other;
    jumps = other.jumps();
    pending = null;
    state = checkpoint.state().with(intoPool(checkpoint.state().levels(), 0));
    rows = checkpoint.moment().rows();
    revision = checkpoint.moment().revision();
    furthestTrial = checkpoint.furthestTrial();
    applyDueEdits();
  }

  private Levels intoPool(Levels stored, int index) {
    if (index == pool.size()) {
      pool.add(new SpectralField(scenario.grid()));
    }
    pool.get(index).copyFrom(stored.field());
    Levels previous = stored.previous();
    return new Levels(
        stored.time(),
        stored.tau(),
        pool.get(index),
        previous == null ? null : intoPool(previous, index + 1));
  }

  private void close(double nextRatio) {
    history.accept(state.totals().closedRow(nextRatio));
    rows++;
  }

  private SolverState nextState() {
    if (pending == null) {
      finishCheckpoint();
      pending = stepper.step(state, nextJumpTime(), end, freeBuffer());
    }
    return pending;
  }

  private double nextJumpTime() {
    int next = jumps.nextSetBit(state.editsApplied());
    return next < 0 ? Double.POSITIVE_INFINITY : scenario.timeline().edits().get(next).at();
  }

  private void applyDueEdits() {
    List<Edit> edits = scenario.timeline().edits();
    while (state.editsApplied() < edits.size()
        && edits.get(state.editsApplied()).at() <= state.time()) {
      Edit edit = edits.get(state.editsApplied());
      if (!jumps.get(state.editsApplied())) {
        state = EditApplier.steer(state, edit);
      } else {
        // The history begins after the last jump at t = 0, and a run may have hundreds of them.
        int next = jumps.nextSetBit(state.editsApplied() + 1);
        boolean seen = next < 0 || edits.get(next).at() > 0;
        SolverState after = editor.jump(state, edit, freeBuffer(), seen);
        if (state.time() > 0) {
          close(0);
        }
        state = after;
      }
    }
  }

  /** The pool stops growing at one buffer more than a state holds. */
  private SpectralField freeBuffer() {
    // An index spares each step the allocation of an iterator.
    for (int index = 0; index < pool.size(); index++) {
      SpectralField buffer = pool.get(index);
      if (!state.levels().holds(buffer)) {
        if (postponed != null && postponed.levels().holds(buffer)) {
          finishCheckpoint();
        }
        return buffer;
      }
    }
    SpectralField buffer = new SpectralField(scenario.grid());
    pool.add(buffer);
    return buffer;
  }
}
