package pfclab.analysis;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Finds a quantile from a histogram, in one pass. It reads every value, since a sample of the cells
 * would make the result depend on where the box begins.
 */
final class Quantile {
  /** A bin is a float without this many of its last bits, so it is at most 0.8% wide. */
  private static final int DROPPED_BITS = 16;

  private Quantile() {}

  /** The size that this share of the values' sizes lie below, or 0 if there are no values. */
  static double of(DoubleStream values, double share) {
    int[] counts = new int[(Integer.MAX_VALUE >> DROPPED_BITS) + 1];
    values.forEach(
        value -> counts[Float.floatToIntBits((float) Math.abs(value)) >> DROPPED_BITS]++);
    double left = share * IntStream.of(counts).sum();
    for (int bin = 0; bin < counts.length; left -= counts[bin++]) {
      if (left < counts[bin]) {
        return startOf(bin) + left / counts[bin] * (startOf(bin + 1) - startOf(bin));
      }
    }
    return 0;
  }

  private static double startOf(int bin) {
    return Float.intBitsToFloat(bin << DROPPED_BITS);
  }
}
