package pfclab.analysis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pfclab.model.Lattice;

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

  /** Half a triangular lattice's skewness parts atoms from stripes. */
  private static final double SKEWED = 0.4;

  /** With less skewness than this, a field does not show whether its atoms are maxima or minima. */
  private static final double CLEAR_SKEWNESS = 0.2;

  /** The second rings of squares and of the quasicrystal lie between these wavenumbers. */
  private static final double OUTER_FROM = 1.2;

  private static final double OUTER_TO = 2.1;

  /** Triangles of one wavelength have less power there than this share of the first ring's. */
  private static final double FAINT_OUTER = 0.03;

  /** Stripes have a two-fold direction of more than this share of their power, and ripples less. */
  private static final double ALIGNED = 0.5;

  /**
   * The second ring shapes the atoms once it adds this share to the first one's power in the solid.
   */
  private static final double STRONG_SECOND_RING = 0.15;

  private final Filters filters;
  private final double[] spectrum;
  private final Lattice expected;
  private final double[] wave;
  private final double[] strength;
  private final double threshold;
  private double outerPower = Double.NaN;
  private @Nullable Shape shape;
  private @Nullable BitSet unskewed;
  private @Nullable BitSet nearStripes;
  private @Nullable LatticeMap lattices;
  private double @Nullable [] relief;

  /**
   * The waves that give the solid its shape, as atoms or as stripes.
   *
   * @param band the gain that keeps them
   */
  @SuppressWarnings("ArrayRecordComponent") // These are buffers, which are never compared.
  private record Shape(double[] band, double[] wave, double[] skewness) {}

  Order(Filters filters, double[] spectrum, double[] wave, double mean, Surroundings known) {
    this.filters = filters;
    this.spectrum = spectrum;
    expected = known.lattice();
    this.wave = wave;
    double[] rest = filters.apply(spectrum, filters.beyond());
    double share =
        Math.min(
            2,
            NOISE_MARGIN
                * Filters.powerOf(filters.ring())
                / Math.max(1, Filters.powerOf(filters.beyond())));
    for (int cell = 0; cell < rest.length; cell++) {
      rest[cell] = wave[cell] * wave[cell] - share * rest[cell] * rest[cell];
    }
    strength = filters.smoothInPlace(rest);
    for (int cell = 0; cell < strength.length; cell++) {
      strength[cell] = known.foreign().get(cell) ? 0 : Math.sqrt(Math.max(0, strength[cell]));
    }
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

  /** The wave's local root mean square: √6·|A| among triangles. */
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
    int solid = 0;
    for (double own : strength) {
      solid += own > threshold ? 1 : 0;
    }
    return solid / (double) wave.length;
  }

  /**
   * Returns the local skewness: 0 in stripes, and ±0.82 where triangles' atoms are maxima or
   * minima.
   */
  double skewnessAt(int cell) {
    return shape().skewness()[cell];
  }

  private Shape shape() {
    if (shape == null) {
      shape =
          shapeOfTwoRings().orElseGet(() -> shapeOf(filters.ring(), wave, cell -> strength[cell]));
    }
    return shape;
  }

  /** Where a ring near k = √2 is strong, the first ring alone would blur the atoms together. */
  private Optional<Shape> shapeOfTwoRings() {
    if (outerPower() < STRONG_SECOND_RING) {
      return Optional.empty();
    }
    double[] band = filters.ringsUpTo(Math.sqrt(2));
    double[] both = filters.apply(spectrum, band);
    double added = solidCells().mapToDouble(cell -> Math.pow(both[cell] - wave[cell], 2)).sum();
    if (added
        <= STRONG_SECOND_RING * solidCells().mapToDouble(cell -> wave[cell] * wave[cell]).sum()) {
      return Optional.empty();
    }
    double[] power = filters.smoothed(cell -> both[cell] * both[cell]);
    return Optional.of(shapeOf(band, both, cell -> Math.sqrt(Math.abs(power[cell]))));
  }

  private Shape shapeOf(double[] band, double[] waves, IntToDoubleFunction size) {
    double[] skewness = filters.smoothed(cell -> waves[cell] * waves[cell] * waves[cell]);
    Arrays.setAll(
        skewness,
        cell -> {
          double own = size.applyAsDouble(cell);
          return skewness[cell] / (own * own * own);
        });
    return new Shape(band, waves, skewness);
  }

  /** Returns the lattice to assume where the field shows none. */
  Lattice expected() {
    return expected;
  }

  private double outerPower() {
    if (Double.isNaN(outerPower)) {
      outerPower = powerBeyond(OUTER_FROM);
    }
    return outerPower;
  }

  /**
   * Returns the power of the outer rings from a wavenumber on, over that of the first, in the
   * solid.
   */
  double powerBeyond(double k) {
    double[] outer =
        filters.apply(
            spectrum, filters.radial(k2 -> k2 > k * k && k2 < OUTER_TO * OUTER_TO ? 1 : 0));
    return solidCells().mapToDouble(cell -> outer[cell] * outer[cell]).sum()
        / (Double.MIN_NORMAL + solidCells().mapToDouble(cell -> wave[cell] * wave[cell]).sum());
  }

  /** The search is skipped for plain triangles, which are the usual case and must stay quick. */
  LatticeMap lattices() {
    if (lattices == null) {
      BitSet solid = where(this::isSolid);
      lattices =
          solid.isEmpty()
                  || (expected == Lattice.TRIANGULAR
                      && unskewed().isEmpty()
                      && outerPower() < FAINT_OUTER
                      && !isWeaklySkewed())
              ? new LatticeMap(expected)
              : new LatticeMap(filters, spectrum, solid, expected);
    }
    return lattices;
  }

  private boolean isWeaklySkewed() {
    return Math.abs(skewness()) < AMONG_STRIPES;
  }

  /** Returns the solid cells that lie in a wide area with little skewness. */
  private BitSet unskewed() {
    if (unskewed == null) {
      unskewed =
          whereShareExceeds(
              where(cell -> isSolid(cell) && Math.abs(skewnessAt(cell)) < UNSKEWED), MOST);
    }
    return unskewed;
  }

  /** Whether most of the solid is made of atoms, and not of stripes or ripples. */
  boolean isMostlyAtoms() {
    return Math.abs(skewness()) > SKEWED
        || 2 * solidCells().filter(lattices()::needsNoSkewness).count() > solidCells().count();
  }

  /** Whether the solid that lies outside any lattice runs in one direction at each place. */
  boolean runsInStripes() {
    double[] own = shape().wave();
    double[] power = filters.smoothed(cell -> own[cell] * own[cell]);
    FoldField twofold =
        FoldField.of(filters, spectrum, shape().band(), 2, filters.gaussian(Filters.SMOOTHING));
    double aligned =
        solidCells()
            .filter(
                cell ->
                    Math.abs(skewnessAt(cell)) < AMONG_STRIPES && !lattices().needsNoSkewness(cell))
            .mapToDouble(cell -> twofold.sizeAt(cell) / power[cell])
            .average()
            .orElse(0);
    return aligned > ALIGNED;
  }

  /** Returns 1 where atoms are maxima, and −1 where they are minima. */
  double polarity() {
    double skewness = skewness();
    // The skewness of stripes wavers round zero, and would make a movie of them flicker.
    return (Math.abs(skewness) > CLEAR_SKEWNESS ? skewness < 0 : spectrum[0] > 0) ? -1 : 1;
  }

  /** Returns the waves whose peaks are the atoms. A quasicrystal needs its second ring for that. */
  double[] relief() {
    if (relief == null) {
      relief = shape().wave();
      if (lattices().present().contains(Lattice.TWELVEFOLD)) {
        double[] both = filters.apply(spectrum, filters.twelvefoldRing());
        Arrays.setAll(
            both,
            cell ->
                lattices().at(cell) == Lattice.TWELVEFOLD
                    ? wave[cell] + both[cell]
                    : shape().wave()[cell]);
        relief = both;
      }
    }
    return relief;
  }

  /** Whether it is solid, and in stripes or within about a spacing of them. */
  boolean isNearStripes(int cell) {
    if (nearStripes == null) {
      BitSet stripes = new BitSet();
      unskewed().stream().filter(each -> !lattices().needsNoSkewness(each)).forEach(stripes::set);
      nearStripes = whereShareExceeds(stripes, FRINGE);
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
    return Indices.where(wave.length, holds);
  }

  private IntStream solidCells() {
    return IntStream.range(0, wave.length).filter(this::isSolid);
  }

  /** Returns the mean skewness over the solid, or 0 if there is none. */
  double skewness() {
    return solidCells()
        .mapToDouble(cell -> Math.max(-1, Math.min(1, skewnessAt(cell))))
        .average()
        .orElse(0);
  }
}
