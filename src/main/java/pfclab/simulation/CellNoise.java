package pfclab.simulation;

/**
 * Random numbers that depend only on the random seed, a patch's id and the cell, so that changing
 * one patch redraws no other. The scenario manual gives the formula; it must never change.
 */
final class CellNoise {
  /** The id of the noise that covers the whole start. */
  static final int BACKGROUND = 0;

  /** The id of the thermal noise. */
  static final int THERMAL = -1;

  private final long stream;

  CellNoise(long randomSeed, int id) {
    stream = streamOf(randomSeed, id);
  }

  static long streamOf(long randomSeed, int id) {
    return splitMix(splitMix(randomSeed, 0), id);
  }

  /** Uniform in [−1, 1). */
  double at(int cell) {
    return uniform(stream, cell);
  }

  static double uniform(long seed, long index) {
    return (splitMix(seed, index) >>> 11) * 0x1p-52 - 1;
  }

  /** Output number {@code index} of SplitMix64 (Steele, Lea and Flood), started from a seed. */
  static long splitMix(long seed, long index) {
    long z = seed + (index + 1) * 0x9E3779B97F4A7C15L;
    z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }
}
