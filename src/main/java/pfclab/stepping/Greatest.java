package pfclab.stepping;

import java.util.Arrays;

/** A maximum over a grid that the compiler can vectorise. Each thread raises its own lanes. */
final class Greatest {
  private final double[][] lanes;

  Greatest(int members, int lineLength) {
    lanes = new double[members][lineLength];
    take();
  }

  double[] lanes(int member) {
    return lanes[member];
  }

  /** Returns it, and starts again. */
  double take() {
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
