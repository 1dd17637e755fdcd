package pfclab.stepping;

/** Whether the paper proves that a BDF2 step has one solution and does not raise 𝓔. */
public enum Guarantee {
  HOLDS,
  /** The step is longer than the theorems allow. It may still be a good one. */
  STEP_TOO_LONG,
  /**
   * The theorems say nothing here: for any material but the paper's, at a jump, during a ramp, with
   * noise, with a moving or a cold zone, or unless 0 &lt; ε &lt; 1.
   */
  DOES_NOT_APPLY;

  /** The paper's condition S1: the energy law needs step ratios below (3+√17)/2. */
  public static final double STABILITY_RATIO = 3.561;

  /** Its condition S2: second order needs nearly all ratios below this. */
  public static final double ACCURACY_RATIO = 1 + Math.sqrt(2);

  /** Tests τ ≤ 2/(3ε)·min((1+2r)/(1+r), R(r,s)), where R = (2+4r−r²)/(1+r) − s/(1+s). */
  public static Guarantee of(double epsilon, double tau, double ratio, double nextRatio) {
    if (epsilon <= 0 || epsilon >= 1) {
      return DOES_NOT_APPLY;
    }
    double solvable = (1 + 2 * ratio) / (1 + ratio);
    double stable = (2 + 4 * ratio - ratio * ratio) / (1 + ratio) - nextRatio / (1 + nextRatio);
    return tau <= 2 * Math.min(solvable, stable) / (3 * epsilon) ? HOLDS : STEP_TOO_LONG;
  }
}
