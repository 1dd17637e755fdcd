package pfclab.storage.fields;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jtransforms.fft.DoubleFFT_1D;

/** Tells from its spectrum whether a plane field would be a better lattice with x and y swapped. */
final class Transposition {
  /** A mode counts if it has this much of the strongest one's power. */
  private static final double STRONG = 0.02;

  /** A wave of a smaller amplitude is a ripple in a liquid. */
  private static final double WEAKEST = 0.003;

  /** Longer waves are the outlines of grains and drops. */
  private static final double LEAST_WAVENUMBER = 0.5;

  private record Wave(double power, double kx, double ky) {
    double k() {
      return Math.hypot(kx, ky);
    }

    /** cos 2θ, which a stretch along an axis adds to k in proportion. */
    double direction() {
      return (kx * kx - ky * ky) / (kx * kx + ky * ky);
    }
  }

  private Transposition() {}

  static boolean isLikely(Matrix matrix, List<Double> size) {
    if (size.size() != 2 || size.get(0).equals(size.get(1))) {
      return false;
    }
    int nx = matrix.points().get(0);
    int ny = matrix.points().get(1);
    double[] power = powerOf(matrix, nx, ny);
    double least = Math.max(WEAKEST * WEAKEST, STRONG * Arrays.stream(power).max().orElse(0));
    double unitX = 2 * Math.PI / size.get(0);
    double unitY = 2 * Math.PI / size.get(1);
    List<Wave> read = new ArrayList<>();
    List<Wave> swapped = new ArrayList<>();
    for (int mode = 0; mode < power.length; mode++) {
      int m = Math.min(mode % nx, nx - mode % nx);
      int n = Math.min(mode / nx, ny - mode / nx);
      if (power[mode] > least && Math.hypot(n * unitX, m * unitY) > LEAST_WAVENUMBER) {
        read.add(new Wave(power[mode], m * unitX, n * unitY));
        swapped.add(new Wave(power[mode], n * unitX, m * unitY));
      }
    }
    if (read.isEmpty() || misfit(swapped) > 0.06) {
      return false;
    }
    // A strained crystal can come near to a lattice when it is swapped, but keeps some stretch.
    return misfit(read) > Math.max(0.12, 4 * misfit(swapped))
        || (stretch(read) > 0.04 && stretch(swapped) < 0.22 * stretch(read));
  }

  private static double[] powerOf(Matrix matrix, int nx, int ny) {
    double[] spectrum = new double[2 * nx * ny];
    Arrays.setAll(spectrum, i -> i % 2 == 0 ? matrix.get(i / 2) / matrix.cells() : 0);
    DoubleFFT_1D rows = new DoubleFFT_1D(nx);
    IntStream.range(0, ny).forEach(row -> rows.complexForward(spectrum, 2 * nx * row));
    DoubleFFT_1D columns = new DoubleFFT_1D(ny);
    double[] column = new double[2 * ny];
    double[] power = new double[nx * ny];
    for (int m = 0; m < nx; m++) {
      for (int n = 0; n < ny; n++) {
        System.arraycopy(spectrum, 2 * (n * nx + m), column, 2 * n, 2);
      }
      columns.complexForward(column);
      for (int n = 0; n < ny; n++) {
        power[n * nx + m] = column[2 * n] * column[2 * n] + column[2 * n + 1] * column[2 * n + 1];
      }
    }
    power[0] = 0;
    return power;
  }

  private static double misfit(List<Wave> waves) {
    return mean(waves, wave -> Math.abs(wave.k() - 1));
  }

  /** The slope of k against the direction, or 0 if the waves have but one direction. */
  private static double stretch(List<Wave> waves) {
    double middle = mean(waves, Wave::direction);
    double variance = mean(waves, wave -> Math.pow(wave.direction() - middle, 2));
    return variance < 0.1
        ? 0
        : Math.abs(mean(waves, wave -> wave.k() * (wave.direction() - middle))) / variance;
  }

  private static double mean(List<Wave> waves, ToDoubleFunction<Wave> value) {
    return waves.stream().mapToDouble(wave -> wave.power() * value.applyAsDouble(wave)).sum()
        / waves.stream().mapToDouble(Wave::power).sum();
  }
}
