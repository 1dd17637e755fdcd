package pfclab.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import pfclab.spectral.Grid;

/**
 * Numbers the grains of one run, in the same way for every chart and table. These sample a run at
 * different times, so the grains are followed only through the {@link #keyTimes}, which all of them
 * sample too. Any other sample takes its numbers from the key samples on either side.
 */
public final class GrainNumbers {
  private static final double SHORTEST_INTERVAL = 8;

  /** Later on there are this many key times for each doubling of the time. */
  private static final int KEYS_PER_DOUBLING = 16;

  private final GrainTracker tracker = new GrainTracker(0);
  private final UnaryOperator<SampledGrain> kept;
  private final NavigableMap<Double, List<SampledGrain>> settled = new TreeMap<>();
  private final NavigableMap<Double, List<SampledGrain>> sinceTheKey = new TreeMap<>();
  private double nextKey;

  /** {@code kept} gives what to keep of a grain once it has its number. */
  GrainNumbers(UnaryOperator<SampledGrain> kept) {
    this.kept = kept;
  }

  /** The times up to {@code last} at which grains are numbered. A line has none. */
  public static List<Double> keyTimes(Grid grid, double last) {
    return DoubleStream.iterate(
            0, time -> time <= last && grid.dimension() > 1, GrainNumbers::keyAfter)
        .boxed()
        .toList();
  }

  private static double keyAfter(double time) {
    double interval =
        Math.max(SHORTEST_INTERVAL, Math.scalb(1.0, Math.getExponent(time)) / KEYS_PER_DOUBLING);
    return (Math.floor(time / interval) + 1) * interval;
  }

  /**
   * Takes the next sample in time. If a key time was missed, the first sample after it stands in.
   */
  void add(double time, List<SampledGrain> found) {
    if (time < nextKey) {
      sinceTheKey.put(time, found);
      return;
    }
    nextKey = keyAfter(time);
    List<SampledGrain> before = tracker.known();
    List<SampledGrain> numbered = tracker.number(found);
    List<SampledGrain> onEitherSide = Stream.concat(before.stream(), numbered.stream()).toList();
    sinceTheKey.forEach((at, grains) -> settle(at, GrainTracker.recognise(grains, onEitherSide)));
    sinceTheKey.clear();
    settle(time, numbered);
  }

  private void settle(double time, List<SampledGrain> grains) {
    settled.put(
        time,
        grains.stream().map(grain -> grain.isNumbered() ? kept.apply(grain) : grain).toList());
  }

  /** The grains of each sample, by its time. Those that no key sample saw take the last numbers. */
  Map<Double, List<SampledGrain>> byTime() {
    NavigableMap<Double, List<SampledGrain>> all = new TreeMap<>(settled);
    sinceTheKey.forEach(
        (at, grains) -> all.put(at, GrainTracker.recognise(grains, tracker.known())));
    // Going backwards gives the newest grains the numbers that the next key time is likely to give.
    GrainTracker ofTheRest = new GrainTracker(tracker.lastNumber());
    Map<Double, List<SampledGrain>> numbered = new HashMap<>();
    all.descendingMap()
        .forEach(
            (time, grains) -> {
              Iterator<SampledGrain> rest =
                  ofTheRest
                      .number(grains.stream().filter(grain -> !grain.isNumbered()).toList())
                      .iterator();
              List<SampledGrain> whole = new ArrayList<>();
              grains.forEach(grain -> whole.add(grain.isNumbered() ? grain : rest.next()));
              numbered.put(time, List.copyOf(whole));
            });
    return numbered;
  }
}
