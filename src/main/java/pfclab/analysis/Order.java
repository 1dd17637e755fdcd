package pfclab.analysis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How strongly each part of a field is ordered, and whether as atoms or as stripes. */
final class Order {
  /** Noise has power in the ring too. So many times its share is taken off, to leave none. */
  private static final double NOISE_MARGIN = 4;

  /**
   * By dimension: a liquid with the thermal noise T seldom has a wave stronger than this times √T.
   */
  private static final List<Double> ABOVE_FLUCTUATIONS = List.of(5.5, 3.4, 1.8);

  private static final double WEAKEST = 0.02;
  private static final double STRONGEST_FLOOR = 0.08;

  /** This much of the ordered part is weaker than the bulk: fronts, boundaries and small seeds. */
  private static final double BULK_QUANTILE = 0.8;

  private static final int MOST_SAMPLES = 20_000;

  /** The least skewness of an atom among stripes, whose bends and ends come close to it. */
  static final double AMONG_STRIPES = 0.65;

  /** Stripes have less skewness than this, over most of an atom's area. A boundary is narrower. */
  private static final double UNSKEWED = 0.25;

  private static final double MOST = 0.7;

  /** Smoothing spreads this much of a region about one spacing beyond its edge. */
  private static final double FRINGE = 0.005;

  private final Filters filters;
  private final double[] wave;
  private final double[] strength;
  private final double threshold;
  private double @Nullable [] cubes;
  private @Nullable BitSet nearStripes;

  /** The {@code foreign} cells are those of walls and substrates, which count as no solid. */
  Order(Filters filters, double[] spectrum, BitSet foreign) {
    this.filters = filters;
    wave = filters.apply(spectrum, filters.ring());
    double[] rest = filters.apply(spectrum, filters.beyond());
    double share =
        Math.min(2, NOISE_MARGIN * power(filters.ring()) / Math.max(1, power(filters.beyond())));
    strength = filters.smoothed(cell -> wave[cell] * wave[cell] - share * rest[cell] * rest[cell]);
    Arrays.setAll(strength, cell -> foreign.get(cell) ? 0 : Math.sqrt(Math.max(0, strength[cell])));
    // No crystal has a strength under 0.49|p|, so less than half of that is a ripple in the liquid.
    double ripple =
        Math.max(WEAKEST, Math.min(STRONGEST_FLOOR, 0.25 * Math.abs(spectrum[0]) / wave.length));
    int stride = wave.length / MOST_SAMPLES | 1;
    double floor =
        Math.max(
            ripple,
            ABOVE_FLUCTUATIONS.get(filters.grid().dimension() - 1)
                * Math.sqrt(temperatureOf(filters, spectrum, stride)));
    double[] ordered =
        IntStream.range(0, wave.length / stride)
            .mapToDouble(i -> strength[i * stride])
            .filter(value -> value > floor)
            .sorted()
            .toArray();
    threshold =
        Math.max(
            floor, ordered.length == 0 ? 0 : 0.5 * ordered[(int) (BULK_QUANTILE * ordered.length)]);
  }

  /**
   * The thermal noise that the field shows. Its long waves have S(k) = T/0.7 everywhere. Those of
   * edges and defects are local, so a low quantile leaves them out.
   */
  private static double temperatureOf(Filters filters, double[] spectrum, int stride) {
    double[] waves = filters.apply(spectrum, filters.longWaves());
    double[] sizes =
        IntStream.range(0, waves.length / stride)
            .mapToDouble(i -> Math.abs(waves[i * stride]))
            .sorted()
            .toArray();
    // A quarter of a Gaussian's values lie within 0.32 deviations.
    double deviation = sizes[sizes.length / 4] / 0.32;
    return 0.7
        * deviation
        * deviation
        * filters.grid().volume()
        / Math.max(1, 2 * power(filters.longWaves()));
  }

  private static double power(double[] gain) {
    return DoubleStream.of(gain).map(value -> value * value).sum();
  }

  /** The part of the field with wavenumbers near 1. */
  double[] wave() {
    return wave;
  }

  /** The wave's local root mean square: √6·|A| in a crystal. */
  double strengthAt(int cell) {
    return strength[cell];
  }

  /** The strength that parts solid from liquid: half that of the bulk. */
  double threshold() {
    return threshold;
  }

  boolean isSolid(int cell) {
    return strength[cell] > threshold;
  }

  double solidFraction() {
    return IntStream.range(0, wave.length).filter(this::isSolid).count() / (double) wave.length;
  }

  /** The wave's local skewness: 0 in stripes, and ±0.82 where atoms are maxima or minima. */
  double skewnessAt(int cell) {
    if (cubes == null) {
      cubes = filters.smoothed(each -> wave[each] * wave[each] * wave[each]);
    }
    return cubes[cell] / (strength[cell] * strength[cell] * strength[cell]);
  }

  /** Whether it is solid, and in stripes or within about a spacing of them. */
  boolean isNearStripes(int cell) {
    if (nearStripes == null) {
      BitSet unskewed = where(each -> isSolid(each) && Math.abs(skewnessAt(each)) < UNSKEWED);
      nearStripes = whereShareExceeds(whereShareExceeds(unskewed, MOST), FRINGE);
    }
    return nearStripes.get(cell) && isSolid(cell);
  }

  boolean isStriped(int cell) {
    return isNearStripes(cell) && Math.abs(skewnessAt(cell)) < AMONG_STRIPES;
  }

  private BitSet whereShareExceeds(BitSet cells, double least) {
    if (cells.isEmpty()) {
      return cells;
    }
    double[] share = filters.smoothed(cell -> cells.get(cell) ? 1 : 0);
    return where(cell -> share[cell] > least);
  }

  private BitSet where(IntPredicate holds) {
    BitSet cells = new BitSet(wave.length);
    IntStream.range(0, wave.length).filter(holds).forEach(cells::set);
    return cells;
  }

  /** Its mean over the solid, or 0 if there is none. */
  double skewness() {
    return IntStream.range(0, wave.length)
        .filter(this::isSolid)
        .mapToDouble(cell -> Math.max(-1, Math.min(1, skewnessAt(cell))))
        .average()
        .orElse(0);
  }
}
