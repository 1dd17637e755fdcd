package pfclab.simulation;

import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import pfclab.spectral.Grid;

/**
 * The modes of a half-spectrum that lie within some |k|, and a Gaussian draw for each at every
 * whole time.
 */
final class NoiseModes {
  /**
   * The draws that are kept take at most this much for each cell, unless that is under four of
   * them.
   */
  private static final int CACHED_BYTES_PER_CELL = 24;

  /** The bits of a mode's key for each axis. */
  private static final int BITS = 21;

  private final long stream;
  private final int[] places;
  private final int[][] indices;
  private final int mostCached;
  private final NavigableMap<Long, float[]> cached = new TreeMap<>();

  NoiseModes(Grid grid, double reach, long randomSeed) {
    stream = CellNoise.streamOf(randomSeed, CellNoise.THERMAL);
    places = IntStream.range(1, grid.modes()).filter(mode -> isWithin(reach, grid, mode)).toArray();
    indices =
        IntStream.range(0, 3)
            .mapToObj(axis -> IntStream.of(places).map(mode -> indexOf(grid, mode, axis)).toArray())
            .toArray(int[][]::new);
    mostCached =
        (int)
            Math.max(
                4,
                Math.min(
                    64,
                    (long) CACHED_BYTES_PER_CELL
                        * grid.cells()
                        / (2L * Float.BYTES * Math.max(1, places.length))));
  }

  private static int indexOf(Grid grid, int mode, int axis) {
    int index =
        switch (axis) {
          case 0 -> mode / (grid.count(1) * grid.count(2));
          case 1 -> mode % grid.count(1);
          default -> mode / grid.count(1) % grid.count(2);
        };
    return 2 * index > grid.count(axis) ? index - grid.count(axis) : index;
  }

  /** The highest mode along an axis has no sign, and would not be the same on a finer grid. */
  private static boolean isWithin(double reach, Grid grid, int mode) {
    double k2 = 0;
    for (int axis = 0; axis < grid.dimension(); axis++) {
      int index = indexOf(grid, mode, axis);
      double k = 2 * index == grid.count(axis) ? reach : 2 * Math.PI * index / grid.length(axis);
      k2 += k * k;
    }
    return k2 < reach * reach;
  }

  /** Where each mode is in the half-spectrum. */
  int[] places() {
    return places;
  }

  /** |k| of one of them, in a box that may be deformed. */
  double wavenumber(int mode, double[] unit, double shear) {
    double kx = unit[0] * indices[0][mode];
    double ky = unit[1] * indices[1][mode] - shear * kx;
    double kz = unit[2] * indices[2][mode];
    return Math.sqrt(kx * kx + ky * ky + kz * kz);
  }

  /**
   * A real and an imaginary part for each mode, of unit variance. They depend only on the random
   * seed, the time and the mode's indices.
   */
  float[] drawsAt(long time) {
    float[] draws = cached.get(time);
    if (draws == null) {
      draws =
          cached.size() < mostCached
              ? new float[2 * places.length]
              : (time < cached.firstKey() ? cached.pollLastEntry() : cached.pollFirstEntry())
                  .getValue();
      long seed = CellNoise.splitMix(stream, time);
      for (int mode = 0; mode < places.length; mode++) {
        draw(seed, mode, draws);
      }
      cached.put(time, draws);
    }
    return draws;
  }

  /**
   * By Marsaglia's polar method. A mode and its mirror image get conjugate values, as in a real
   * field.
   */
  private void draw(long seed, int mode, float[] draws) {
    long key =
        ((long) indices[0][mode] << (2 * BITS))
            + ((long) indices[1][mode] << BITS)
            + indices[2][mode];
    long own = CellNoise.splitMix(seed, Math.abs(key));
    for (int attempt = 0; ; attempt += 2) {
      double u = CellNoise.uniform(own, attempt);
      double v = CellNoise.uniform(own, attempt + 1L);
      double square = u * u + v * v;
      if (square < 1 && square > 0) {
        double scale = Math.sqrt(-2 * StrictMath.log(square) / square);
        draws[2 * mode] = (float) (scale * u);
        draws[2 * mode + 1] = (float) (scale * v * Long.signum(key));
        return;
      }
    }
  }
}
