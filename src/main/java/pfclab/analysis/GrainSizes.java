package pfclab.analysis;

import java.util.Map;
import java.util.stream.Collectors;

/**
 * A histogram of one sample's grains. Grains grow many times over in a run, so each bin is √2 times
 * as wide as the last, and all samples share the same bins.
 *
 * @param counts the number of grains in each bin that has any
 */
public record GrainSizes(Map<Integer, Long> counts) {
  private static final int BINS_PER_DOUBLING = 2;

  public static GrainSizes of(CrystalStats sample) {
    return new GrainSizes(
        sample.grains().stream()
            .collect(
                Collectors.groupingBy(
                    grain -> binOf(Math.max(1, grain.area())), Collectors.counting())));
  }

  public static int binOf(double size) {
    return (int) Math.floor(BINS_PER_DOUBLING * Math.log(size) / Math.log(2));
  }

  /** Returns the area, or the volume, at which a bin begins. */
  public static double startOf(int bin) {
    return Math.pow(2, (double) bin / BINS_PER_DOUBLING);
  }

  public long countIn(int bin) {
    return counts.getOrDefault(bin, 0L);
  }

  long tallest() {
    return counts.values().stream().reduce(0L, Math::max);
  }
}
