package pfclab.benchmarks;

import java.util.Locale;
import java.util.stream.DoubleStream;

/** The middle of several rounds, with their extremes. */
public record Median(double value, double least, double greatest) {
  public static Median of(DoubleStream rounds) {
    double[] sorted = rounds.sorted().toArray();
    return new Median(sorted[sorted.length / 2], sorted[0], sorted[sorted.length - 1]);
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%.2f (%.2f to %.2f)", value, least, greatest);
  }
}
