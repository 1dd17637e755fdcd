package pfclab.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import pfclab.model.Lattice;
import pfclab.scenario.Point;

/** Chooses the grains to chart, from one run's numbered samples. */
public final class GrainCurves {
  /** More curves than this could not be told apart. */
  private static final int MOST = 8;

  private GrainCurves() {}

  /**
   * The number of the first grain to lie at a place, from a time on, or else of the last one before
   * it.
   */
  public static OptionalInt grainAt(List<CrystalStats> samples, double time, Point place) {
    Comparator<CrystalStats> preferred =
        Comparator.<CrystalStats, Boolean>comparing(sample -> sample.time() < time)
            .thenComparingDouble(sample -> Math.abs(sample.time() - time));
    // A square on a boundary belongs to both grains, and the smaller is the harder to hit.
    return samples.stream()
        .sorted(preferred)
        .flatMap(
            sample ->
                sample.grains().stream()
                    .filter(grain -> grain.footprint().covers(place))
                    .min(Comparator.comparingDouble(SampledGrain::area))
                    .stream())
        .mapToInt(SampledGrain::number)
        .findFirst();
  }

  /** The numbers of those that held most of the box over the run, in order. */
  public static List<Integer> largest(List<CrystalStats> samples) {
    Map<Integer, Double> totals = new TreeMap<>();
    samples.forEach(
        sample ->
            sample
                .grains()
                .forEach(grain -> totals.merge(grain.number(), grain.area(), Double::sum)));
    return totals.entrySet().stream()
        .sorted(Map.Entry.<Integer, Double>comparingByValue().reversed())
        .limit(MOST)
        .map(Map.Entry::getKey)
        .sorted()
        .toList();
  }

  /**
   * A value for each sample, or NaN. An angle goes on past its period, so that its curve has no
   * leap.
   */
  public static double[] valuesOf(Series series, List<CrystalStats> samples, int number) {
    ToDoubleFunction<SampledGrain> formula = series.formulaOf(SampledGrain.class).orElseThrow();
    double[] values =
        samples.stream()
            .mapToDouble(
                sample -> sample.grain(number).map(formula::applyAsDouble).orElse(Double.NaN))
            .toArray();
    double last = Double.NaN;
    for (int i = 0; i < values.length && series.kind() == Series.Kind.ANGLE; i++) {
      if (!Double.isNaN(values[i])) {
        Lattice lattice = samples.get(i).grain(number).orElseThrow().lattice();
        last = Double.isNaN(last) ? values[i] : last + lattice.reduced(values[i] - last);
        values[i] = last;
      }
    }
    return values;
  }
}
