package pfclab.spectral;

import java.util.Arrays;

/** A maximum over a grid that the compiler can vectorise. Each thread raises its own lanes. */
public final class MaxReduction {
  private final WorkerLines lanes;

  public MaxReduction(int workers, int lineLength) {
    lanes = new WorkerLines(workers, lineLength);
    take();
  }

  public double[] lanes(int worker) {
    return lanes.of(worker);
  }

  /** Returns it, and starts again. */
  public double take() {
    double greatest = Double.NEGATIVE_INFINITY;
    for (int worker = 0; worker < lanes.workers(); worker++) {
      double[] own = lanes.of(worker);
      for (double value : own) {
        greatest = Math.max(greatest, value);
      }
      Arrays.fill(own, Double.NEGATIVE_INFINITY);
    }
    return greatest;
  }
}
