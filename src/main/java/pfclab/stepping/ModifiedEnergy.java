package pfclab.stepping;

/** The energy that BDF2 never raises, where the paper's {@link Guarantee} holds. */
public final class ModifiedEnergy {
  private ModifiedEnergy() {}

  /** 𝓔ⁿ = E(φⁿ) + rₙ₊₁/(2(1+rₙ₊₁)τₙ)·‖φⁿ−φⁿ⁻¹‖²₋₁. It is E where no step led to the level. */
  public static double of(double energy, double tau, double nextRatio, double squaredDualChange) {
    return tau == 0 ? energy : energy + nextRatio / (2 * (1 + nextRatio) * tau) * squaredDualChange;
  }
}
