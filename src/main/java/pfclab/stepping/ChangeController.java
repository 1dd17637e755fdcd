package pfclab.stepping;

import pfclab.model.Integrals;

/**
 * The paper's Algorithm 1. It keeps a step whose relative change e is under the tolerance, or that
 * is no longer than τ_min. The next trial is τ_ada = min(maxRatio, safety·√(tolerance/e))·τ.
 */
public record ChangeController(
    double tolerance, double tauMin, double tauMax, double safety, double maxRatio)
    implements StepController {
  /** With a safety of 1, retries would approach the tolerance for ever and not pass it. */
  private static final double LARGEST_RETRY = 0.99;

  /** e = ‖φⁿ−φⁿ⁻¹‖ / ‖φⁿ‖. A field too faint for its squares to be represented is at rest. */
  public static double relativeChange(Integrals of) {
    return of.squares() < Double.MIN_NORMAL ? 0 : Math.sqrt(of.squaredChange() / of.squares());
  }

  @Override
  public Verdict judge(double tau, Trial trial) {
    return judge(tau, relativeChange(trial.integrals()));
  }

  Verdict judge(double tau, double change) {
    double ratio = Math.min(maxRatio, safety * Math.sqrt(tolerance / change));
    if (change < tolerance) {
      return new Verdict(true, ratio * tau);
    }
    if (tau <= tauMin) {
      return new Verdict(true, tauMin);
    }
    return new Verdict(false, Math.max(tauMin, Math.min(ratio, LARGEST_RETRY) * tau));
  }
}
