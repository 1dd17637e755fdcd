package pfclab.analysis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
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

  Order(Filters filters, double[] spectrum, double mean, Surroundings known) {
    this.filters = filters;
    wave = filters.apply(spectrum, filters.ring());
    double[] rest = filters.apply(spectrum, filters.beyond());
    double share =
        Math.min(
            2,
            NOISE_MARGIN
                * Filters.powerOf(filters.ring())
                / Math.max(1, Filters.powerOf(filters.beyond())));
    strength = filters.smoothed(cell -> wave[cell] * wave[cell] - share * rest[cell] * rest[cell]);
    Arrays.setAll(
        strength, cell -> known.foreign().get(cell) ? 0 : Math.sqrt(Math.max(0, strength[cell])));
    // No crystal has a strength under 0.49|p|, so less than half of that is a ripple in the liquid.
    double ripple = Math.max(WEAKEST, Math.min(STRONGEST_FLOOR, 0.25 * Math.abs(mean)));
    double floor = known.noise().floor(filters, spectrum, wave, ripple);
    // The crystal in a cold zone would set a threshold that hides the weaker one round it.
    double bulk = bulkOf(cell -> strength[cell] > floor && !known.cooled().get(cell));
    threshold = Math.max(floor, (bulk > 0 ? bulk : bulkOf(cell -> strength[cell] > floor)) / 2);
  }

  /** The strength well inside the solid that these cells hold, or 0 if there are none. */
  private double bulkOf(IntPredicate cells) {
    return Quantile.of(
        IntStream.range(0, strength.length).filter(cells).mapToDouble(cell -> strength[cell]),
        BULK_QUANTILE);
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
