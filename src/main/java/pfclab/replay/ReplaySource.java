package pfclab.replay;

import java.util.List;
import pfclab.document.Document;
import pfclab.simulation.Checkpoint;
import pfclab.storage.runs.HistoryLog;
import pfclab.storage.runs.Past;
import pfclab.storage.runs.Source;

/**
 * A run to be filmed, with what is already computed of it. That saves time and changes no pixel.
 *
 * @param history the run's first rows, which include all those before any of the checkpoints
 */
public record ReplaySource(Document document, HistoryLog history, List<Checkpoint> checkpoints) {
  public static ReplaySource of(Source source) {
    return new ReplaySource(
        source.document(),
        source.past().map(Past::history).orElseGet(HistoryLog::new),
        source.past().map(Past::state).stream().toList());
  }

  /** Without the runs that it is compared with. */
  public ReplaySource alone() {
    return new ReplaySource(document.withVariants(List.of()), history, checkpoints);
  }
}
