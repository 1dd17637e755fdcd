package pfclab.stepping;

/** Chooses each step, and alone decides whether to keep it. */
public interface StepController {
  /**
   * What to do with a converged trial.
   *
   * @param tau the proposal for the next step if this one is accepted, or else the step to retry
   */
  record Verdict(boolean accepted, double tau) {}

  Verdict judge(double tau, Trial trial);

  double tauMin();

  double tauMax();

  /** The most that a step may exceed the one before it, as a factor. */
  double maxRatio();

  /** How often a trial that does not converge may be halved. */
  default int maxHalvings() {
    return 20;
  }

  /**
   * The step to try first.
   *
   * @param proposal from the last verdict; 0 at the start
   * @param previousTau 0 at the start and after a jump
   */
  default double firstTrial(double proposal, double previousTau) {
    double bounded = Math.min(tauMax(), Math.max(tauMin(), proposal));
    return previousTau > 0 ? Math.min(bounded, maxRatio() * previousTau) : bounded;
  }

  /** Equal steps. */
  record Uniform(double tauMin, double tauMax, double maxRatio, int maxHalvings)
      implements StepController {
    public Uniform(double tau) {
      this(tau, tau, Double.POSITIVE_INFINITY, 0);
    }

    @Override
    public Verdict judge(double tau, Trial trial) {
      return new Verdict(true, tauMax);
    }
  }
}
