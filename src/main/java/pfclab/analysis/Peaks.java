package pfclab.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import pfclab.spectral.Grid;

/** Finds what may be atoms: the peaks of the wave, to a fraction of a cell. */
final class Peaks {
  /** The least height of a peak, over the wave's local strength. An atom has 2.4. */
  private static final double LEAST_HEIGHT = 0.5;

  private record Peak(Place place, double height) {}

  private final Grid grid;
  private final double[] wave;
  private final double sign;

  private Peaks(Grid grid, double[] wave, double sign) {
    this.grid = grid;
    this.wave = wave;
    this.sign = sign;
  }

  /**
   * The peaks in order of height. Later steps settle their ties by this order, which does not
   * depend on where the box begins.
   *
   * @param sign 1 where atoms are maxima, and −1 where they are minima
   */
  static List<Place> of(Grid grid, Order order, double sign, double leastSkewness) {
    Peaks peaks = new Peaks(grid, order.wave(), sign);
    List<Peak> found = new ArrayList<>();
    for (int j = 0, cell = 0; j < grid.count(1); j++) {
      for (int i = 0; i < grid.count(0); i++, cell++) {
        if (order.isSolid(cell)
            && sign * order.wave()[cell] > LEAST_HEIGHT * order.strengthAt(cell)
            && peaks.isHighest(i, j)
            && !order.isStriped(cell)
            && sign * order.skewnessAt(cell) > leastSkewness) {
          found.add(new Peak(peaks.summit(i, j), peaks.height(i, j)));
        }
      }
    }
    return found.stream()
        .sorted(Comparator.comparingDouble(Peak::height))
        .map(Peak::place)
        .toList();
  }

  private double height(int i, int j) {
    return sign
        * wave[Math.floorMod(j, grid.count(1)) * grid.count(0) + Math.floorMod(i, grid.count(0))];
  }

  /** Whether a cell tops its eight neighbours. Of two equal ones, only one counts. */
  private boolean isHighest(int i, int j) {
    double here = height(i, j);
    return here > height(i + 1, j)
        && here >= height(i - 1, j)
        && here > height(i, j + 1)
        && here >= height(i, j - 1)
        && here > height(i + 1, j + 1)
        && here >= height(i - 1, j - 1)
        && here > height(i - 1, j + 1)
        && here >= height(i + 1, j - 1);
  }

  /** The top of the paraboloid through the nine cells. */
  private Place summit(int i, int j) {
    double slopeX = (height(i + 1, j) - height(i - 1, j)) / 2;
    double slopeY = (height(i, j + 1) - height(i, j - 1)) / 2;
    double bendX = height(i + 1, j) - 2 * height(i, j) + height(i - 1, j);
    double bendY = height(i, j + 1) - 2 * height(i, j) + height(i, j - 1);
    double twist =
        (height(i + 1, j + 1) - height(i - 1, j + 1) - height(i + 1, j - 1) + height(i - 1, j - 1))
            / 4;
    double determinant = bendX * bendY - twist * twist;
    double across = determinant > 0 ? (twist * slopeY - bendY * slopeX) / determinant : 0;
    double up = determinant > 0 ? (twist * slopeX - bendX * slopeY) / determinant : 0;
    double y = grid.wrap(1, (j + Math.max(-1, Math.min(1, up))) * grid.spacing(1));
    return new Place(
        grid.wrap(0, (i + Math.max(-1, Math.min(1, across))) * grid.spacing(0)) + grid.shear() * y,
        y);
  }
}
