package pfclab.simulation;

import java.util.function.ToDoubleFunction;
import pfclab.stepping.Guarantee;
import pfclab.stepping.ModifiedEnergy;

/**
 * The diagnostics of one time level.
 *
 * @param modifiedEnergy 𝓔, or NaN until the next step is known
 */
public record HistoryRow(
    long step,
    double time,
    double epsilon,
    double energy,
    double modifiedEnergy,
    Mass mass,
    StepReport report,
    Guarantee guarantee) {
  /**
   * ∫φ and its account.
   *
   * @param added what edits have added since the start
   * @param drift what neither the start nor the edits explain
   * @param volumeRatio the deformed box over the undeformed one
   */
  public record Mass(double total, double added, double drift, double volumeRatio) {
    public Mass(double total, double added, double drift) {
      this(total, added, drift, 1);
    }
  }

  public boolean isStep() {
    return report.tau() > 0;
  }

  /** A number of the step that led here, or NaN at the start and at a jump. */
  public double ofStep(ToDoubleFunction<StepReport> value) {
    return isStep() ? value.applyAsDouble(report) : Double.NaN;
  }

  /**
   * Completes the row, once the next step is known.
   *
   * @param nextRatio 0 if a jump comes next
   */
  HistoryRow closed(double nextRatio, double squaredDualChange) {
    double modified = ModifiedEnergy.of(energy, report.tau(), nextRatio, squaredDualChange);
    Guarantee verdict =
        guarantee == Guarantee.DOES_NOT_APPLY
            ? guarantee
            : Guarantee.of(epsilon, report.tau(), report.ratio(), nextRatio);
    return new HistoryRow(step, time, epsilon, energy, modified, mass, report, verdict);
  }
}
