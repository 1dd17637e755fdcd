package pfclab.render;

import org.jspecify.annotations.Nullable;
import pfclab.analysis.FieldAnalysis;
import pfclab.analysis.Filters;
import pfclab.analysis.Tally;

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

  public Tally tally(Snapshot snapshot) {
    return Tally.of(snapshot.time(), of(snapshot).crystal());
  }
}
