package pfclab.simulation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import pfclab.model.Lattice;
import pfclab.spectral.CompensatedSum;
import pfclab.spectral.CubicWeights;
import pfclab.spectral.Grid;

/**
 * The longest waves of the crystal round one place, however it is turned or strained. It uses
 * StrictMath, since a run's bits depend on it.
 */
final class LocalLattice {
  /** Of the Gaussian window that the field is seen through. */
  private static final double WIDTH = 1.2 * Lattice.TYPICAL_SPACING;

  private static final int DIRECTIONS = 60;
  private static final int REFINEMENTS = 5;

  /** No crystal's waves are weaker than a fifth of its mean density. */
  private static final double WEAKEST_OVER_MEAN = 0.15;

  private static final double WEAKEST = 0.02;

  /** The part amplitude·cos(k·r + phase) of the field, with r from the place. */
  private record Wave(double kx, double ky, double amplitude, double phase) {}

  /**
   * A row of atoms.
   *
   * @param x with {@code y}, the step from one of its atoms to the next
   * @param gap how far to its left the nearest line between two such rows lies from the place
   */
  record Row(double x, double y, double gap) {}

  private record Sample(double x, double y, double weight, double value) {}

  private final List<Sample> samples = new ArrayList<>();
  private final double totalWeight;
  private final double mean;

  /** The place is in the coordinates of {@code box}, which may be deformed. */
  LocalLattice(Grid box, double[] values, double x, double y) {
    int count = 2 * (int) Math.ceil(3 * WIDTH) + 1;
    for (int j = 0; j < count; j++) {
      for (int i = 0; i < count; i++) {
        double dx = i - (count - 1) / 2.0;
        double dy = j - (count - 1) / 2.0;
        samples.add(
            new Sample(
                dx,
                dy,
                StrictMath.exp(-0.5 * (dx * dx + dy * dy) / (WIDTH * WIDTH)),
                CubicWeights.valueAt(box, values, x + dx, y + dy)));
      }
    }
    totalWeight = CompensatedSum.of(samples.stream().mapToDouble(Sample::weight).toArray());
    mean =
        CompensatedSum.of(
                samples.stream().mapToDouble(sample -> sample.weight() * sample.value()).toArray())
            / totalWeight;
  }

  /**
   * Returns the row that is nearest to a direction, and points its way. It is empty in a liquid,
   * among stripes and in a quasicrystal.
   *
   * @param candidates the plane lattices that may be here
   */
  Optional<Row> rowNearest(double degrees, List<Lattice> candidates) {
    DoubleFunction<Wave> towards = turn -> measure(StrictMath.cos(turn), StrictMath.sin(turn), 0);
    double[] amplitudes =
        IntStream.range(0, DIRECTIONS)
            .mapToDouble(step -> towards.apply(Math.PI * step / DIRECTIONS).amplitude())
            .toArray();
    int best =
        IntStream.range(0, DIRECTIONS)
            .reduce((a, b) -> amplitudes[b] > amplitudes[a] ? b : a)
            .orElseThrow();
    Lattice lattice = latticeAmong(candidates, amplitudes, best);
    if (lattice.cell().isEmpty()) {
      return Optional.empty();
    }
    int count = wavesOf(lattice);
    double cos = StrictMath.cos(StrictMath.toRadians(degrees));
    double sin = StrictMath.sin(StrictMath.toRadians(degrees));
    List<Wave> waves =
        IntStream.range(0, count)
            .mapToDouble(i -> Math.PI * (best / (double) DIRECTIONS + i / (double) count))
            .mapToObj(turn -> measure(StrictMath.cos(turn), StrictMath.sin(turn), REFINEMENTS))
            .sorted(Comparator.comparingDouble(wave -> Math.abs(wave.kx() * cos + wave.ky() * sin)))
            .toList();
    Wave across = waves.get(0);
    double area = across.kx() * waves.get(1).ky() - across.ky() * waves.get(1).kx();
    if (!(Math.abs(area) > 0.3)
        || !waves.stream()
            .allMatch(
                wave -> wave.amplitude() > Math.max(WEAKEST, WEAKEST_OVER_MEAN * Math.abs(mean)))) {
      return Optional.empty();
    }
    // The step is square to one wave, and one period of each other.
    double side = Math.copySign(1, across.ky() * cos - across.kx() * sin);
    double step = side * 2 * Math.PI / Math.abs(area);
    double toGap = Math.IEEEremainder((mean >= 0 ? 0 : Math.PI) - across.phase(), 2 * Math.PI);
    return Optional.of(
        new Row(
            step * across.ky(),
            -step * across.kx(),
            side * toGap / StrictMath.hypot(across.kx(), across.ky())));
  }

  /** Returns the lattice whose waves, counted from the strongest direction, add up to the most. */
  private static Lattice latticeAmong(
      List<Lattice> candidates, double[] amplitudes, int strongest) {
    // A lattice counts only for as much as its weakest wave, which is absent in the wrong one.
    ToDoubleFunction<Lattice> strength =
        lattice -> {
          int count = wavesOf(lattice);
          return count
              * IntStream.range(0, count)
                  .mapToDouble(i -> amplitudes[(strongest + i * DIRECTIONS / count) % DIRECTIONS])
                  .min()
                  .orElseThrow();
        };
    return Collections.max(candidates, Comparator.comparingDouble(strength));
  }

  private static int wavesOf(Lattice lattice) {
    return lattice.symmetry().aboutZ() / 2;
  }

  /** Each refinement moves k by the slope of the phase that is left over. */
  private Wave measure(double kx, double ky, int refinements) {
    double[] real = new double[3];
    double[] imaginary = new double[3];
    for (Sample sample : samples) {
      double phase = kx * sample.x() + ky * sample.y();
      double part = sample.weight() * (sample.value() - mean) / totalWeight;
      double cos = part * StrictMath.cos(phase);
      double sin = -part * StrictMath.sin(phase);
      double[] moments = {1, sample.x(), sample.y()};
      for (int i = 0; i < moments.length; i++) {
        real[i] += moments[i] * cos;
        imaginary[i] += moments[i] * sin;
      }
    }
    double power = real[0] * real[0] + imaginary[0] * imaginary[0];
    IntToDoubleFunction slope =
        i -> (imaginary[i] * real[0] - real[i] * imaginary[0]) / (power * WIDTH * WIDTH);
    return refinements == 0 || power == 0
        ? new Wave(kx, ky, Math.sqrt(power), StrictMath.atan2(imaginary[0], real[0]))
        : measure(kx + slope.applyAsDouble(1), ky + slope.applyAsDouble(2), refinements - 1);
  }
}
