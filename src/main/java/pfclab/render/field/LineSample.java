package pfclab.render.field;

import java.util.Arrays;
import pfclab.simulation.Snapshot;

/** A one-dimensional field at a past time, as a row of the space–time picture keeps it. */
public final class LineSample {
  private static final int MOST_POINTS = 8192;

  private final double time;
  private final double[] values;

  /** Of each run of cells in a very long line, the one furthest from the mean is kept. */
  public LineSample(Snapshot snapshot) {
    time = snapshot.time();
    double[] all = snapshot.values();
    values = new double[Math.min(MOST_POINTS, all.length)];
    double mean = snapshot.mean();
    Arrays.fill(values, mean);
    for (int cell = 0; cell < all.length; cell++) {
      int kept = (int) ((long) cell * values.length / all.length);
      if (Math.abs(all[cell] - mean) > Math.abs(values[kept] - mean)) {
        values[kept] = all[cell];
      }
    }
  }

  public double time() {
    return time;
  }

  double[] values() {
    return values;
  }
}
