package pfclab.storage.runs;

import java.util.List;
import pfclab.simulation.Checkpoint;
import pfclab.simulation.Preview;
import pfclab.simulation.Simulation;

/**
 * What has been computed of a run.
 *
 * @param state the furthest one that was kept
 * @param history every final row: those before the state, and perhaps some after it
 * @param shown the time on screen
 * @param reached the latest time that has been on screen
 */
public record Past(
    Checkpoint state, HistoryLog history, List<Preview> previews, double shown, double reached) {
  /** Whether other arithmetic made it, so that recomputing it would give other bits. */
  public boolean isOfAnotherRevision() {
    return state.moment().revision() != Simulation.REVISION;
  }
}
