package pfclab.analysis;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import pfclab.model.FreeEnergy;
import pfclab.model.Material;
import pfclab.scenario.Change;
import pfclab.scenario.Edit;
import pfclab.scenario.Parameter;
import pfclab.scenario.Patch;
import pfclab.scenario.Ramp;
import pfclab.scenario.Scenario;
import pfclab.scenario.Schedule;
import pfclab.simulation.Snapshot;
import pfclab.spectral.Grid;

/**
 * What is known of the thermal noise T that a field holds. A run knows it exactly, except just
 * after a change, while the liquid catches up. The field itself decides within the two bounds.
 *
 * @param energy its L decides how strongly the noise excites each wave
 */
record NoiseLevel(double least, double most, FreeEnergy energy) {
  /** The figures in this class were measured in the paper's material, and are scaled for others. */
  private static final FreeEnergy MEASURED = Material.PAPER.energy(0, 0);

  /** A usual 3p² − ε of a liquid near freezing, which limits its waves where L is 0. */
  private static final double USUAL_DAMPING = 0.03;

  static final NoiseLevel UNKNOWN = new NoiseLevel(0, Double.POSITIVE_INFINITY, MEASURED);

  /** The time after which a liquid has forgotten an earlier noise. */
  private static final double MEMORY = 50;

  /**
   * By dimension: a liquid with the thermal noise T seldom has a wave stronger than this times √T.
   */
  private static final List<Double> ABOVE_FLUCTUATIONS = List.of(5.5, 3.4, 1.8);

  /**
   * A band of |k| that a lattice leaves empty, and in which a noisy liquid has S(k) = T/stiffness.
   */
  private record Band(double middle, double width, double stiffness) {
    double gain(double k2) {
      return k2 == 0 ? 0 : Math.exp(-0.5 * Math.pow((Math.sqrt(k2) - middle) / width, 2));
    }

    boolean isResolvedBy(Grid grid) {
      return IntStream.range(0, grid.dimension())
          .allMatch(axis -> Math.PI / grid.spacing(axis) > middle + 2 * width);
    }
  }

  private static final Band LONG_WAVES = new Band(0.45, 0.08, 0.7);

  /** These lie between the lattice's first two rings. A wall's soft edge has few of them. */
  private static final Band SHORT_WAVES = new Band(1.38, 0.07, 2);

  /** A quarter of a Gaussian's values lie within this many deviations of zero. */
  private static final double GAUSSIAN_QUARTILE = 0.32;

  /**
   * A solid's strength varies from atom to atom by less than this share, and that of noise more.
   */
  private static final double STEADY = 0.025;

  /** Atoms make the wave this skewed over a wide area, and noise does not. */
  private static final double SKEWED = 0.8;

  /** Noise is steady or skewed by chance over less than this share of the box. */
  private static final double BY_CHANCE = 0.02;

  static NoiseLevel of(Snapshot snapshot) {
    return snapshot
        .scenario()
        .map(run -> of(run, snapshot.time(), snapshot.freeEnergy()))
        .orElse(UNKNOWN);
  }

  private static NoiseLevel of(Scenario run, double time, FreeEnergy energy) {
    double since = time - MEMORY;
    List<Double> recent = new ArrayList<>();
    if (since < 0) {
      recent.add(0.0);
      recent.add(
          run.startField().isPresent()
              ? Double.POSITIVE_INFINITY
              : likeWhiteNoise(run.settings().get(Parameter.NOISE), run));
    }
    Schedule schedule = Schedule.startingWith(run.settings(), 0);
    double from = Math.max(0, since);
    for (Edit edit : run.timeline().edits()) {
      if (edit.at() > time) {
        break;
      }
      if (edit instanceof Change change && change.parameter() == Parameter.THERMAL_NOISE) {
        if (change.at() > from) {
          recent.addAll(atBothEnds(schedule, from, change.at()));
          from = change.at();
        }
        schedule = change.actOn(schedule);
      } else if (edit instanceof Patch patch
          && patch.kind() == Patch.Kind.NOISE
          && patch.at() > since) {
        recent.add(
            schedule.valueAt(Parameter.THERMAL_NOISE, patch.at())
                + likeWhiteNoise(patch.amplitude().orElseThrow(), run));
      }
    }
    recent.addAll(atBothEnds(schedule, from, time));
    DoubleSummaryStatistics range = recent.stream().mapToDouble(value -> value).summaryStatistics();
    return new NoiseLevel(range.getMin(), range.getMax(), energy);
  }

