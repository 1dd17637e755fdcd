package pfclab.model;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import pfclab.spectral.Grid;

/**
 * A sum of waves about a centre, on a grid. Each wave is a product of one factor for each axis, so
 * no cell needs a cosine of its own.
 */
public final class WavePattern {
  private final Grid grid;
  private final List<double[][]> waves;

  public WavePattern(List<Wave> waves, Grid grid, Vector3D center) {
    this.grid = grid;
    this.waves =
        waves.stream()
            .map(
                wave ->
                    new double[][] {
                      factors(0, wave.k().getX(), center.getX(), 1, 0),
                      factors(1, wave.k().getY(), center.getY(), 1, 0),
                      factors(2, wave.k().getZ(), center.getZ(), wave.amplitude(), wave.phase())
                    })
            .toList();
  }

  /** Returns height·exp(i(qx + phase)) along one axis, as pairs. */
  private double[] factors(int axis, double q, double center, double height, double phase) {
    double[] factors = new double[2 * grid.count(axis)];
    double turnCos = StrictMath.cos(q * grid.spacing(axis));
    double turnSin = StrictMath.sin(q * grid.spacing(axis));
    double before = Double.POSITIVE_INFINITY;
    for (int i = 0; i < grid.count(axis); i++) {
      double offset = grid.nearestImage(axis, i * grid.spacing(axis) - center);
      // Each is the last one turned, but for the first and the one after the seam.
      factors[2 * i] =
          offset > before
              ? turnCos * factors[2 * i - 2] - turnSin * factors[2 * i - 1]
              : height * StrictMath.cos(q * offset + phase);
      factors[2 * i + 1] =
          offset > before
              ? turnSin * factors[2 * i - 2] + turnCos * factors[2 * i - 1]
              : height * StrictMath.sin(q * offset + phase);
      before = offset;
    }
    return factors;
  }

  public void fillRow(int row, double[] out) {
    Arrays.fill(out, 0);
    int y = 2 * (row % grid.count(1));
    int z = 2 * (row / grid.count(1));
    for (double[][] wave : waves) {
      double real = wave[1][y] * wave[2][z] - wave[1][y + 1] * wave[2][z + 1];
      double imaginary = wave[1][y] * wave[2][z + 1] + wave[1][y + 1] * wave[2][z];
      for (int i = 0; i < out.length; i++) {
        out[i] += real * wave[0][2 * i] - imaginary * wave[0][2 * i + 1];
      }
    }
  }

  /** Returns the sum at every cell. */
  public double[] values() {
    double[] values = new double[grid.cells()];
    double[] line = new double[grid.count(0)];
    for (int row = 0; row * line.length < values.length; row++) {
      fillRow(row, line);
      System.arraycopy(line, 0, values, row * line.length, line.length);
    }
    return values;
  }
}
