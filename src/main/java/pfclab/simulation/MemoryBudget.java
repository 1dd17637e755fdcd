package pfclab.simulation;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pfclab.model.Lattice;
import pfclab.scenario.InvalidValueException;
import pfclab.scenario.Parameter;
import pfclab.scenario.Scenario;
import pfclab.spectral.Grid;

/**
 * What a heap of this many bytes can run, analyse and keep for rewinding.
 *
 * @param terms the terms of the equation that a run has besides the plain ones; see {@link #forRun}
 * @param runs how many compared runs there are
 */
public record MemoryBudget(long heapBytes, Set<Term> terms, int runs) {
  /**
   * The plain equation needs five levels of 16 bytes, and up to five more while landing on the end;
   * 40 of work space; and 40 for a starting field and the copies on their way to a screen or a
   * file.
   */
  private static final long BYTES_PER_CELL = 240;

  /**
   * JTransforms' tables along an axis, at their largest: for a length with a large prime factor.
   */
  private static final long BYTES_PER_AXIS_POINT = 512;

  /** The costliest layer needs this for its filtered fields, and the next for its mesh of bonds. */
  private static final long ANALYSIS_BYTES_PER_CELL = 120;

  private static final long ANALYSIS_BYTES_PER_ATOM = 2000;

  /**
   * In three dimensions a layer needs only the spectrum and one filtered field. Each atom lists
   * those near it.
   */
  private static final long LAYER_BYTES_PER_CELL_IN_SPACE = 48;

  private static final long ANALYSIS_BYTES_PER_ATOM_IN_SPACE = 4000;

  private static final long RESERVE = 48L << 20;

  /** A term of the equation that needs arrays of its own. Deformation needs none. */
  @SuppressWarnings("ImmutableEnumChecker") // Its predicates hold no state.
  public enum Term {
    /**
     * The heat and the potential take 8 bytes each, once for the resting zones and once for all.
     * The distances from a zone take 8, and finding the mean outside the walls takes 16.
     */
    ZONES("zones", 56, run -> !run.timeline().zones().isEmpty()),
    /**
     * The source's spectrum takes 8 bytes, and the cached draws 24. On a coarse grid every mode is
     * noisy: their tables then take 20, and 12 more while a stretch has them listed again.
     */
    NOISE("thermal noise", 64, run -> run.uses(Parameter.THERMAL_NOISE));

    private final String words;
    private final long bytesPerCell;

    private final Predicate<Scenario> isIn;

    Term(String words, long bytesPerCell, Predicate<Scenario> isIn) {
      this.words = words;
      this.bytesPerCell = bytesPerCell;
      this.isIn = isIn;
    }
  }

  /** The budget for a run of the plain equation. */
  public MemoryBudget(long heapBytes) {
    this(heapBytes, Set.of(), 1);
  }

  /** The same heap, for a run with the terms that this scenario has at any time. */
  public MemoryBudget forRun(Scenario run) {
    return forRuns(List.of(run));
  }

  /** The same heap, for these compared runs. Each is allowed every term that any of these has. */
  public MemoryBudget forRuns(List<Scenario> runs) {
    return new MemoryBudget(
        heapBytes,
        Stream.of(Term.values())
            .filter(term -> runs.stream().anyMatch(term.isIn))
            .collect(Collectors.toUnmodifiableSet()),
        runs.size());
  }

  private long termBytesPerCell() {
    return terms.stream().mapToLong(term -> term.bytesPerCell).sum();
  }

  private long bytesPerCell() {
    return BYTES_PER_CELL + termBytesPerCell();
  }

  /**
   * An analysis weighs the zones again, and one that replays the run has all of its terms again.
   */
  private long bytesFor(Analysis analysis, Grid grid) {
    return analysis.bytesFor(grid) + analysis.atOnce * termBytesPerCell() * grid.cells();
  }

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
      long perCell =
          this == LAYERS && grid.dimension() == 3
              ? LAYER_BYTES_PER_CELL_IN_SPACE
              : ANALYSIS_BYTES_PER_CELL;
      return otherBytesPerCell * grid.cells()
          + atOnce * (perCell * grid.cells() + (long) bytesOfAtoms(grid));
    }

    /**
     * The lattices with most atoms are triangles and simple cubes. Along each axis, an atom takes
     * two cells at least.
     */
    private static double bytesOfAtoms(Grid grid) {
      return switch (grid.dimension()) {
        case 1 -> 0;
        case 2 ->
            ANALYSIS_BYTES_PER_ATOM
                * Math.min(
                    grid.cells() / 4.0,
                    grid.volume() / (Math.sqrt(0.75) * Math.pow(Lattice.TYPICAL_SPACING, 2)));
        default ->
            ANALYSIS_BYTES_PER_ATOM_IN_SPACE
                * Math.min(
                    grid.cells() / 8.0, grid.volume() / Math.pow(Lattice.CUBIC.spacing(), 3));
      };
    }
  }

  /** The bytes that are left for analysis, checkpoints and pictures while the runs go on. */
  public long spareBytes(Grid grid) {
    return Math.max(0, heapBytes - RESERVE - runs * bytesPerCell() * grid.cells());
  }

  /** The spare bytes that are left after the costliest analysis that fits. */
  public long bytesForRewinding(Grid grid) {
    long spare = spareBytes(grid);
    return spare
        - Stream.of(Analysis.values())
            .mapToLong(analysis -> grid.dimension() > 1 ? bytesFor(analysis, grid) : 0)
            .filter(bytes -> bytes <= spare)
            .max()
            .orElse(0);
  }

  /** Why that analysis of so many compared runs does not fit, as the end of a sentence. */
  public Optional<String> whyNot(Analysis analysis, Grid grid, int runs) {
    long needed = RESERVE + runs * (bytesPerCell() * grid.cells() + bytesFor(analysis, grid));
    return (grid.dimension() == 1 && analysis == Analysis.LAYERS) || needed <= heapBytes
        ? Optional.empty()
        : Optional.of(
            "on this grid that needs %s MB of memory, and Java may use %s MB. Use fewer points, or give Java more with -Xmx."
                .formatted(needed >> 20, heapBytes >> 20));
  }

  /** How many runs on this grid fit side by side; at least one. */
  public int runsAtOnce(Grid grid) {
    return (int)
        Math.min(
            Execution.MOST_THREADS,
            1
                + new MemoryBudget(heapBytes, terms, 1).spareBytes(grid)
                    / (2 * bytesPerCell() * grid.cells()));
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
        && padded * bytesPerCell() + alongAxes * BYTES_PER_AXIS_POINT <= heapBytes - RESERVE;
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
              + " MB of memory that Java may use; "
              + termsInWords()
              + "the largest grid that fits is "
              + String.join(" x ", Collections.nCopies(points.size(), side)));
    }
  }

  /** Checks that a run fits, with its zones and its noise. */
  public void check(Scenario run) {
    forRun(run).check(run.grid().points().stream().map(Long::valueOf).toList());
  }

  private String termsInWords() {
    return terms.isEmpty()
        ? ""
        : terms.stream()
            .sorted()
            .map(term -> term.words)
            .collect(Collectors.joining(" and ", "with ", ", "));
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
