package pfclab.spectral;

import org.jtransforms.fft.DoubleFFT_1D;

/** Unscaled transforms along y and z of the modes that share one kx. It serves one thread. */
final class ColumnTransform {
  private final int ny;
  private final int nz;
  private final DoubleFFT_1D alongY;
  private final DoubleFFT_1D alongZ;
  private final double[] line;

  ColumnTransform(Grid grid, DoubleFFT_1D alongY, DoubleFFT_1D alongZ) {
    ny = grid.count(1);
    nz = grid.count(2);
    this.alongY = alongY;
    this.alongZ = alongZ;
    line = new double[2 * nz];
  }

  void apply(double[] modes, boolean forward) {
    for (int z = 0; z < nz; z++) {
      run(alongY, modes, 2 * z * ny, forward);
    }
    for (int y = 0; nz > 1 && y < ny; y++) {
      applyAlongZ(modes, 2 * y, forward);
    }
  }

  private void applyAlongZ(double[] modes, int start, boolean forward) {
    for (int z = 0; z < nz; z++) {
      line[2 * z] = modes[start + 2 * z * ny];
      line[2 * z + 1] = modes[start + 2 * z * ny + 1];
    }
    run(alongZ, line, 0, forward);
    for (int z = 0; z < nz; z++) {
      modes[start + 2 * z * ny] = line[2 * z];
      modes[start + 2 * z * ny + 1] = line[2 * z + 1];
    }
  }

  private static void run(DoubleFFT_1D transform, double[] modes, int start, boolean forward) {
    if (forward) {
      transform.complexForward(modes, start);
    } else {
      transform.complexInverse(modes, start, false);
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
