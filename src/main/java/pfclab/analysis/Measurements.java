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
        .mapToObj(i -> samples.get(i).with(Series.FRONT_SPEED, frontSpeed(i)))
        .map(sample -> sample.with(Objects.requireNonNull(grains.get(sample.time()))))
        .toList();
  }

  /** The rate at which the solid's area grows, over the length of its edge. */
  private double frontSpeed(int index) {
    CrystalStats before = neighbour(index, -1);
    CrystalStats after = neighbour(index, 1);
    double interval = after.time() - before.time();
    // The mean of the two edges is exact for a disk that grows at any pace.
    double edge = (before.front().outline().edge() + after.front().outline().edge()) / 2;
    double swelling = Math.sqrt(swelling(before, after));
    double grown =
        after.front().outline().area() / swelling - before.front().outline().area() * swelling;
    return interval > 0 ? grown / (interval * edge) : Double.NaN;
  }

  /**
   * The factor by which a deformation alone has changed the solid's area, which is no growth. The
   * liquid takes more than its share of a stretch, so the atoms tell it better than the box does.
   */
  private static double swelling(CrystalStats before, CrystalStats after) {
    double ofTheBox = after.deformation().volumeRatio() / before.deformation().volumeRatio();
    double ofAnAtom = after.front().atomArea() / before.front().atomArea();
    return Double.isNaN(ofAnAtom) || after.deformation().equals(before.deformation())
        ? ofTheBox
        : ofAnAtom;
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
