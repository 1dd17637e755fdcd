package pfclab.spectral;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jtransforms.fft.DoubleFFT_1D;
import org.visnow.jlargearrays.ConcurrencyUtils;

/**
 * The transform between a real field and its half-spectrum, for one caller at a time.
 *
 * <p>The spectrum is not normalised. It has a line of (real, imaginary) pairs for each of the nx/2
 * + 1 values of kx, and along a line ky varies fastest. In one dimension it is a single line. It is
 * built from JTransforms' 1D transforms. The work is cut into pieces that depend on the grid alone,
 * so any number of threads gives the same bits.
 */
public final class FourierTransform {
  /** A piece holds whole groups of rows. A group fills two cache lines in each line of modes. */
  private static final int ROWS_PER_GROUP = 8;

  /**
   * Neighbouring pieces of rows are transformed together, as a batch. It reads and writes a longer
   * stretch of each line of modes, which passes between the cores sooner than several short ones.
   */
  private static final int MOST_PIECES_PER_BATCH = 8;

  /** A batch of this many numbers still fits in a core's cache. */
  private static final int NUMBERS_PER_BATCH = 1 << 15;

  /** With fewer, a thread that is held up could not hand any of its work to another. */
  private static final int FEWEST_BATCHES_PER_THREAD = 2;

  /** Enough to keep a few threads evenly busy. A large grid has more. */
  private static final int FEWEST_PIECES = 16;

  private static final int LINES_PER_PIECE = 16;

  static {
    // Its pool would take over long rows, and then keep the JVM alive.
    ConcurrencyUtils.setNumberOfThreads(1);
  }

  private final int nx;
  private final int rows;
  private final int groups;
  private final int batches;
  private final double[][] lines;
  private final RowTransform[] alongRows;
  private final ColumnTransform[] alongColumns;
  private final Conjugation conjugation;
  private final WorkerPool pool;
  private @Nullable BooleanSupplier stop;
  private volatile boolean stopped;
  private long count;

  public FourierTransform(Grid grid) {
    this(grid, 1);
  }

  public FourierTransform(Grid grid, int threads) {
    nx = grid.count(0);
    rows = grid.cells() / nx;
    groups = (rows + ROWS_PER_GROUP - 1) / ROWS_PER_GROUP;
    lines = new double[grid.spectralLines()][2 * grid.modes() / grid.spectralLines()];
    conjugation = new Conjugation(lines[0].length);
    pool = new WorkerPool(Math.min(threads, Math.min(rowPieces(), linePieces())));
    DoubleFFT_1D alongX = new DoubleFFT_1D(nx / 2);
    DoubleFFT_1D alongY = new DoubleFFT_1D(grid.count(1));
    DoubleFFT_1D alongZ = new DoubleFFT_1D(grid.count(2));
    double[] twiddles = RowTransform.twiddles(nx);
    batches = rowPieces() / piecesPerBatch();
    int blockRows =
        IntStream.range(0, batches)
            .map(batch -> firstRowOfBatch(batch + 1) - firstRowOfBatch(batch))
            .max()
            .orElseThrow();
    int[] pieceEndedBy = new int[rows];
    Arrays.fill(pieceEndedBy, RowTransform.NO_PIECE);
    IntStream.range(0, rowPieces())
        .forEach(piece -> pieceEndedBy[firstRowOf(piece + 1) - 1] = piece);
    alongRows =
        Stream.generate(
                () -> new RowTransform(grid.count(0), blockRows, alongX, twiddles, pieceEndedBy))
            .limit(pool.size())
            .toArray(RowTransform[]::new);
    alongColumns =
        Stream.generate(() -> new ColumnTransform(grid, alongY, alongZ))
            .limit(pool.size())
            .toArray(ColumnTransform[]::new);
  }

  /** The number of transforms done so far, in either direction. */
  public long count() {
    return count;
  }

  /** How many threads may be in a {@link Pass} at once. */
  public int workers() {
    return pool.size();
  }

  public int rowPieces() {
    return Math.min(groups, Math.max(FEWEST_PIECES, rows / LINES_PER_PIECE));
  }

  public int linePieces() {
    return Math.min(lines.length, Math.max(FEWEST_PIECES, lines.length / LINES_PER_PIECE));
  }

  public void forward(double[] values, double[] spectrum) {
    throughRows(true, (worker, row, out) -> System.arraycopy(values, row * nx, out, 0, nx));
    throughLines(
        true,
        (worker, line, in) -> System.arraycopy(in, 0, spectrum, line * in.length, in.length),
        false);
  }

