package pfclab.analysis;

import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import pfclab.spectral.Grid;

/**
 * The size of the solid and of its edge, to a fraction of a cell.
 *
 * @param area on a line, the solid's length
 * @param edge on a line, the number of fronts
 */
public record Outline(double area, double edge) {
  static final Outline UNKNOWN = new Outline(Double.NaN, Double.NaN);

  /**
   * The solid is where {@code height} is positive. It is taken to be linear between the cells.
   *
   * @param foreign the cells of walls and substrates. The solid's edge along them is no front
   */
  static Outline of(Grid grid, IntToDoubleFunction height, BitSet foreign) {
    if (grid.dimension() == 3) {
      return UNKNOWN;
    }
    double[] sums = new double[2];
    int nx = grid.count(0);
    for (int cell = 0; cell < grid.cells(); cell++) {
      int right = cell - cell % nx + (cell + 1) % nx;
      double here = height.applyAsDouble(cell);
      double beside = height.applyAsDouble(right);
      int up = (cell + nx) % grid.cells();
      int across = (right + nx) % grid.cells();
      double edge = sums[1];
      if (grid.dimension() == 1) {
        boolean crossed = (here > 0) != (beside > 0);
        sums[0] += crossed ? Math.max(here, beside) / Math.abs(here - beside) : here > 0 ? 1 : 0;
        sums[1] += crossed ? 1 : 0;
      } else {
        double above = height.applyAsDouble(up);
        addTriangle(grid, here, beside, above, sums);
        addTriangle(grid, height.applyAsDouble(across), above, beside, sums);
      }
      if (sums[1] > edge && IntStream.of(cell, right, up, across).anyMatch(foreign::get)) {
        sums[1] = edge;
      }
    }
    return new Outline(sums[0] * grid.cellVolume(), sums[1]);
  }

  /**
   * Half a cell, from the heights at its right angle and at the corners along x and y from that.
   */
  private static void addTriangle(
      Grid grid, double corner, double alongX, double alongY, double[] sums) {
    double highest = Math.max(corner, Math.max(alongX, alongY));
    double lowest = Math.min(corner, Math.min(alongX, alongY));
    if (lowest > 0 || highest <= 0) {
      sums[0] += lowest > 0 ? 0.5 : 0;
      return;
    }
    double middle = corner + alongX + alongY - highest - lowest;
    // The edge cuts off the one corner that is on its own side.
    double tip = middle > 0 ? lowest : highest;
    double spread = (highest - lowest) * Math.abs(tip - middle);
    double cut = tip * tip / spread;
    sums[0] += (middle > 0 ? 1 - cut : cut) / 2;
    // The edge is as long as the rate at which that area would change if the edge moved.
    double slopeX = (alongX - corner) / grid.spacing(0);
    double slope = Math.hypot(slopeX, (alongY - corner) / grid.spacing(1) - grid.shear() * slopeX);
    sums[1] += grid.cellVolume() * slope * Math.abs(tip) / spread;
  }
}
