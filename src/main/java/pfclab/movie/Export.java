package pfclab.movie;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import pfclab.document.Document;
import pfclab.replay.ProgressMonitor;
import pfclab.replay.ReplaySource;
import pfclab.simulation.MemoryBudget;
import pfclab.spectral.Grid;

/** A movie or a still that has been asked for. Making one checks its options. */
public interface Export {
  /** What the user should know of how the request will be met for this document. */
  List<String> notes(Document document);

  /** Refuses what would not fit in memory beside a run on this grid. */
  void checkMemory(MemoryBudget budget, Grid grid);

  /** Makes the folder that the target is in, and throws if the target could not be written. */
  void prepare(Path target) throws IOException;

  /** The times that it goes to directly, in order. A known state just before one saves solving. */
  List<Double> anchors();

  void write(ReplaySource replay, Path target, ProgressMonitor monitor) throws IOException;
}
