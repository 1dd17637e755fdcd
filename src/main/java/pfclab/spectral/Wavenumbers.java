package pfclab.spectral;

/** The wavenumber of each mode in a grid's half-spectrum, and its weight in Parseval's sum. */
public final class Wavenumbers {
  private final double[] squares;
  private final double[] weights;

  public Wavenumbers(Grid grid) {
    squares = new double[grid.modes()];
    weights = new double[grid.modes()];
    int nyquist = grid.count(0) / 2;
    double unit = grid.cellVolume() / grid.cells();
    int mode = 0;
    for (int x = 0; x <= nyquist; x++) {
      for (int z = 0; z < grid.count(2); z++) {
        for (int y = 0; y < grid.count(1); y++, mode++) {
          squares[mode] = square(grid, 0, x) + (square(grid, 1, y) + square(grid, 2, z));
          // The other modes also stand for their conjugates, which the half-spectrum leaves out.
          weights[mode] = x == 0 || x == nyquist ? unit : 2 * unit;
        }
      }
    }
  }

  private static double square(Grid grid, int axis, int index) {
    double k = 2 * Math.PI * Math.min(index, grid.count(axis) - index) / grid.length(axis);
    return k * k;
  }

  public int count() {
    return squares.length;
  }

  /** Returns k². Mode 0 is the mean. */
  public double squared(int mode) {
    return squares[mode];
  }

  /** Returns w such that ∫v² = Σ w·|v̂|². */
  public double weight(int mode) {
    return weights[mode];
  }
}
