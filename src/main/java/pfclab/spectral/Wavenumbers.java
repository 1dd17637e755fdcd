package pfclab.spectral;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The wavenumbers of a grid's half-spectrum, and their weights in Parseval's sum. They come a line
 * at a time, with an entry for each real and each imaginary part. Nobody may write the arrays.
 */
public final class Wavenumbers {
  private final Grid grid;
  private final double[] across;
  private final double[] along;
  private final double[] signedAlong;
  private final double[] firstWeights;
  private final double[] innerWeights;
  private final double[] lastWeights;

  public Wavenumbers(Grid grid) {
    this.grid = grid;
    boolean single = grid.dimension() == 1;
    int ny = grid.count(1);
    across =
        IntStream.range(0, grid.spectralLines())
            .mapToDouble(x -> (1 + grid.shear() * grid.shear()) * square(grid, 0, x))
            .toArray();
    along = new double[2 * grid.modes() / across.length];
    for (int part = 0; part < along.length; part++) {
      int mode = part / 2;
      along[part] =
          single ? square(grid, 0, mode) : square(grid, 1, mode % ny) + square(grid, 2, mode / ny);
    }
    signedAlong = new double[grid.shear() == 0 ? 0 : along.length];
    // The highest wavenumber along an axis has no sign, and so no cross term.
    Arrays.setAll(
        signedAlong, part -> Math.signum((double) ny - part / 2 * 2) * Math.sqrt(along[part]));
    double unit = grid.cellVolume() / grid.cells();
    // But for the first and the last kx, a mode also stands for its conjugate, which is left out.
    innerWeights = DoubleStream.of(along).map(any -> 2 * unit).toArray();
    lastWeights = DoubleStream.of(along).map(any -> unit).toArray();
    firstWeights = (single ? innerWeights : lastWeights).clone();
    Arrays.fill(firstWeights, along.length - 2, along.length, unit);
    Arrays.fill(firstWeights, 0, 2, 0);
  }

  private static double square(Grid grid, int axis, int index) {
    double k = 2 * Math.PI * Math.min(index, grid.count(axis) - index) / grid.length(axis);
    return k * k;
  }

  public Grid grid() {
    return grid;
  }

  public int lines() {
    return across.length;
  }

  /** The part of k² that is the same all along a line. */
  public double across(int line) {
    return across[line];
  }

  /** The number of entries in a line. */
  public int parts() {
    return along.length;
  }

  /**
   * The rest of k². It is the same in every line unless the box is sheared, and is then written
   * into {@code buffer}.
   */
  public double[] along(int line, double[] buffer) {
    if (signedAlong.length == 0 || line == across.length - 1) {
      return along;
    }
    double cross = -2 * grid.shear() * 2 * Math.PI * line / grid.length(0);
    for (int i = 0; i < buffer.length; i++) {
      buffer[i] = along[i] + cross * signedAlong[i];
    }
    return buffer;
  }

  /** The w for which ∫(v − mean)² = Σ w·v̂². */
  public double[] weights(int line) {
    return line == 0 ? firstWeights : line == across.length - 1 ? lastWeights : innerWeights;
  }

  /** Writes {@code gain(k²)} times a spectrum over it. */
  public void scale(double[] spectrum, DoubleUnaryOperator gain) {
    double[] buffer = new double[along.length];
    for (int line = 0, part = 0; line < across.length; line++) {
      double[] rest = along(line, buffer);
      for (int i = 0; i < along.length; i += 2, part += 2) {
        double factor = gain.applyAsDouble(across[line] + rest[i]);
        spectrum[part] *= factor;
        spectrum[part + 1] *= factor;
      }
    }
  }

  /** ∫(v − mean)², with each mode weighted by {@code gain(k²)}. */
  public double sum(double[] spectrum, DoubleUnaryOperator gain) {
    double sum = 0;
    double[] buffer = new double[along.length];
    for (int line = 0, part = 0; line < across.length; line++) {
      double[] rest = along(line, buffer);
      double[] weights = weights(line);
      for (int i = 0; i < along.length; i++, part++) {
        sum +=
            weights[i]
                * gain.applyAsDouble(across[line] + rest[i])
                * spectrum[part]
                * spectrum[part];
      }
    }
    return sum;
  }
}
