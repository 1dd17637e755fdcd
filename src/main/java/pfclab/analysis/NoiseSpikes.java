package pfclab.analysis;

import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import pfclab.scenario.Patch;
import pfclab.scenario.Scenario;
import pfclab.simulation.HistoryRow;

/** Noise makes a spike of energy, far above all that growth releases. */
public final class NoiseSpikes {
  private static final double DURATION = 1;

  private NoiseSpikes() {}

  /** The rows that are not just after the start, or just after a patch of noise. */
  public static List<HistoryRow> leftOut(List<HistoryRow> rows, Scenario scenario) {
    NavigableSet<Double> spikes = new TreeSet<>(Set.of(0.0));
    scenario.timeline().patches().stream()
        .filter(patch -> patch.kind() == Patch.Kind.NOISE)
        .forEach(patch -> spikes.add(patch.at()));
    return rows.stream()
        .filter(row -> row.time() - Objects.requireNonNull(spikes.floor(row.time())) >= DURATION)
        .toList();
  }
}
