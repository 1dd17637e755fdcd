package pfclab.simulation;

import org.jspecify.annotations.Nullable;
import pfclab.spectral.Field;

/**
 * A run that stops exactly on its scenario's end time. The shortened steps that land there are
 * taken on a branch, for output only, so they leave the run itself as an unbroken one would be.
 */
public final class BoundedRun {
  private final Simulation run;
  private final double end;
  private @Nullable Simulation landing;

  public BoundedRun(Simulation run) {
    this.run = run;
    end = run.scenario().end();
  }

  /** The run, or its branch once it has begun to land. Use it to look, not to step. */
  public Simulation current() {
    return landing == null ? run : landing;
  }

  /** The run itself, which never takes a shortened step. A saved run goes on from here. */
  public Simulation unbroken() {
    return run;
  }

  /** As {@link Simulation#advanceTowards}, for a time no later than the end. */
  public boolean advanceTowards(double time) {
    if (time > end) {
      throw new IllegalArgumentException("t = " + time + " is after the end");
    }
    if (landing == null && run.nextTrialReaches(end)) {
      landing = run.branchEndingAt(end);
    }
    return current().advanceTowards(time);
  }

  public Field fieldAt(double time) {
    while (!advanceTowards(time)) {}
    return current().fieldAt(time);
  }
}
