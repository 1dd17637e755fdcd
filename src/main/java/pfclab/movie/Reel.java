package pfclab.movie;

import java.util.List;
import pfclab.simulation.Checkpoint;
import pfclab.storage.Document;
import pfclab.storage.runs.HistoryLog;
import pfclab.storage.runs.Past;
import pfclab.storage.runs.Source;

/**
 * A run to be filmed, with what is already computed of it. That saves time and changes no pixel.
 *
 * @param history the run's first rows, which include all those before any of the checkpoints
 */
public record Reel(Document document, HistoryLog history, List<Checkpoint> checkpoints) {
  public static Reel of(Source source) {
    return new Reel(
        source.document(),
        source.past().map(Past::history).orElseGet(HistoryLog::new),
        source.past().map(Past::state).stream().toList());
  }

  /** Without the runs that it is compared with. */
  public Reel alone() {
    return new Reel(document.withVariants(List.of()), history, checkpoints);
  }
}
