package pfclab.simulation;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import pfclab.spectral.Grid;

/**
 * How a run is carried out. None of it changes the result.
 *
 * @param interrupted when true, a step ends in a {@code CancellationException} and leaves no trace
 * @param warnings hears of each edit that could not act
 */
public record Execution(int threads, BooleanSupplier interrupted, Consumer<String> warnings) {
  /** In place of a number of threads: as many as help. */
  public static final int AUTOMATIC = 0;

  public static final int MOST_THREADS = 64;
  public static final Execution DEFAULT = new Execution(AUTOMATIC, () -> false);

  /** With less than this to do, waking a thread costs about what it saves. */
  private static final int CELLS_PER_THREAD = 1 << 13;

  public Execution(int threads, BooleanSupplier interrupted) {
    this(threads, interrupted, warning -> {});
  }

  int threadsFor(Grid grid) {
    return threads != AUTOMATIC
        ? threads
        : Math.max(
            1,
            Math.min(Runtime.getRuntime().availableProcessors(), grid.cells() / CELLS_PER_THREAD));
  }
}
