package pfclab.analysis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import pfclab.model.Lattice;
import pfclab.spectral.Grid;

/**
 * The lattice that the waves suggest at each cell of a plane, before any atom is found. Squares
 * have a four-fold direction and no two-fold one, where stripes have both. A quasicrystal has a
 * twelve-fold direction, and neither a four-fold nor a six-fold one.
 */
final class LatticeMap {
  /** Directions are averaged over a Gaussian this wide, which evens out a quasicrystal's tiles. */
  static final double SMOOTHING = 6;

  /** A lattice's own direction exceeds its rivals' by this share of the waves' power. */
  private static final double CLEAR = 0.55;

  /**
   * A lattice must be clear over this area, and this share of the solid, to be more than chance.
   */
  private static final double LEAST_AREA = 200;

  private static final double LEAST_SHARE = 0.03;

  /**
   * Triangles look twelve-fold where grains that are 30° apart meet. A quasicrystal also has a
   * second ring, with more than this share of the first one's power.
   */
  private static final double SECOND_RING = 0.25;

  /** The smoothed share of clear cells is above this as far as the edge of their grain. */
  private static final double NEAR = 0.05;

  /** For each lattice that is present, the cells in and round it. No cell is in two. */
  private final Map<Lattice, BitSet> cells = new EnumMap<>(Lattice.class);

  private final Lattice main;

  /** Makes the map of a field that shows no sign of any lattice but this one. */
  LatticeMap(Lattice only) {
    main = only;
  }

  LatticeMap(Filters filters, double[] spectrum, BitSet solid, Lattice expected) {
    Map<Lattice, BitSet> clear = clearCells(filters, spectrum, solid);
    clear
        .entrySet()
        .removeIf(
            each -> isByChance(each.getValue().cardinality(), solid.cardinality(), filters.grid()));
    main =
        clear.entrySet().stream()
            .max(Comparator.comparingInt(each -> each.getValue().cardinality()))
            .map(Map.Entry::getKey)
            .orElse(expected);
    double[] best = new double[filters.grid().cells()];
    Arrays.fill(best, NEAR);
    clear.forEach(
        (lattice, sure) -> {
          double[] share =
              filters.smoothed(cell -> sure.get(cell) ? 1 : 0, filters.gaussian(SMOOTHING));
          BitSet own = Indices.where(best.length, cell -> share[cell] > best[cell]);
          own.stream().forEach(cell -> best[cell] = share[cell]);
          cells.values().forEach(others -> others.andNot(own));
          cells.put(lattice, own);
        });
  }

  private static boolean isByChance(int clear, int solid, Grid grid) {
    return clear * grid.cellVolume() < LEAST_AREA || clear < LEAST_SHARE * solid;
  }

  private static Map<Lattice, BitSet> clearCells(Filters filters, double[] spectrum, BitSet solid) {
    double[] band = filters.firstRing();
    double[] smoothing = filters.gaussian(SMOOTHING);
    double[] wave = filters.apply(spectrum, band);
    double[] power = filters.smoothed(cell -> wave[cell] * wave[cell], smoothing);
    IntFunction<float[]> share =
        fold -> {
          FoldField field = FoldField.of(filters, spectrum, band, fold, smoothing);
          float[] shares = new float[power.length];
          solid.stream().forEach(cell -> shares[cell] = (float) (field.sizeAt(cell) / power[cell]));
          return shares;
        };
    float[] two = share.apply(2);
    float[] four = share.apply(4);
    float[] six = share.apply(6);
    Map<Lattice, BitSet> clear = new EnumMap<>(Lattice.class);
    clear.put(
        Lattice.TRIANGULAR, Indices.where(power.length, cell -> six[cell] - two[cell] > CLEAR));
    clear.put(Lattice.SQUARE, Indices.where(power.length, cell -> four[cell] - two[cell] > CLEAR));
    double[] outer = filters.apply(spectrum, filters.twelvefoldRing());
    double[] outerPower = filters.smoothed(cell -> outer[cell] * outer[cell], smoothing);
    BitSet twelvefold =
        Indices.where(
            power.length, cell -> solid.get(cell) && outerPower[cell] > SECOND_RING * power[cell]);
    if (!twelvefold.isEmpty()) {
      float[] twelve = share.apply(12);
      twelvefold.and(
          Indices.where(
              power.length, cell -> twelve[cell] - Math.max(four[cell], six[cell]) > CLEAR));
    }
    clear.put(Lattice.TWELVEFOLD, twelvefold);
    return clear;
  }

  /** Returns the lattices that {@link #at} may give, in their usual order. */
  Set<Lattice> present() {
    Set<Lattice> present = EnumSet.of(main);
    present.addAll(cells.keySet());
    return present;
  }

  /** Returns the lattice at a cell. Far from any clear one, it is the commonest. */
  Lattice at(int cell) {
    if (cells.size() > 1) {
      for (Map.Entry<Lattice, BitSet> each : cells.entrySet()) {
        if (each.getValue().get(cell)) {
          return each.getKey();
        }
      }
    }
    return main;
  }

  /** Whether a cell is in a lattice that skewness cannot tell from stripes, as it can triangles. */
  boolean needsNoSkewness(int cell) {
    Lattice lattice = at(cell);
    BitSet own = cells.get(lattice);
    return lattice != Lattice.TRIANGULAR && own != null && own.get(cell);
  }
}
