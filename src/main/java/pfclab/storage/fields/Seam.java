package pfclab.storage.fields;

import java.util.Arrays;

/** Tells whether a field jumps where its box wraps round. */
final class Seam {
  /** The sixth difference damps a lattice's smooth waves, and makes a jump ten times as high. */
  private static final int[] DIFFERENCE = {1, -6, 15, -20, 15, -6, 1};

  private static final int REACH = DIFFERENCE.length / 2;
  private static final double LEAST_JUMP = 0.005;

  /** The seam must be this many times as rough as any other cut, in the mean square. */
  private static final double MARGIN = 4;

  private static final int FEWEST_POINTS = 16;

  private Seam() {}

  static boolean jumpsAlong(Matrix matrix, int axis) {
    int count = matrix.points().get(axis);
    if (count < FEWEST_POINTS) {
      return false;
    }
    double[] roughness = roughness(matrix, axis);
    double inside = Arrays.stream(roughness, REACH, count - REACH).max().orElseThrow();
    return atSeam(roughness) > Math.max(MARGIN * inside, Math.pow(10 * LEAST_JUMP, 2));
  }

  static boolean isSmoother(Matrix matrix, Matrix other, int axis) {
    return matrix.points().get(axis) >= FEWEST_POINTS
        && atSeam(roughness(matrix, axis)) < atSeam(roughness(other, axis));
  }

  private static double atSeam(double[] roughness) {
    return Math.max(roughness[0], roughness[roughness.length - 1]);
  }

  /** The mean square of the sixth difference, at each place along the axis. */
  private static double[] roughness(Matrix matrix, int axis) {
    int count = matrix.points().get(axis);
    int stride = matrix.stride(axis);
    double[] roughness = new double[count];
    for (int cell = 0; cell < matrix.cells(); cell++) {
      int place = cell / stride % count;
      double sum = 0;
      for (int i = -REACH; i <= REACH; i++) {
        sum +=
            DIFFERENCE[i + REACH]
                * matrix.get(cell + (Math.floorMod(place + i, count) - place) * stride);
      }
      roughness[place] += sum * sum * count / matrix.cells();
    }
    return roughness;
  }
}
