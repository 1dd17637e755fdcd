package pfclab.simulation;

import java.util.Arrays;
import java.util.List;
import pfclab.model.OneMode;
import pfclab.scenario.Point;
import pfclab.scenario.Zone;
import pfclab.spectral.Grid;

/**
 * Σcos(q·r) over the waves of a substrate's lattice. Each wave is a product of one factor for each
 * axis, so no cell needs a cosine of its own.
 */
final class SubstratePattern {
  private final Grid grid;
  private final List<double[][]> waves;

  SubstratePattern(Zone zone, Grid grid) {
    this.grid = grid;
    double turn = StrictMath.toRadians(grid.dimension() == 1 ? 90 : zone.angle());
    double cos = (1 + zone.misfit()) * StrictMath.cos(turn);
    double sin = (1 + zone.misfit()) * StrictMath.sin(turn);
    Point center = zone.region().center();
    waves =
        OneMode.crystal(grid.dimension()).waves().stream()
            .map(
                k ->
                    new double[][] {
                      factors(0, cos * k[0] - sin * k[1], center),
                      factors(1, sin * k[0] + cos * k[1], center),
                      factors(2, (1 + zone.misfit()) * k[2], center)
                    })
            .toList();
  }

  /** exp(iqx) along one axis, as pairs. */
  private double[] factors(int axis, double q, Point center) {
    double[] factors = new double[2 * grid.count(axis)];
    double turnCos = StrictMath.cos(q * grid.spacing(axis));
    double turnSin = StrictMath.sin(q * grid.spacing(axis));
    double before = Double.POSITIVE_INFINITY;
    for (int i = 0; i < grid.count(axis); i++) {
      double offset = grid.nearestImage(axis, i * grid.spacing(axis) - center.along(axis));
      // Each is the last one turned, but for the first and the one after the seam.
      factors[2 * i] =
          offset > before
              ? turnCos * factors[2 * i - 2] - turnSin * factors[2 * i - 1]
              : StrictMath.cos(q * offset);
      factors[2 * i + 1] =
          offset > before
              ? turnSin * factors[2 * i - 2] + turnCos * factors[2 * i - 1]
              : StrictMath.sin(q * offset);
      before = offset;
    }
    return factors;
  }

  void fillRow(int row, double[] out) {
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
}
