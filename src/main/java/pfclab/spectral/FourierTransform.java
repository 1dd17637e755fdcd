package pfclab.spectral;

import org.jtransforms.fft.DoubleFFT_1D;
import org.visnow.jlargearrays.ConcurrencyUtils;

/**
 * The transform between a real field and its half-spectrum, for one caller at a time.
 *
 * <p>The spectrum has a row of nx/2 + 1 (real, imaginary) pairs for each row of the field, and is
 * not normalised. It is built from JTransforms' 1D transforms, because the library's own real 2D
 * and 3D transforms need powers of two.
 */
public final class FourierTransform {
  static {
    // Its pool would take over long rows, and then keep the JVM alive.
    ConcurrencyUtils.setNumberOfThreads(1);
  }

  private final int nx;
  private final int ny;
  private final int nz;
  private final int rowLength;
  private final DoubleFFT_1D alongX;
  private final ColumnTransform[] acrossRows;
  private final double[] scratch;
  private final Shares shares;
  private long count;

  public FourierTransform(Grid grid) {
    this(grid, 1);
  }

  /** Shares each transform between threads, with the same bits for any number of them. */
  public FourierTransform(Grid grid, int threads) {
    shares = new Shares(threads);
    nx = grid.count(0);
    ny = grid.count(1);
    nz = grid.count(2);
    rowLength = nx + 2;
    alongX = new DoubleFFT_1D(nx);
    acrossRows = new ColumnTransform[grid.dimension() - 1];
    int stride = rowLength;
    for (int axis = 1; axis < grid.dimension(); axis++) {
      acrossRows[axis - 1] = new ColumnTransform(grid.count(axis), stride, shares);
      stride *= grid.count(axis);
    }
    scratch = new double[2 * grid.modes()];
  }

  /** The number of transforms done so far, in either direction. */
  public long count() {
    return count;
  }

  public void forward(double[] values, double[] spectrum) {
    shares.split(ny * nz, (share, first, end) -> forwardRows(values, spectrum, first, end));
    for (ColumnTransform columns : acrossRows) {
      columns.apply(spectrum, spectrum, true);
    }
    makeHermitian(spectrum, 0);
    makeHermitian(spectrum, nx);
    count++;
  }

  /** Leaves {@code spectrum} as it is. */
  public void inverse(double[] spectrum, double[] values) {
    double[] source = spectrum;
    for (ColumnTransform columns : acrossRows) {
      columns.apply(source, scratch, false);
      source = scratch;
    }
    double[] rows = source;
    shares.split(ny * nz, (share, first, end) -> inverseRows(rows, values, first, end));
    count++;
  }

  private void forwardRows(double[] values, double[] spectrum, int first, int end) {
    for (int row = first; row < end; row++) {
      int start = row * rowLength;
      System.arraycopy(values, row * nx, spectrum, start, nx);
      alongX.realForward(spectrum, start);
      // JTransforms packs the real Nyquist mode where the zero mode's imaginary part belongs.
      spectrum[start + nx] = spectrum[start + 1];
      spectrum[start + nx + 1] = 0;
      spectrum[start + 1] = 0;
    }
  }

  private void inverseRows(double[] source, double[] values, int first, int end) {
    double scale = 1.0 / (ny * nz);
    for (int row = first; row < end; row++) {
      int from = row * rowLength;
      int to = row * nx;
      for (int i = 0; i < nx; i++) {
        values[to + i] = scale * source[from + i];
      }
      values[to + 1] = scale * source[from + nx];
      alongX.realInverse(values, to, true);
    }
  }

  /**
   * Makes a self-conjugate column exactly that of a real field. Its anti-Hermitian round-off is
   * invisible to φ³, so in a spectrum kept from step to step it would grow like exp(εt).
   */
  private void makeHermitian(double[] spectrum, int column) {
    for (int z = 0; z < nz; z++) {
      for (int y = 0; y < ny; y++) {
        int here = (z * ny + y) * rowLength + column;
        int mirror = ((nz - z) % nz * ny + (ny - y) % ny) * rowLength + column;
        if (here <= mirror) {
          double real = 0.5 * (spectrum[here] + spectrum[mirror]);
          double imaginary = 0.5 * (spectrum[here + 1] - spectrum[mirror + 1]);
          spectrum[mirror] = real;
          spectrum[mirror + 1] = -imaginary;
          spectrum[here] = real;
          spectrum[here + 1] = imaginary;
        }
      }
    }
  }
}
