package pfclab.stepping;

import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import pfclab.spectral.CompensatedSum;

/** Steps that are chosen beforehand, with no cap on their ratios. They count from 1. */
public record TimeMesh(List<Double> steps) {
  public TimeMesh {
    steps = List.copyOf(steps);
    if (steps.isEmpty() || !steps.stream().allMatch(step -> step > 0)) {
      throw new IllegalArgumentException("a mesh needs positive steps");
    }
  }

  public static TimeMesh uniform(double end, int count) {
    return new TimeMesh(Collections.nCopies(count, end / count));
  }

  /** The paper's: τₖ = T·σₖ/Σσ, with each σ uniform in (0, 1). */
  public static TimeMesh random(double end, int count, RandomGenerator random) {
    double[] draws = random.doubles(count).map(draw -> 1 - draw).toArray();
    double total = CompensatedSum.of(draws);
    return new TimeMesh(DoubleStream.of(draws).mapToObj(draw -> end * draw / total).toList());
  }

  public int count() {
    return steps.size();
  }

  public double step(int n) {
    return steps.get(n - 1);
  }

  /** rₙ = τₙ/τₙ₋₁, with r₁ = 0. */
  public double ratio(int n) {
    return n == 1 ? 0 : step(n) / step(n - 1);
  }

  public DoubleStream ratios() {
    return IntStream.rangeClosed(1, count()).mapToDouble(this::ratio);
  }
}
