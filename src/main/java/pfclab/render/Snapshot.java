package pfclab.render;

import java.util.Optional;
import pfclab.analysis.Hint;
import pfclab.scenario.Parameter;
import pfclab.scenario.Scenario;
import pfclab.scenario.Schedule;
import pfclab.simulation.Preview;
import pfclab.simulation.Simulation;
import pfclab.spectral.Grid;

/**
 * The plane of a field that a picture shows, at one time: all of a field in one or two dimensions,
 * and the slice through the middle of z in three. It is a buffer, and can be filled again.
 */
public final class Snapshot {
  private final Grid grid;
  private final double[] values;
  private Object filling = new Object();
  private double time;
  private double epsilon;
  private double mean;

  public Snapshot(Grid grid) {
    this.grid = grid;
    values = new double[grid.planeCells()];
  }

  /** Takes the run's field at a time that it has just reached. */
  public void capture(Simulation run, double time) {
    run.samplePlane(time, values);
    filling = new Object();
    this.time = time;
    Schedule schedule = run.scheduleAt(time);
    epsilon = schedule.valueAt(Parameter.EPSILON, time);
    mean = schedule.valueAt(Parameter.MEAN, time);
  }

  public void show(Preview preview) {
    preview.copyTo(values);
    filling = new Object();
    time = preview.moment().time();
    epsilon = preview.key().epsilon();
    mean = preview.key().mean();
  }

  public Grid grid() {
    return grid;
  }

  public double time() {
    return time;
  }

  public double epsilon() {
    return epsilon;
  }

  public double mean() {
    return mean;
  }

  public Snapshot copy() {
    Snapshot copy = new Snapshot(grid);
    System.arraycopy(values, 0, copy.values, 0, values.length);
    copy.time = time;
    copy.epsilon = epsilon;
    copy.mean = mean;
    return copy;
  }

  /** The hint for this moment of a run, if it needs one. */
  public Optional<Hint> hint(Scenario scenario) {
    double spread = 0;
    double squares = 0;
    for (double value : values) {
      spread = Math.max(spread, Math.abs(value - mean));
      squares += (value - mean) * (value - mean);
    }
    return Hint.at(scenario, epsilon, mean, spread, squares / values.length);
  }

  /** Another object each time that it is filled. */
  Object filling() {
    return filling;
  }

  double[] values() {
    return values;
  }

  /** The density at a place in the plane, as a magnified picture shows it. */
  public double valueAt(double x, double y) {
    Taps across = new Taps(1, x / grid.spacing(0), 1, grid.count(0));
    Taps up = new Taps(1, y / grid.spacing(1), 1, grid.count(1));
    double sum = 0;
    for (int j = 0; j < up.width(); j++) {
      sum += up.weight(0, j) * across.apply(0, values, up.source(0, j) * grid.count(0));
    }
    return sum;
  }
}