  private static List<Double> atBothEnds(Schedule schedule, double from, double to) {
    Ramp noise = schedule.ramp(Parameter.THERMAL_NOISE);
    return List.of(noise.valueAt(from), noise.valueAt(to));
  }

  /** The T whose long waves are as strong as those of amplitude·U(−1, 1) in each cell. */
  private static double likeWhiteNoise(double amplitude, Scenario run) {
    return LONG_WAVES.stiffness() * amplitude * amplitude / 3 * run.grid().cellVolume();
  }

  /**
   * The strength below which a wave may be only noise.
   *
   * @param ripple the result is at least this
   */
  double floor(Filters filters, double[] spectrum, double[] wave, double ripple) {
    double factor =
        ABOVE_FLUCTUATIONS.get(filters.grid().dimension() - 1)
            * Math.sqrt(ringPower(energy) / ringPower(MEASURED));
    double low = Math.max(ripple, factor * Math.sqrt(least));
    double high = factor * Math.sqrt(most);
    // Noise fills both bands, so each gives an upper bound.
    for (Band band : List.of(LONG_WAVES, SHORT_WAVES)) {
      if (high > low
          && band.isResolvedBy(filters.grid())
          && !energy.isLatticeWave(band.middle() * band.middle())) {
        high = Math.min(high, factor * Math.sqrt(shownBy(band, filters, spectrum)));
      }
    }
    if (high > low && filters.grid().dimension() > 1) {
      high = Math.min(high, strengthOfSureSolid(filters, wave, 2 * low) / 2);
    }
    return Math.max(low, high);
  }

  /** Returns the power in the ring of a liquid with S(k) = 1/(L + 3p² − ε), but for a constant. */
  private static double ringPower(FreeEnergy energy) {
    return DoubleStream.iterate(0.3, k -> k < 2, k -> k + 0.01)
        .map(
            k ->
                k
                    * Math.pow(Filters.ringGain(k * k), 2)
                    / (energy.stiffness(k * k) + USUAL_DAMPING))
        .sum();
  }

  /** The T that a band shows. A low quantile leaves out most of the waves of edges and cores. */
  private double shownBy(Band band, Filters filters, double[] spectrum) {
    double[] gain = filters.radial(band::gain);
    double deviation =
        Quantile.of(DoubleStream.of(filters.apply(spectrum, gain)), 0.25) / GAUSSIAN_QUARTILE;
    double k2 = band.middle() * band.middle();
    return band.stiffness()
        * (energy.stiffness(k2) / MEASURED.stiffness(k2))
        * deviation
        * deviation
        * filters.grid().volume()
        / Math.max(1, 2 * Filters.powerOf(gain));
  }

  /**
   * The usual strength where the wave is too steady or too skewed to be noise, or infinity if it
   * nowhere is. This finds a solid even where walls or seams fill both bands of a small box.
   */
  private static double strengthOfSureSolid(Filters filters, double[] wave, double faintest) {
    double[] squares = filters.smoothed(cell -> wave[cell] * wave[cell]);
    double[] cubes = filters.smoothed(cell -> wave[cell] * wave[cell] * wave[cell]);
    // A second smoothing takes in the neighbouring atoms.
    double[] strength = filters.smoothed(cell -> Math.sqrt(Math.abs(squares[cell])));
    double[] square = filters.smoothed(cell -> squares[cell]);
    double[] cube = filters.smoothed(cell -> cubes[cell]);
    double[] sure =
        IntStream.range(0, wave.length)
            .filter(cell -> strength[cell] > faintest)
            .filter(
                cell ->
                    square[cell] < (1 + STEADY * STEADY) * strength[cell] * strength[cell]
                        || Math.abs(cube[cell]) > SKEWED * square[cell] * Math.sqrt(square[cell]))
            .mapToDouble(cell -> strength[cell])
            .toArray();
    return sure.length > BY_CHANCE * wave.length
        ? Quantile.of(DoubleStream.of(sure), 0.5)
        : Double.POSITIVE_INFINITY;
  }
}
