package pfclab.benchmarks;

import java.util.Locale;
import java.util.Set;
import pfclab.model.Conditions;
import pfclab.model.LikelyCrystals;
import pfclab.model.Material;
import pfclab.model.PhaseMap;
import pfclab.model.Theory;

/** Times the phase diagram from a cold start, in the order in which the window needs its parts. */
public final class TheoryTimings {
  private static final int FRAMES = 100;

  private TheoryTimings() {}

  public static void main(String[] arguments) {
    for (int dimension = 2; dimension <= 3; dimension++) {
      Conditions point = new Conditions(Material.PAPER, dimension, 0.3, 0, 0.35);
      time(point, "the first frame's rough diagram", () -> LikelyCrystals.at(point, Set.of()));
      time(point, "the present ε", () -> Theory.at(point));
      time(point, "the draft", () -> PhaseMap.draft(point));
      time(point, "the whole diagram", () -> PhaseMap.finished(point));
      time(
          point,
          FRAMES + " frames of a ramp",
          () -> {
            for (int frame = 1; frame <= FRAMES; frame++) {
              LikelyCrystals.at(point.withEpsilon(0.3 + 0.1 * frame / FRAMES), Set.of());
            }
          });
    }
  }

  private static void time(Conditions point, String what, Runnable work) {
    long start = System.nanoTime();
    work.run();
    System.out.printf(
        Locale.ROOT,
        "%dD, %s: %.2f s%n",
        point.dimension(),
        what,
        (System.nanoTime() - start) / 1e9);
  }
}
