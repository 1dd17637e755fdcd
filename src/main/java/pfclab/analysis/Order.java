package pfclab.analysis;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How strongly each part of a field is ordered, and whether as atoms or as stripes. */
final class Order {
  /** Noise has power in the ring too. So many times its share is taken off, to leave none. */
  private static final double NOISE_MARGIN = 4;

  private static final double WEAKEST = 0.02;
  private static final double STRONGEST_FLOOR = 0.08;

  /** This much of the ordered part is weaker than the bulk: fronts, boundaries and small seeds. */
  private static final double BULK_QUANTILE = 0.8;

  private static final int MOST_SAMPLES = 20_000;

  private final Filters filters;
  private final double[] wave;
  private final double[] strength;
  private final double threshold;
  private double @Nullable [] cubes;

  Order(Filters filters, double[] spectrum) {
    this.filters = filters;
    wave = filters.apply(spectrum, filters.ring());
    double[] rest = filters.apply(spectrum, filters.beyond());
    double share =
        Math.min(2, NOISE_MARGIN * power(filters.ring()) / Math.max(1, power(filters.beyond())));
    strength = filters.smoothed(cell -> wave[cell] * wave[cell] - share * rest[cell] * rest[cell]);
    Arrays.setAll(strength, cell -> Math.sqrt(Math.max(0, strength[cell])));
    // No crystal has a strength under 0.49|p|, so less than half of that is a ripple in the liquid.
    double floor =
        Math.max(WEAKEST, Math.min(STRONGEST_FLOOR, 0.25 * Math.abs(spectrum[0]) / wave.length));
    int stride = wave.length / MOST_SAMPLES | 1;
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

  /** Its mean over the solid, or 0 if there is none. */
  double skewness() {
    return IntStream.range(0, wave.length)
        .filter(this::isSolid)
        .mapToDouble(cell -> Math.max(-1, Math.min(1, skewnessAt(cell))))
        .average()
        .orElse(0);
  }
}
