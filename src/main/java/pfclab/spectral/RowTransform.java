package pfclab.spectral;

import org.jspecify.annotations.Nullable;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * Transforms a block of rows along x, to or from their places in the lines of a half-spectrum. It
 * serves one thread.
 *
 * <p>A real row goes through a complex transform of half its length N, as z = even + i·odd. With W
 * = exp(−2πi/nx), its modes are X(k) = E + WᵏO and X̄(N−k) = E − WᵏO, where E = (Z(k) + Z̄(N−k))/2
 * and O = (Z(k) − Z̄(N−k))/2i.
 */
final class RowTransform {
  static final int NO_PIECE = -1;

  private final int half;
  private final DoubleFFT_1D transform;
  private final double[] twiddles;
  private final double[][] block;
  private final Conjugation conjugation;

  private final int[] pieceEndedBy;
  private final @Nullable LinesTogether together;

  /**
   * {@code pieceEndedBy} gives, for each row of the field, the piece of work whose last row it is.
   */
  RowTransform(int nx, int rows, DoubleFFT_1D ofHalfLength, double[] twiddles, int[] pieceEndedBy) {
    half = nx / 2;
    transform = ofHalfLength;
    this.twiddles = twiddles;
    block = new double[rows][nx];
    conjugation = new Conjugation(nx);
    this.pieceEndedBy = pieceEndedBy;
    together = LinesTogether.suits(half, rows) ? new LinesTogether(half, rows, ofHalfLength) : null;
  }

  /** Wᵏ for k up to N/2, as pairs. */
  static double[] twiddles(int nx) {
    double[] twiddles = new double[2 * (nx / 4 + 1)];
    for (int k = 0; k <= nx / 4; k++) {
      twiddles[2 * k] = StrictMath.cos(2 * Math.PI * k / nx);
      twiddles[2 * k + 1] = -StrictMath.sin(2 * Math.PI * k / nx);
    }
    return twiddles;
  }

  void forward(int worker, int firstRow, int rows, Pass fill, double[][] lines) {
    for (int row = 0; row < rows; row++) {
      apply(fill, worker, firstRow + row, block[row]);
      if (together == null) {
        transform.complexForward(block[row]);
      }
    }
    if (together != null) {
      together.apply(block, rows);
    }
    for (int k = 0; 2 * k <= half; k++) {
      separate(k, firstRow, rows, lines);
    }
  }

  /**
   * Turns the conjugated modes in {@code lines} back into rows of the field, times {@code
   * scale}/nx.
   */
  void inverse(int worker, int firstRow, int rows, double[][] lines, double scale, Pass take) {
    for (int k = 0; 2 * k <= half; k++) {
      combine(k, firstRow, rows, lines, 0.5 * scale / half);
    }
    if (together != null) {
      together.apply(block, rows);
    }
    for (int row = 0; row < rows; row++) {
      if (together == null) {
        transform.complexForward(block[row]);
      }
      conjugation.apply(block[row]);
      apply(take, worker, firstRow + row, block[row]);
    }
  }

  private void apply(Pass pass, int worker, int row, double[] values) {
    pass.on(worker, row, values);
    if (pieceEndedBy[row] != NO_PIECE) {
      pass.endPiece(worker, pieceEndedBy[row]);
    }
  }

  /** In one dimension a single line holds every kx. */
  private static double[] lineOf(int k, double[][] lines) {
    return lines[lines.length == 1 ? 0 : k];
  }

  private static int placeOf(int k, int row, double[][] lines) {
    return 2 * (lines.length == 1 ? k : row);
  }

  private void separate(int k, int firstRow, int rows, double[][] lines) {
    double[] low = lineOf(k, lines);
    double[] high = lineOf(half - k, lines);
    int lowStart = placeOf(k, firstRow, lines);
    int highStart = placeOf(half - k, firstRow, lines);
    int mirror = k == 0 ? 0 : 2 * (half - k);
    double cos = 0.5 * twiddles[2 * k];
    double sin = 0.5 * twiddles[2 * k + 1];
    for (int row = 0; row < rows; row++) {
      double[] z = block[row];
      double evenReal = 0.5 * (z[2 * k] + z[mirror]);
      double evenImaginary = 0.5 * (z[2 * k + 1] - z[mirror + 1]);
      double oddReal = z[2 * k + 1] + z[mirror + 1];
      double oddImaginary = z[mirror] - z[2 * k];
      double real = cos * oddReal - sin * oddImaginary;
      double imaginary = cos * oddImaginary + sin * oddReal;
      high[highStart + 2 * row] = evenReal - real;
      high[highStart + 2 * row + 1] = imaginary - evenImaginary;
      low[lowStart + 2 * row] = evenReal + real;
      low[lowStart + 2 * row + 1] = evenImaginary + imaginary;
    }
  }

  /**
   * Undoes {@link #separate} for the modes k and N−k of each row, reading and writing conjugates.
   */
  private void combine(int k, int firstRow, int rows, double[][] lines, double scale) {
    double[] low = lineOf(k, lines);
    double[] high = lineOf(half - k, lines);
    int lowStart = placeOf(k, firstRow, lines);
    int highStart = placeOf(half - k, firstRow, lines);
    if (k == 0) {
      // The first and the last mode of a real row are real.
      for (int row = 0; row < rows; row++) {
        block[row][0] = scale * (low[lowStart + 2 * row] + high[highStart + 2 * row]);
        block[row][1] = scale * (high[highStart + 2 * row] - low[lowStart + 2 * row]);
      }
      return;
    }
    int mirror = 2 * (half - k);
    double cos = scale * twiddles[2 * k];
    double sin = scale * twiddles[2 * k + 1];
    for (int row = 0; row < rows; row++) {
      double[] z = block[row];
      double lowReal = low[lowStart + 2 * row];
      double lowImaginary = low[lowStart + 2 * row + 1];
      double highReal = high[highStart + 2 * row];
      double highImaginary = high[highStart + 2 * row + 1];
      double evenReal = scale * (lowReal + highReal);
      double evenImaginary = scale * (lowImaginary - highImaginary);
      double oddReal = cos * (lowReal - highReal) - sin * (lowImaginary + highImaginary);
      double oddImaginary = cos * (lowImaginary + highImaginary) + sin * (lowReal - highReal);
      z[mirror] = evenReal - oddImaginary;
      z[mirror + 1] = -oddReal - evenImaginary;
      z[2 * k] = evenReal + oddImaginary;
      z[2 * k + 1] = evenImaginary - oddReal;
    }
  }
}
