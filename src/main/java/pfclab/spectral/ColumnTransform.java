package pfclab.spectral;

import org.jtransforms.fft.DoubleFFT_1D;

/** Unscaled complex transforms along y or z, where neighbours lie {@code stride} doubles apart. */
final class ColumnTransform {
  /** Columns are gathered several at a time, so that each cache line is read once. */
  private static final int BLOCK = 8;

  private final int length;
  private final int stride;
  private final DoubleFFT_1D transform;
  private final double[] block;

  ColumnTransform(int length, int stride) {
    this.length = length;
    this.stride = stride;
    transform = new DoubleFFT_1D(length);
    block = new double[2 * length * Math.min(BLOCK, stride / 2)];
  }

  /** The two arrays may be the same one. */
  void apply(double[] source, double[] destination, boolean forward) {
    for (int slab = 0; slab < source.length; slab += length * stride) {
      for (int offset = 0; offset < stride; offset += 2 * BLOCK) {
        int columns = Math.min(BLOCK, (stride - offset) / 2);
        gather(source, slab + offset, columns);
        for (int column = 0; column < columns; column++) {
          if (forward) {
            transform.complexForward(block, 2 * length * column);
          } else {
            transform.complexInverse(block, 2 * length * column, false);
          }
        }
        scatter(destination, slab + offset, columns);
      }
    }
  }

  private void gather(double[] source, int start, int columns) {
    for (int i = 0; i < length; i++) {
      for (int column = 0; column < columns; column++) {
        int outer = start + i * stride + 2 * column;
        int inner = 2 * (column * length + i);
        block[inner] = source[outer];
        block[inner + 1] = source[outer + 1];
      }
    }
  }

  private void scatter(double[] destination, int start, int columns) {
    for (int i = 0; i < length; i++) {
      for (int column = 0; column < columns; column++) {
        int outer = start + i * stride + 2 * column;
        int inner = 2 * (column * length + i);
        destination[outer] = block[inner];
        destination[outer + 1] = block[inner + 1];
      }
    }
  }
}
