package pfclab.analysis;

import org.jspecify.annotations.Nullable;
import pfclab.simulation.Snapshot;

/** Analyses snapshots of planes, and none twice in a row. It serves one thread at a time. */
public final class Analyser {
  private @Nullable Filters filters;
  private @Nullable FieldAnalysis latest;
  private @Nullable Object latestOf;

  /** Valid until the snapshot is filled again. */
  public FieldAnalysis of(Snapshot snapshot) {
    if (filters == null || !filters.grid().equals(snapshot.grid())) {
      filters = new Filters(snapshot.grid());
    }
    if (latest == null || !snapshot.filling().equals(latestOf)) {
      latest = new FieldAnalysis(filters, snapshot.values());
      latestOf = snapshot.filling();
    }
    return latest;
  }

  public CrystalStats stats(Snapshot snapshot) {
    return CrystalStats.of(snapshot.time(), of(snapshot).crystal());
  }
}
