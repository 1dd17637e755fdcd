package pfclab.stepping;

/**
 * Keeps a step whose estimated error is within the allowed one, or that is no longer than τ_min. An
 * estimate in proportion to τᵖ makes the next trial safety·(allowed/estimate)^(1/p) times as long.
 */
public record ErrorController(
    double error, double tauMin, double tauMax, double safety, double maxRatio)
    implements StepController {
  /**
   * The estimate of a step that was far too long says little, so a retry is at least this share.
   */
  private static final double SHORTEST_RETRY = 0.05;

  private static final double LONGEST_RETRY = 0.9;

  @Override
  public Verdict judge(double tau, Trial trial) {
    double ratio = safety * StrictMath.pow(error / trial.error(), 1.0 / trial.errorPower());
    if (trial.error() <= error) {
      return new Verdict(true, Math.min(maxRatio, ratio) * tau);
    }
    if (tau <= tauMin) {
      return new Verdict(true, tauMin);
    }
    return new Verdict(
        false, Math.max(tauMin, Math.max(SHORTEST_RETRY, Math.min(LONGEST_RETRY, ratio)) * tau));
  }
}
