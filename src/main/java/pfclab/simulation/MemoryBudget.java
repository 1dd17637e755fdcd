package pfclab.simulation;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pfclab.model.Lattice;
import pfclab.scenario.InvalidValueException;
import pfclab.spectral.Grid;

/** What a heap of this many bytes can run, analyse and keep for rewinding. */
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

  /** At the peak of the costliest layer: its filtered fields, and the mesh of its bonds. */
  private static final long ANALYSIS_BYTES_PER_CELL = 120;

  private static final long ANALYSIS_BYTES_PER_ATOM = 2000;

  private static final long RESERVE = 48L << 20;

  /** What a window may do with a field, besides solving it. Each includes the one before. */
  public enum Analysis {
    /** The layers that are found from the field, and the diffraction pattern. */
    LAYERS(1, 40),
    /** Tables of measurements, which are made in any dimension. */
    TABLES(1, 40),
    /** The charts of the crystal too, which replay the run and analyse that. */
    CHARTS(2, 200);

    private final int atOnce;
    private final long otherBytesPerCell;

    Analysis(int atOnce, long otherBytesPerCell) {
      this.atOnce = atOnce;
      this.otherBytesPerCell = otherBytesPerCell;
    }

    public long bytesFor(Grid grid) {
      double atoms =
          grid.dimension() != 2
              ? 0
              : Math.min(
                  grid.cells() / 4.0, 2 * grid.volume() / (Lattice.SPACING * Lattice.ROW_PERIOD));
      return otherBytesPerCell * grid.cells()
          + atOnce
              * (ANALYSIS_BYTES_PER_CELL * grid.cells() + (long) (ANALYSIS_BYTES_PER_ATOM * atoms));
    }
  }

  /** The bytes that are left for analysis, checkpoints and pictures while this grid runs. */
  public long spareBytes(Grid grid) {
    return Math.max(0, heapBytes - RESERVE - BYTES_PER_CELL * grid.cells());
  }

  /** What is left of those after the most analysis that fits. */
  public long bytesForRewinding(Grid grid) {
    long spare = spareBytes(grid);
    return spare
        - Stream.of(Analysis.values())
            .mapToLong(analysis -> grid.dimension() == 2 ? analysis.bytesFor(grid) : 0)
            .filter(bytes -> bytes <= spare)
            .max()
            .orElse(0);
  }

  /** Why that analysis of so many compared runs does not fit, as the end of a sentence. */
  public Optional<String> whyNot(Analysis analysis, Grid grid, int runs) {
    long needed = RESERVE + runs * (BYTES_PER_CELL * grid.cells() + analysis.bytesFor(grid));
    return (grid.dimension() != 2 && analysis == Analysis.LAYERS) || needed <= heapBytes
        ? Optional.empty()
        : Optional.of(
            "on this grid that needs %s MB of memory, and Java may use %s MB. Use fewer points, or give Java more with -Xmx."
                .formatted(needed >> 20, heapBytes >> 20));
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
