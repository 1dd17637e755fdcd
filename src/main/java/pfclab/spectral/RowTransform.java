package pfclab.spectral;

import org.jtransforms.fft.DoubleFFT_1D;

/**
 * Transforms a few rows along x, to or from their places in each column of a half-spectrum. Two
 * real rows go through one complex transform, as its real and imaginary parts. It serves one
 * thread.
 */
final class RowTransform {
  private final int nx;
  private final int columnStride;
  private final DoubleFFT_1D transform;
  private final double[] values;
  private final double[] pairs;

  /** Columns lie {@code columnStride} doubles apart. */
  RowTransform(int nx, int rows, int columnStride, DoubleFFT_1D transform) {
    this.nx = nx;
    this.columnStride = columnStride;
    this.transform = transform;
    values = new double[rows * nx];
    pairs = new double[rows == 1 ? 0 : rows * nx];
  }

  /** The rows, before {@link #forward} or after {@link #inverse}. */
  double[] values() {
    return values;
  }

  void forward(int firstRow, int rows, double[] columns) {
    if (rows == 1) {
      forwardLine(columns);
      return;
    }
    for (int row = 0; row < rows; row += 2) {
      interleave(row * nx);
      transform.complexForward(pairs, row * nx);
    }
    for (int k = 0; k <= nx / 2; k++) {
      separate(k, rows, columns, k * columnStride + 2 * firstRow);
    }
  }

  /** It divides by nx, and multiplies by {@code scale}. */
  void inverse(int firstRow, int rows, double[] columns, double scale) {
    if (rows == 1) {
      inverseLine(columns);
      return;
    }
    for (int k = 0; k <= nx / 2; k++) {
      combine(k, rows, columns, k * columnStride + 2 * firstRow);
    }
    for (int row = 0; row < rows; row += 2) {
      transform.complexInverse(pairs, row * nx, false);
      deinterleave(row * nx, scale / nx);
    }
  }

  private void interleave(int start) {
    for (int i = 0; i < nx; i++) {
      pairs[start + 2 * i] = values[start + i];
      pairs[start + 2 * i + 1] = values[start + nx + i];
    }
  }

  private void deinterleave(int start, double scale) {
    for (int i = 0; i < nx; i++) {
      values[start + i] = scale * pairs[start + 2 * i];
      values[start + nx + i] = scale * pairs[start + 2 * i + 1];
    }
  }

  /** From Z = A + iB: A(k) = (Z(k) + Z̄(−k))/2, and B(k) = (Z(k) − Z̄(−k))/2i. */
  private void separate(int k, int rows, double[] columns, int out) {
    int mirror = k == 0 ? 0 : 2 * (nx - k);
    for (int row = 0; row < rows; row += 2) {
      int start = row * nx;
      double real = pairs[start + 2 * k];
      double imaginary = pairs[start + 2 * k + 1];
      double mirrorReal = pairs[start + mirror];
      double mirrorImaginary = pairs[start + mirror + 1];
      columns[out + 2 * row] = 0.5 * (real + mirrorReal);
      columns[out + 2 * row + 1] = 0.5 * (imaginary - mirrorImaginary);
      columns[out + 2 * row + 2] = 0.5 * (imaginary + mirrorImaginary);
      columns[out + 2 * row + 3] = 0.5 * (mirrorReal - real);
    }
  }

  private void combine(int k, int rows, double[] columns, int in) {
    int mirror = k == 0 ? 0 : 2 * (nx - k);
    // The first and the last mode of a real row are real.
    double keep = mirror == 2 * k ? 0 : 1;
    for (int row = 0; row < rows; row += 2) {
      int start = row * nx;
      double aReal = columns[in + 2 * row];
      double aImaginary = keep * columns[in + 2 * row + 1];
      double bReal = columns[in + 2 * row + 2];
      double bImaginary = keep * columns[in + 2 * row + 3];
      pairs[start + 2 * k] = aReal - bImaginary;
      pairs[start + 2 * k + 1] = aImaginary + bReal;
      pairs[start + mirror] = aReal + bImaginary;
      pairs[start + mirror + 1] = bReal - aImaginary;
    }
  }

  /** JTransforms packs the real Nyquist mode where the zero mode's imaginary part belongs. */
  private void forwardLine(double[] spectrum) {
    transform.realForward(values);
    System.arraycopy(values, 0, spectrum, 0, nx);
    spectrum[1] = 0;
    spectrum[nx] = values[1];
    spectrum[nx + 1] = 0;
  }

  private void inverseLine(double[] spectrum) {
    System.arraycopy(spectrum, 0, values, 0, nx);
    values[1] = spectrum[nx];
    transform.realInverse(values, true);
  }
}
