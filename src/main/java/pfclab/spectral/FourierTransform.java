package pfclab.spectral;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jtransforms.fft.DoubleFFT_1D;
import org.visnow.jlargearrays.ConcurrencyUtils;

/**
 * The transform between a real field and its half-spectrum, for one caller at a time.
 *
 * <p>The spectrum is not normalised. It has a column of (real, imaginary) pairs for each of the
 * nx/2 + 1 values of kx, and along a column ky varies fastest. It is built from JTransforms' 1D
 * transforms. The work is cut into pieces that depend on the grid alone, so any number of threads
 * gives the same bits.
 */
public final class FourierTransform {
  /** Works on a run of cells, which {@code values} holds from its start. */
  @FunctionalInterface
  public interface CellWork {
    void on(int piece, int firstCell, int count, double[] values);
  }

  /** Works on a run of modes, which {@code modes} holds from {@code offset} on. */
  @FunctionalInterface
  public interface ModeWork {
    void on(int piece, int firstMode, int count, double[] modes, int offset);
  }

  /** They fill two cache lines of each column. */
  private static final int ROWS_PER_PIECE = 8;

  /** Columns a power of two apart would all compete for a few of the cache's sets. */
  private static final int COLUMN_PADDING = 8;

  static {
    // Its pool would take over long rows, and then keep the JVM alive.
    ConcurrencyUtils.setNumberOfThreads(1);
  }

  private final int nx;
  private final int rows;
  private final int columnStride;
  private final double[] columns;
  private final RowTransform[] alongRows;
  private final ColumnTransform[] alongColumns;
  private final Crew crew;
  private long count;

  public FourierTransform(Grid grid) {
    this(grid, 1);
  }

  public FourierTransform(Grid grid, int threads) {
    nx = grid.count(0);
    rows = grid.count(1) * grid.count(2);
    crew = new Crew(Math.min(threads, cellPieces()));
    columnStride = 2 * rows + (rows < 64 ? 0 : COLUMN_PADDING);
    columns = new double[(nx / 2 + 1) * columnStride];
    List<DoubleFFT_1D> plans =
        IntStream.range(0, 3).mapToObj(axis -> new DoubleFFT_1D(grid.count(axis))).toList();
    alongRows =
        Stream.generate(
                () ->
                    new RowTransform(
                        grid.count(0),
                        Math.min(grid.count(1) * grid.count(2), ROWS_PER_PIECE),
                        columnStride,
                        plans.get(0)))
            .limit(crew.size())
            .toArray(RowTransform[]::new);
    alongColumns =
        Stream.generate(() -> new ColumnTransform(grid, plans.get(1), plans.get(2)))
            .limit(crew.size())
            .toArray(ColumnTransform[]::new);
  }

  /** The number of transforms done so far, in either direction. */
  public long count() {
    return count;
  }

  public int cellPieces() {
    return (rows + ROWS_PER_PIECE - 1) / ROWS_PER_PIECE;
  }

  /** A piece is a column, or in one dimension the whole spectrum. */
  public int modePieces() {
    return rows == 1 ? 1 : nx / 2 + 1;
  }

  public void forward(double[] values, double[] spectrum) {
    rowsForward((piece, first, cells, out) -> System.arraycopy(values, first, out, 0, cells));
    throughColumns(
        true,
        (piece, first, modes, in, offset) ->
            System.arraycopy(in, offset, spectrum, 2 * first, 2 * modes),
        false);
  }

  /** Leaves {@code spectrum} as it is. */
  public void inverse(double[] spectrum, double[] values) {
    throughColumns(
        false,
        (piece, first, modes, out, offset) ->
            System.arraycopy(spectrum, 2 * first, out, offset, 2 * modes),
        true);
    rowsInverse((piece, first, cells, in) -> System.arraycopy(in, 0, values, first, cells));
  }

  /**
   * Goes there and back. Each piece is worked on while it is still in the cache, and perhaps by
   * another thread than its neighbour.
   */
  public void roundTrip(CellWork fill, ModeWork change, CellWork take) {
    rowsForward(fill);
    throughColumns(true, change, true);
    rowsInverse(take);
  }

  private void rowsForward(CellWork fill) {
    count++;
    crew.share(
        cellPieces(),
        (member, piece) -> {
          int first = piece * ROWS_PER_PIECE;
          int own = Math.min(ROWS_PER_PIECE, rows - first);
          fill.on(piece, first * nx, own * nx, alongRows[member].values());
          alongRows[member].forward(first, own, columns);
        });
  }

  private void throughColumns(boolean forwardFirst, ModeWork work, boolean inverseAfter) {
    if (rows == 1) {
      work.on(0, 0, nx / 2 + 1, columns, 0);
      return;
    }
    crew.share(
        modePieces(),
        (member, column) -> {
          int start = column * columnStride;
          if (forwardFirst) {
            alongColumns[member].apply(columns, start, true);
            if (column == 0 || 2 * column == nx) {
              alongColumns[member].makeHermitian(columns, start);
            }
          }
          work.on(column, column * rows, rows, columns, start);
          if (inverseAfter) {
            alongColumns[member].apply(columns, start, false);
          }
        });
  }

  private void rowsInverse(CellWork take) {
    count++;
    crew.share(
        cellPieces(),
        (member, piece) -> {
          int first = piece * ROWS_PER_PIECE;
          int own = Math.min(ROWS_PER_PIECE, rows - first);
          alongRows[member].inverse(first, own, columns, 1.0 / rows);
          take.on(piece, first * nx, own * nx, alongRows[member].values());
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
    for (int mode = 0; 2 * mode < modes.length; mode++) {
      System.arraycopy(modes, 2 * mode, turned, 2 * (mode % length * lines + mode / length), 2);
    }
    return turned;
  }
}
