package pfclab.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Takes one run's samples in order of time, and adds what needs several: grains' numbers and the
 * front speed.
 */
public final class Measurements {
  /** A front is timed from at least this long before a sample to this long after it. */
  public static final double HALF_INTERVAL = 2;

  private final GrainTracker tracker = new GrainTracker();
  private final List<CrystalStats> samples = new ArrayList<>();

  /** The same for a whole list, and for the runs that are compared in it. */
  public static List<CrystalStats> completed(List<CrystalStats> all) {
    int count = all.stream().mapToInt(sample -> sample.runs().size()).min().orElse(0);
    List<List<CrystalStats>> runs = new ArrayList<>();
    for (int run = 0; run < count; run++) {
      Measurements own = new Measurements();
      for (CrystalStats sample : all) {
        own.add(sample.runs().get(run), UnaryOperator.identity());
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

  /** For a table, which may be long. Its grains can then no longer be found by their places. */
  public void add(CrystalStats sample) {
    add(sample, SampledGrain::withoutFootprint);
  }

  private void add(CrystalStats sample, UnaryOperator<SampledGrain> kept) {
    samples.add(sample.with(tracker.number(sample.grains()).stream().map(kept).toList()));
  }

  public List<CrystalStats> all() {
    return IntStream.range(0, samples.size())
        .mapToObj(i -> samples.get(i).with(Series.FRONT_SPEED, frontSpeed(i)))
        .toList();
  }

  /** The rate at which the solid's area grows, over the length of its edge. */
  private double frontSpeed(int index) {
    CrystalStats before = neighbour(index, -1);
    CrystalStats after = neighbour(index, 1);
    double interval = after.time() - before.time();
    // The mean of the two edges is exact for a disk that grows at any pace.
    double edge = (before.front().outline().edge() + after.front().outline().edge()) / 2;
    return interval > 0
        ? (after.front().outline().area() - before.front().outline().area()) / (interval * edge)
        : Double.NaN;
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
