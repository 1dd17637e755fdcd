package pfclab.simulation;

import pfclab.scenario.MeanCourse;
import pfclab.scenario.Parameter;
import pfclab.scenario.Scenario;
import pfclab.scenario.Schedule;

/**
 * The plane that a picture shows, at one level and a byte a point. It stands in while a run seeks.
 */
public final class Preview {
  private static final int SHADES = 255;

  /** The parameters in force, and the densities that the bytes 0 and 255 stand for. */
  public record Key(double epsilon, double mean, double low, double high) {}

  private final Moment moment;
  private final Key key;
  private final byte[] shades;

  public Preview(Moment moment, Key key, byte[] shades) {
    this.moment = moment;
    this.key = key;
    this.shades = shades.clone();
  }

  /** Of the run's committed level. */
  public static Preview of(Simulation run) {
    double[] plane = run.middlePlane();
    int row = run.scenario().grid().count(0);
    double[] extremes = {plane[0], plane[0]};
    // Java compiles a method that takes a row sooner than one long loop.
    for (int cell = 0; cell < plane.length; cell += row) {
      widen(extremes, plane, cell, cell + row);
    }
    double low = extremes[0];
    double high = extremes[1];
    double perUnit = high > low ? SHADES / (high - low) : 0;
    byte[] shades = new byte[plane.length];
    for (int cell = 0; cell < plane.length; cell += row) {
      shade(plane, cell, cell + row, low, perUnit, shades);
    }
    Schedule schedule = run.scheduleAt(run.time());
    return new Preview(
        run.moment(),
        new Key(
            schedule.valueAt(Parameter.EPSILON, run.time()),
            schedule.valueAt(Parameter.MEAN, run.time()),
            low,
            high),
        shades);
  }

  private static void widen(double[] extremes, double[] plane, int first, int end) {
    double low = extremes[0];
    double high = extremes[1];
    for (int cell = first; cell < end; cell++) {
      if (plane[cell] < low) {
        low = plane[cell];
      }
      if (plane[cell] > high) {
        high = plane[cell];
      }
    }
    extremes[0] = low;
    extremes[1] = high;
  }

  private static void shade(
      double[] plane, int first, int end, double low, double perUnit, byte[] shades) {
    for (int cell = first; cell < end; cell++) {
      shades[cell] = (byte) (int) ((plane[cell] - low) * perUnit + 0.5);
    }
  }

  public Moment moment() {
    return moment;
  }

  /** The mean is the recorded one, since noise or a seed may have decided it. */
  Schedule schedule() {
    Scenario scenario = moment.scenario();
    return Schedule.startingWith(scenario.settings(), key.mean())
        .through(scenario.timeline().edits(), moment.time())
        .with(MeanCourse.constant(key.mean()));
  }

  public Key key() {
    return key;
  }

  public byte[] shades() {
    return shades.clone();
  }

  public void copyTo(double[] plane) {
    double perShade = (key.high() - key.low()) / SHADES;
    for (int cell = 0; cell < plane.length; cell++) {
      plane[cell] = key.low() + perShade * Byte.toUnsignedInt(shades[cell]);
    }
  }
}
