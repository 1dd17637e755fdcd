package pfclab.spectral;

import java.util.Arrays;

/** A maximum over a grid that the compiler can vectorise. Each thread raises its own lanes. */
public final class MaxReduction {
  private final double[][] lanes;

  public MaxReduction(int workers, int lineLength) {
    lanes = new double[workers][lineLength];
    take();
  }

  public double[] lanes(int worker) {
    return lanes[worker];
  }

  /** Returns it, and starts again. */
  public double take() {
    double greatest = Double.NEGATIVE_INFINITY;
    for (double[] own : lanes) {
      for (double value : own) {
        greatest = Math.max(greatest, value);
      }
      Arrays.fill(own, Double.NEGATIVE_INFINITY);
    }
    return greatest;
  }
}
