package pfclab.simulation;

import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pfclab.model.Material;
import pfclab.model.Noise;
import pfclab.scenario.Parameter;
import pfclab.scenario.Ramp;
import pfclab.scenario.Schedule;
import pfclab.spectral.Deformation;
import pfclab.spectral.Grid;

/**
 * Conserved noise with a correlation time of 1. It is a function of time and the random seed, and
 * never of the steps:
 *
 * <pre>ξ̂(k, t) = |k|·√(2T/dV)·Σₙ hat(t − n)·ĝₙ(k)</pre>
 *
 * Here dV is a cell's volume, hat interpolates linearly, and ĝₙ is the spectrum of unit Gaussian
 * noise.
 */
final class ThermalNoise {
  /**
   * Waves this far in |k| beyond the material's outermost ring get no noise, which would only cost
   * steps.
   */
  private static final double MARGIN = 0.5;

  /** Two Gauss points at this distance from the middle integrate a hat exactly. */
  private static final double GAUSS_POINT = 0.5 / Math.sqrt(3);

  private final Grid grid;
  private final double cutoff;
  private final long randomSeed;
  private final BooleanSupplier interrupted;
  private @Nullable NoiseModes modes;
  private double reach;
  private Deformation deformation = Deformation.NONE;
  private double[] amplitudes = {};
  private double[] sums = {};

  ThermalNoise(Grid grid, Material material, long randomSeed, BooleanSupplier interrupted) {
    cutoff = material.outermostWavenumber() + MARGIN;
    this.grid = grid;
    this.randomSeed = randomSeed;
    this.interrupted = interrupted;
  }

  Noise of(Schedule schedule) {
    Ramp temperature = schedule.ramp(Parameter.THERMAL_NOISE);
    return (origin, times, weights, spectrum) -> {
      SortedMap<Long, Double> shares = new TreeMap<>();
      for (int j = 0; j < times.length; j++) {
        if (weights[j] != 0) {
          addShares(
              temperature,
              Math.min(origin, times[j]),
              Math.max(origin, times[j]),
              Math.signum(times[j] - origin) * weights[j],
              shares);
        }
      }
      add(shares, modesIn(schedule.deformationAt(times[0])), spectrum);
    };
  }

  /** Adds weight·∫√T·hat(t − n) dt to the share of each whole time n. */
  private static void addShares(
      Ramp temperature, double from, double to, double weight, Map<Long, Double> shares) {
    for (long n = (long) from; n < to; n++) {
      double start = Math.max(from, (double) n);
      double length = Math.min(to, n + 1.0) - start;
      for (double point : new double[] {0.5 - GAUSS_POINT, 0.5 + GAUSS_POINT}) {
        double time = start + point * length;
        double part =
            weight
                * length
                / 2
                * Math.sqrt(
                    Math.max(
                        0,
                        time < temperature.start()
                            ? temperature.from()
                            : temperature.valueAt(time)));
        shares.merge(n, part * (n + 1 - time), Double::sum);
        shares.merge(n + 1, part * (time - n), Double::sum);
      }
    }
  }

  private void add(SortedMap<Long, Double> shares, NoiseModes noisy, double[] spectrum) {
    Arrays.fill(sums, 0);
    for (Map.Entry<Long, Double> entry : shares.entrySet()) {
      if (interrupted.getAsBoolean()) {
        throw new CancellationException();
      }
      float[] draws = noisy.drawsAt(entry.getKey());
      double share = entry.getValue();
      for (int i = 0; i < sums.length; i++) {
        sums[i] += share * draws[i];
      }
    }
    int[] places = noisy.places();
    for (int mode = 0; mode < places.length; mode++) {
      spectrum[2 * places[mode]] += amplitudes[mode] * sums[2 * mode];
      spectrum[2 * places[mode] + 1] += amplitudes[mode] * sums[2 * mode + 1];
    }
  }

  /**
   * A stretch brings more modes under the cutoff. They are listed with room to spare, so that a
   * ramp seldom lists them again.
   */
  private NoiseModes modesIn(Deformation wanted) {
    double needed =
        cutoff
            * (1
                + Math.max(0, Math.max(wanted.stretchX(), wanted.stretchY()))
                + Math.abs(wanted.shear()));
    if (modes == null || needed > reach) {
      reach = wanted.isNone() ? needed : 1.1 * needed;
      modes = new NoiseModes(grid, reach, randomSeed);
      sums = new double[2 * modes.places().length];
      amplitudes = new double[modes.places().length];
    } else if (wanted.equals(deformation)) {
      return modes;
    }
    deformation = wanted;
    Grid box = wanted.of(grid);
    double[] unit =
        IntStream.range(0, 3).mapToDouble(axis -> 2 * Math.PI / box.length(axis)).toArray();
    // Each of the two parts of ĝ has the variance cells/2.
    double scale = Math.sqrt(box.cells() / box.cellVolume());
    for (int mode = 0; mode < amplitudes.length; mode++) {
      double k = modes.wavenumber(mode, unit, box.shear());
      amplitudes[mode] = k < cutoff ? scale * k : 0;
    }
    return modes;
  }
}
