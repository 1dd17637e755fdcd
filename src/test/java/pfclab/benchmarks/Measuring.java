package pfclab.benchmarks;

import java.lang.ref.Reference;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import pfclab.Fixtures;
import pfclab.analysis.Analyser;
import pfclab.analysis.FieldAnalysis;
import pfclab.replay.TimeLeft;
import pfclab.scenario.Scenario;
import pfclab.scenario.StepChoice;
import pfclab.simulation.MemoryBudget;
import pfclab.simulation.Snapshot;
import pfclab.spectral.Field;

/** The time and the memory that one sample of a polycrystal takes, as its area grows. */
public final class Measuring {
  private static final int ROUNDS = 7;

  private Measuring() {}

  public static void main(String[] arguments) {
    Scenario grown =
        StepChoice.FAST.applyTo(Fixtures.preset("three-grains", "stepping.end=500").scenario());
    Field tile = Fixtures.runToEnd(grown).field();
    Snapshot small = tiled(tile, 1);
    Snapshot large = tiled(tile, 4);
    Analyser ofSmall = new Analyser();
    Analyser ofLarge = new Analyser();
    System.out.println(
        "Time per point, 1024² over 256²: "
            + Median.of(
                IntStream.range(0, ROUNDS)
                    .mapToDouble(
                        round -> seconds(ofLarge, large, 1) / seconds(ofSmall, small, 16))));
    ofLarge.release();
    long before = heapInUse();
    FieldAnalysis analysis = ofLarge.of(large);
    List<Object> held = List.of(analysis.crystal(), analysis.orientation());
    long bytes;
    try {
      bytes = heapInUse() - before;
    } finally {
      Reference.reachabilityFence(held);
    }
    System.out.printf(
        Locale.ROOT,
        "The analysis of 1024² holds %d MB, and is allowed %d MB%n",
        bytes >> 20,
        MemoryBudget.Analysis.LAYERS.bytesFor(large.grid()) >> 20);
  }

  private static Snapshot tiled(Field tile, int copies) {
    int side = tile.grid().count(0);
    int whole = copies * side;
    return Snapshot.of(
        Field.filledBy(
            Fixtures.square(whole),
            values ->
                Arrays.setAll(values, cell -> tile.get(cell / whole % side * side + cell % side))),
        0,
        0.25);
  }

  private static double seconds(Analyser analyser, Snapshot snapshot, int repeats) {
    double start = TimeLeft.now();
    for (int i = 0; i < repeats; i++) {
      analyser.stats(snapshot);
    }
    return TimeLeft.now() - start;
  }

  static long heapInUse() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
