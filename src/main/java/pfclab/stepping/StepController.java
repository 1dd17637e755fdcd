package pfclab.stepping;

/** Chooses each step, and alone decides whether to keep it. */
public sealed interface StepController {
  /**
   * What to do with a converged trial.
   *
   * @param tau the proposal for the next step if this one is accepted, or else the step to retry
   */
  record Verdict(boolean accepted, double tau) {}

  /**
   * The step to try first.
   *
   * @param proposal from the last verdict; 0 at the start
   * @param previousTau 0 at the start and after a jump
   */
  double firstTrial(double proposal, double previousTau);

  Verdict judge(double tau, double change);

  /** How often a trial that does not converge may be halved. */
  int maxHalvings();

  /** Equal steps. */
  record Uniform(double tau) implements StepController {
    @Override
    public double firstTrial(double proposal, double previousTau) {
      return tau;
    }

    @Override
    public Verdict judge(double step, double change) {
      return new Verdict(true, tau);
    }

    @Override
    public int maxHalvings() {
      return 0;
    }
  }

  /** The paper's Algorithm 1, with τ_ada = min(maxRatio, safety·√(tolerance/e))·τ. */
  record Adaptive(double tolerance, double tauMin, double tauMax, double safety, double maxRatio)
      implements StepController {
    /** With a safety of 1, retries would approach the tolerance for ever and not pass it. */
    private static final double LARGEST_RETRY = 0.99;

    @Override
    public double firstTrial(double proposal, double previousTau) {
      double bounded = Math.min(tauMax, Math.max(tauMin, proposal));
      return previousTau > 0 ? Math.min(bounded, maxRatio * previousTau) : bounded;
    }

    @Override
    public Verdict judge(double tau, double change) {
      double ratio = Math.min(maxRatio, safety * Math.sqrt(tolerance / change));
      if (change < tolerance) {
        return new Verdict(true, ratio * tau);
      }
      if (tau <= tauMin) {
        return new Verdict(true, tauMin);
      }
      return new Verdict(false, Math.max(tauMin, Math.min(ratio, LARGEST_RETRY) * tau));
    }

    @Override
    public int maxHalvings() {
      return 20;
    }
  }
}
