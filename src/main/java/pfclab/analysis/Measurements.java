package pfclab.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Takes one run's samples in order of time, and adds what needs several: grains' numbers and the
 * front speed.
 */
public final class Measurements {
  /** A front is timed from at least this long before a sample to this long after it. */
  public static final double HALF_INTERVAL = 2;

  private final GrainNumbers numbers;
  private final List<CrystalStats> samples = new ArrayList<>();

  /** Measures for a table, which may be long, so its grains cannot be found by their places. */
  public Measurements() {
    this(SampledGrain::withoutFootprint);
  }

  private Measurements(UnaryOperator<SampledGrain> kept) {
    numbers = new GrainNumbers(kept);
  }

  /** Completes a whole list of samples, and the runs that are compared in it. */
  public static List<CrystalStats> completed(List<CrystalStats> all) {
    int count = all.stream().mapToInt(sample -> sample.runs().size()).min().orElse(0);
    List<List<CrystalStats>> runs = new ArrayList<>();
    for (int run = 0; run < count; run++) {
      Measurements own = new Measurements(UnaryOperator.identity());
      for (CrystalStats sample : all) {
        own.add(sample.runs().get(run));
      }
      runs.add(own.all());
    }
    return IntStream.range(0, all.size())
        .mapToObj(
            i ->
                runs.get(0)
                    .get(i)
                    .comparedWith(runs.stream().skip(1).map(run -> run.get(i)).toList()))
        .toList();
  }

  public void add(CrystalStats sample) {
    numbers.add(sample.time(), sample.grains());
    samples.add(sample.with(List.of()));
  }

  /** Takes the grains at one of the {@link GrainNumbers#keyTimes} that is not itself a sample. */
  public void addKey(double time, List<SampledGrain> grains) {
    numbers.add(time, grains);
  }

  public List<CrystalStats> all() {
    Map<Double, List<SampledGrain>> grains = numbers.byTime();
    return IntStream.range(0, samples.size())
        .mapToObj(this::withRates)
        .map(sample -> sample.with(Objects.requireNonNull(grains.get(sample.time()))))
        .toList();
  }

  /** Returns a sample with the series that are rates of change. */
  private CrystalStats withRates(int index) {
    return samples
        .get(index)
        .with(Series.allOf(new Interval(neighbour(index, -1), neighbour(index, 1)), needs -> true));
  }

  /** The first sample that is far enough in one direction, or the last that has the same front. */
  private CrystalStats neighbour(int index, int direction) {
    CrystalStats own = samples.get(index);
    CrystalStats furthest = own;
    for (int i = index + direction;
        i >= 0
            && i < samples.size()
            && Math.abs(furthest.time() - own.time()) < HALF_INTERVAL
            && own.front().continues(samples.get(i).front());
        i += direction) {
      furthest = samples.get(i);
    }
    return furthest;
  }
}
