package pfclab.spectral;

import org.jtransforms.fft.DoubleFFT_1D;

/** Unscaled complex transforms along y or z, where neighbours lie {@code stride} doubles apart. */
final class ColumnTransform {
  /** Columns are gathered several at a time, so that each cache line is read once. */
  private static final int BLOCK = 8;

  private final int length;
  private final int stride;
  private final DoubleFFT_1D transform;
  private final Shares shares;
  private final double[][] blocks;

  ColumnTransform(int length, int stride, Shares shares) {
    this.shares = shares;
    this.length = length;
    this.stride = stride;
    transform = new DoubleFFT_1D(length);
    blocks = new double[shares.threads()][2 * length * Math.min(BLOCK, stride / 2)];
  }

  /** The two arrays may be the same one. */
  void apply(double[] source, double[] destination, boolean forward) {
    int perSlab = (stride / 2 + BLOCK - 1) / BLOCK;
    shares.split(
        source.length / (length * stride) * perSlab,
        (share, first, end) -> {
          double[] block = blocks[share];
          for (int piece = first; piece < end; piece++) {
            int offset = piece % perSlab * 2 * BLOCK;
            int start = piece / perSlab * length * stride + offset;
            int columns = Math.min(BLOCK, (stride - offset) / 2);
            gather(source, start, columns, block);
            transformColumns(block, columns, forward);
            scatter(destination, start, columns, block);
          }
        });
  }

  private void transformColumns(double[] block, int columns, boolean forward) {
    for (int column = 0; column < columns; column++) {
      if (forward) {
        transform.complexForward(block, 2 * length * column);
      } else {
        transform.complexInverse(block, 2 * length * column, false);
      }
    }
  }

  private void gather(double[] source, int start, int columns, double[] block) {
    for (int i = 0; i < length; i++) {
      for (int column = 0; column < columns; column++) {
        int outer = start + i * stride + 2 * column;
        int inner = 2 * (column * length + i);
        block[inner] = source[outer];
        block[inner + 1] = source[outer + 1];
      }
    }
  }

  private void scatter(double[] destination, int start, int columns, double[] block) {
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
