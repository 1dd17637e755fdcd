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
  private final double[] across;
  private final double[] along;
  private final double[] firstWeights;
  private final double[] innerWeights;
  private final double[] lastWeights;

  public Wavenumbers(Grid grid) {
    boolean single = grid.dimension() == 1;
    int ny = grid.count(1);
    across =
        IntStream.range(0, grid.spectralLines()).mapToDouble(x -> square(grid, 0, x)).toArray();
    along = new double[2 * grid.modes() / across.length];
    for (int part = 0; part < along.length; part++) {
      int mode = part / 2;
      along[part] =
          single ? square(grid, 0, mode) : square(grid, 1, mode % ny) + square(grid, 2, mode / ny);
    }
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

  public int lines() {
    return across.length;
  }

  /** The part of k² that is the same all along a line. */
  public double across(int line) {
    return across[line];
  }

  /** The rest of k², which is the same in every line. */
  public double[] along() {
    return along;
  }

  /** The w for which ∫(v − mean)² = Σ w·v̂². */
  public double[] weights(int line) {
    return line == 0 ? firstWeights : line == across.length - 1 ? lastWeights : innerWeights;
  }

  /** Writes {@code gain(k²)} times a spectrum over it. */
  public void scale(double[] spectrum, DoubleUnaryOperator gain) {
    for (int line = 0, part = 0; line < across.length; line++) {
      for (int i = 0; i < along.length; i += 2, part += 2) {
        double factor = gain.applyAsDouble(across[line] + along[i]);
        spectrum[part] *= factor;
        spectrum[part + 1] *= factor;
      }
    }
  }

  /** ∫(v − mean)², with each mode weighted by {@code gain(k²)}. */
  public double sum(double[] spectrum, DoubleUnaryOperator gain) {
    double sum = 0;
    for (int line = 0, part = 0; line < across.length; line++) {
      double[] weights = weights(line);
      for (int i = 0; i < along.length; i++, part++) {
        sum +=
            weights[i]
                * gain.applyAsDouble(across[line] + along[i])
                * spectrum[part]
                * spectrum[part];
      }
    }
    return sum;
  }
}
