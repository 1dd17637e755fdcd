package pfclab.simulation;

import java.util.Collection;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import pfclab.spectral.Field;

/**
 * Takes a run through the times at which it is to be sampled. Sampling never changes its steps.
 *
 * <pre>{@code
 * RunDriver run = RunDriver.toItsEnd(new Simulation(scenario, row -> {}));
 * run.sample(List.of(10.0, 20.0), reached -> {}, time -> fields.add(run.fieldAt(time)));
 * }</pre>
 */
public final class RunDriver {
  /** Records something of the run, which has been brought to a time. */
  @FunctionalInterface
  public interface Recorder<E extends Exception> {
    void record(double time) throws E;
  }

  private final Simulation run;
  private final double end;
  private @Nullable Simulation landing;

  private RunDriver(Simulation run, double end) {
    this.run = run;
    this.end = end;
  }

  /**
   * Drives a run that stops exactly on its scenario's end time. The shortened steps that land there
   * are taken on a branch, for output only, so they leave the run itself as an unbroken one would
   * be.
   */
  public static RunDriver toItsEnd(Simulation run) {
    return new RunDriver(run, run.scenario().end());
  }

  /** Drives a run as the window does, with no regard to its end time. */
  public static RunDriver endless(Simulation run) {
    return new RunDriver(run, Double.POSITIVE_INFINITY);
  }

  /** Returns the run, or its branch once it has begun to land. Use it to look, not to step. */
  public Simulation current() {
    return landing == null ? run : landing;
  }

  /** Returns the run itself, which never takes a shortened step. A saved run goes on from here. */
  public Simulation unbroken() {
    return run;
  }

  /**
   * Brings the run to each of some rising times, and has it recorded there.
   *
   * @param onStep hears the time of each level that falls short of the next sample
   * @throws SolverFailure if no step can be found
   */
  public <E extends Exception> void sample(
      Collection<Double> times, DoubleConsumer onStep, Recorder<E> recorder) throws E {
    for (double time : times) {
      reach(time, onStep);
      recorder.record(time);
    }
  }

  /** Brings the run to where it can be sampled at a time, which is no later than its end. */
  public void reach(double time, DoubleConsumer onStep) {
    if (time > end) {
      throw new IllegalArgumentException("t = " + time + " is after the end");
    }
    while (!advanceTowards(time)) {
      onStep.accept(current().time());
    }
  }

  public Field fieldAt(double time) {
    reach(time, reached -> {});
    return current().fieldAt(time);
  }

  /** Returns a snapshot at the time that the run has just been brought to. */
  public Snapshot snapshotAt(double time) {
    Snapshot snapshot = new Snapshot(run.scenario().grid());
    snapshot.capture(current(), time);
    return snapshot;
  }

  private boolean advanceTowards(double time) {
    if (landing == null && run.nextTrialReaches(end)) {
      landing = run.branchEndingAt(end);
    }
    return current().advanceTowards(time);
  }
}
