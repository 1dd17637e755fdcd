package pfclab.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import pfclab.model.Lattice;
import pfclab.spectral.Grid;

/** Finds what may be atoms: the peaks of the wave, to a fraction of a cell. */
final class Peaks {
  /** The least height of a peak, over the wave's local strength. An atom has 2.4. */
  private static final double LEAST_HEIGHT = 0.5;

  /** A quasicrystal's lesser peaks lie within this many spacings of an atom. */
  private static final double SATELLITES = 0.78;

  private record Peak(Place place, double height) {}

  private final Grid grid;
  private final double[] wave;
  private final double sign;

  /** The sign is 1 where atoms are maxima, and −1 where they are minima. */
  private Peaks(Grid grid, double[] wave, double sign) {
    this.grid = grid;
    this.wave = wave;
    this.sign = sign;
  }

  /**
   * The peaks in order of height. Later steps settle their ties by this order, which does not
   * depend on where the box begins.
   */
  static List<Place> of(Grid grid, Order order, double leastSkewness) {
    double sign = order.polarity();
    double[] relief = order.relief();
    Peaks peaks = new Peaks(grid, relief, sign);
    List<Peak> found = new ArrayList<>();
    for (int j = 0, cell = 0; j < grid.count(1); j++) {
      for (int i = 0; i < grid.count(0); i++, cell++) {
        if (order.isSolid(cell)
            && sign * relief[cell] > LEAST_HEIGHT * order.strengthAt(cell)
            && peaks.isHighest(i, j)
            && !order.isStriped(cell)
            && (sign * order.skewnessAt(cell) > leastSkewness
                || order.lattices().needsNoSkewness(cell))) {
          found.add(new Peak(peaks.summit(i, j), peaks.height(i, j)));
        }
      }
    }
    found.sort(Comparator.comparingDouble(Peak::height));
    return peaks.withoutSatellites(found.stream().map(Peak::place).toList(), order.lattices());
  }

  /**
   * A quasicrystal has faint peaks between the corners of its tiles. From the highest down, each
   * corner rules out the peaks near it.
   */
  private List<Place> withoutSatellites(List<Place> lowestFirst, LatticeMap lattices) {
    BitSet taken = new BitSet();
    Deque<Place> kept = new ArrayDeque<>();
    for (int index = lowestFirst.size() - 1; index >= 0; index--) {
      Place peak = lowestFirst.get(index);
      Lattice lattice = lattices.at(peak.cellIn(grid));
      if (!taken.get(peak.cellIn(grid))) {
        kept.addFirst(peak);
        if (lattice.cell().isEmpty()) {
          AtomMap.forEachCellNear(
              grid, peak, SATELLITES * lattice.spacing(), (cell, distance) -> taken.set(cell));
        }
      }
    }
    return List.copyOf(kept);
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
