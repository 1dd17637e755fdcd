package pfclab.spectral;

import org.jtransforms.fft.DoubleFFT_1D;

/** Forward transforms along y and z of the modes that share one kx. It serves one thread. */
final class ColumnTransform {
  private final int ny;
  private final int nz;
  private final AxisTransform alongY;
  private final AxisTransform alongZ;

  ColumnTransform(Grid grid, DoubleFFT_1D alongY, DoubleFFT_1D alongZ) {
    ny = grid.count(1);
    nz = grid.count(2);
    this.alongY = AxisTransform.of(ny, nz, alongY);
    this.alongZ = AxisTransform.of(nz, ny, alongZ);
  }

  void apply(double[] modes) {
    alongY.apply(modes, 2, 2 * ny);
    if (nz > 1) {
      alongZ.apply(modes, 2 * ny, 2);
    }
  }

  /**
   * Makes a self-conjugate column exactly that of a real field. Its anti-Hermitian round-off is
   * invisible to φ³, so in a spectrum kept from step to step it would grow like exp(εt).
   */
  void makeHermitian(double[] modes) {
    for (int z = 0; z < nz; z++) {
      for (int y = 0; y < ny; y++) {
        int here = 2 * (z * ny + y);
        int mirror = 2 * ((z == 0 ? 0 : nz - z) * ny + (y == 0 ? 0 : ny - y));
        if (here <= mirror) {
          double real = 0.5 * (modes[here] + modes[mirror]);
          double imaginary = 0.5 * (modes[here + 1] - modes[mirror + 1]);
          modes[mirror] = real;
          modes[mirror + 1] = -imaginary;
          modes[here] = real;
          modes[here + 1] = imaginary;
        }
      }
    }
  }
}
