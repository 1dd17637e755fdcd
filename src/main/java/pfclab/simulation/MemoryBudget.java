package pfclab.simulation;

import java.util.Collections;
import java.util.List;
import pfclab.scenario.InvalidValueException;
import pfclab.spectral.Grid;

/** The largest grid that a heap of this many bytes can run. */
public record MemoryBudget(long heapBytes) {
  /**
   * Five levels of 16 bytes, and up to five more while landing on the end; 40 of work space; and 40
   * for a starting field and the copies on their way to a screen or a file.
   */
  private static final long BYTES_PER_CELL = 240;

  /**
   * JTransforms' tables along an axis, at their largest: for a length with a large prime factor.
   */
  private static final long BYTES_PER_AXIS_POINT = 512;

  private static final long RESERVE = 48L << 20;

  /** The bytes that are left for checkpoints and pictures while this grid runs. */
  public long spareBytes(Grid grid) {
    return Math.max(0, heapBytes - RESERVE - BYTES_PER_CELL * grid.cells());
  }

  /** How many runs on this grid fit side by side; at least one. */
  public int runsAtOnce(Grid grid) {
    return (int)
        Math.min(
            Execution.MOST_THREADS, 1 + spareBytes(grid) / (2 * BYTES_PER_CELL * grid.cells()));
  }

  public boolean fits(List<Long> points) {
    double cells = 1;
    double alongAxes = 0;
    for (long count : points) {
      cells *= count;
      alongAxes += count;
    }
    // Each row of a half-spectrum is two values longer than the field's.
    double padded = cells / points.get(0) * (points.get(0) + 2.0);
    return cells <= Grid.MAX_CELLS
        && padded * BYTES_PER_CELL + alongAxes * BYTES_PER_AXIS_POINT <= heapBytes - RESERVE;
  }

  /** Checks point counts before a grid is made of them. */
  public void check(List<Long> points) {
    if (points.stream().anyMatch(count -> count < 2 || count % 2 != 0)) {
      throw new InvalidValueException(
          "domain.points", points.toString(), "must be even counts, each at least 2");
    }
    if (!fits(points)) {
      String side = Long.toString(largestSide(points.size()));
      throw new InvalidValueException(
          "domain.points",
          points.toString(),
          "is too large for the "
              + (heapBytes >> 20)
              + " MB of memory that Java may use; the largest grid that fits is "
              + String.join(" x ", Collections.nCopies(points.size(), side)));
    }
  }

  private long largestSide(int dimension) {
    long half = 1;
    for (long bit = Grid.MAX_CELLS; bit > 0; bit /= 2) {
      if (fits(Collections.nCopies(dimension, 2 * (half + bit)))) {
        half += bit;
      }
    }
    return 2 * half;
  }
}