  /** Leaves {@code spectrum} as it is. */
  public void inverse(double[] spectrum, double[] values) {
    throughLines(
        false,
        (worker, line, out) -> System.arraycopy(spectrum, line * out.length, out, 0, out.length),
        true);
    throughRows(false, (worker, row, in) -> System.arraycopy(in, 0, values, row * nx, nx));
  }

  /**
   * Transforms forward and back, with a pass at each stage. {@code fill} writes each row of the
   * field, {@code change} alters each line of its spectrum, and {@code take} reads each row of the
   * result.
   *
   * @param stop asked often, on the calling thread. Once it is true, the rest is left undone
   * @return whether all of it was done
   */
  public boolean roundTrip(Pass fill, Pass change, Pass take, BooleanSupplier stop) {
    this.stop = stop;
    try {
      throughRows(true, fill);
      throughLines(true, change, true);
      throughRows(false, take);
      return !stopped;
    } finally {
      this.stop = null;
      stopped = false;
    }
  }

  private boolean goesOn(int worker) {
    if (worker == 0 && !stopped && stop != null && stop.getAsBoolean()) {
      stopped = true;
    }
    return !stopped;
  }

  private int piecesPerBatch() {
    int inCache = NUMBERS_PER_BATCH / LINES_PER_PIECE / nx;
    int shared = rowPieces() / (FEWEST_BATCHES_PER_THREAD * pool.size());
    return Math.max(1, Math.min(MOST_PIECES_PER_BATCH, Math.min(inCache, shared)));
  }

  private int firstRowOfBatch(int batch) {
    return firstRowOf(WorkerPool.startOf(batch, batches, rowPieces()));
  }

  private int firstRowOf(int piece) {
    return Math.min(rows, ROWS_PER_GROUP * WorkerPool.startOf(piece, rowPieces(), groups));
  }

  private void throughRows(boolean forward, Pass pass) {
    count++;
    pool.share(
        batches,
        (worker, batch) -> {
          if (!goesOn(worker)) {
            return;
          }
          int row = firstRowOfBatch(batch);
          int many = firstRowOfBatch(batch + 1) - row;
          if (forward) {
            alongRows[worker].forward(worker, row, many, pass, lines);
          } else {
            alongRows[worker].inverse(worker, row, many, lines, 1.0 / rows, pass);
          }
        });
  }

  private void throughLines(boolean forwardFirst, Pass change, boolean inverseAfter) {
    pool.share(
        linePieces(),
        (worker, piece) -> {
          if (!goesOn(worker)) {
            return;
          }
          int end = WorkerPool.startOf(piece + 1, linePieces(), lines.length);
          for (int line = WorkerPool.startOf(piece, linePieces(), lines.length);
              line < end;
              line++) {
            if (forwardFirst && rows > 1) {
              alongColumns[worker].apply(lines[line]);
              if (line == 0 || 2 * line == nx) {
                alongColumns[worker].makeHermitian(lines[line]);
              }
            }
            change.on(worker, line, lines[line]);
            if (inverseAfter) {
              conjugation.apply(lines[line]);
              if (rows > 1) {
                alongColumns[worker].apply(lines[line]);
              }
            }
          }
          change.endPiece(worker, piece);
        });
  }

  /** A spectrum with kx varying fastest, as NumPy's {@code rfftn} gives it. */
  public static double[] toRows(Grid grid, double[] spectrum) {
    return transposed(spectrum, grid.count(0) / 2 + 1);
  }

  public static double[] fromRows(Grid grid, double[] spectrum) {
    return transposed(spectrum, grid.count(1) * grid.count(2));
  }

  private static double[] transposed(double[] modes, int lines) {
    int length = modes.length / 2 / lines;
    double[] turned = new double[modes.length];
    for (int line = 0; line < lines; line++) {
      spread(modes, 2 * line * length, length, turned, 2 * line, 2 * lines);
    }
    return turned;
  }

  /** Copies neighbouring modes to places that lie a stride apart. */
  private static void spread(
      double[] from, int source, int modes, double[] to, int target, int stride) {
    for (int mode = 0; mode < modes; mode++) {
      to[target + mode * stride] = from[source + 2 * mode];
      to[target + mode * stride + 1] = from[source + 2 * mode + 1];
    }
  }
}
