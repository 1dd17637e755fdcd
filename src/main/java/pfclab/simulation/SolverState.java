package pfclab.simulation;

import pfclab.scenario.Coefficients;
import pfclab.scenario.Parameter;
import pfclab.scenario.Schedule;
import pfclab.scenario.SchemeName;
import pfclab.stepping.Levels;

/**
 * All that the next step reads. The buffers in {@code levels} are not written while it is in use.
 *
 * @param proposal the controller's wish for the next step, before its bounds
 * @param missedSquare the mean φ² where the last step's guess missed, or 0 if it is not known
 * @param editsApplied how many of the timeline's edits have acted
 */
public record SolverState(
    Levels levels,
    double proposal,
    double missedSquare,
    Schedule schedule,
    SchemeName scheme,
    int editsApplied,
    Restart restart,
    Totals totals) {
  /** The start or the last jump. Uniform steps count from it, so round-off does not build up. */
  public record Restart(double time, long step) {}

  /**
   * The newest level's diagnostics, and what the following rows need.
   *
   * @param coefficients those that the level was solved with
   * @param squaredDualChange ‖φⁿ−φⁿ⁻¹‖²₋₁
   * @param startMean the first level's mass, over the undeformed volume
   * @param startExcess the round-off in the first level's mass
   */
  public record Totals(
      HistoryRow row,
      Coefficients coefficients,
      double squaredDualChange,
      double startMean,
      double startExcess,
      long transforms) {
    public double mean() {
      return coefficients.get(Parameter.MEAN);
    }

    Totals with(Coefficients other) {
      return new Totals(row, other, squaredDualChange, startMean, startExcess, transforms);
    }

    HistoryRow closedRow(double nextRatio) {
      return row.closed(nextRatio, squaredDualChange);
    }
  }

  SolverState with(Levels copies) {
    return new SolverState(
        copies, proposal, missedSquare, schedule, scheme, editsApplied, restart, totals);
  }

  /** How many levels' spectra the next step reads: the scheme's, and one more for its error. */
  public int spectra() {
    return scheme.order() + 1;
  }

  double time() {
    return levels.time();
  }

  HistoryRow row() {
    return totals.row();
  }
}
