package pfclab.model;

/**
 * A free energy and its chemical potential, for a linear operator K and a local term F with N = F′:
 *
 * <pre>
 * E = ∫ ½(Kφ)² − ½εφ² + F(φ)
 * μ = K²φ − εφ + N(φ)
 * </pre>
 *
 * <p>The solver calls these methods at each point. They must be plain arithmetic, so that the
 * compiler can inline and vectorise them.
 */
public interface FreeEnergy {
  double epsilon();

  /** The symbol of K, at a wavenumber whose square is {@code k2}. */
  double operatorSymbol(double k2);

  /** What convex splitting adds to the symbol of K², to make that term convex. */
  double convexifyingSymbol(double k2);

  /** F(φ). */
  double nonlinearEnergy(double phi);

  /** N(φ) − shift·φ. */
  double nonlinearTerm(double phi, double shift);

  /** (F(φ) − F(v))/(φ − v), written so that it also holds where φ = v. */
  double nonlinearSecant(double phi, double v);

  /**
   * The shift S with which to iterate φ − hΔμ = f. It should be near the middle of the range of N′,
   * and must keep 1 + hk²·{@link #linearSymbol} positive. It never changes the solution.
   */
  double iterationShift(SquareRange squares, double h);

  /** A bound on the share of its error that one such iteration leaves. */
  double iterationGain(SquareRange squares, double h);

  /** Whether a wave lies near a minimum of {@link #stiffness}, where a crystal's waves grow. */
  default boolean isLatticeWave(double k2) {
    return k2 > 0.5 && k2 < 1.7;
  }

  /** The symbol of K². */
  default double stiffness(double k2) {
    return operatorSymbol(k2) * operatorSymbol(k2);
  }

  /**
   * The derivative of {@link #stiffness} by k². This difference is exact for a K that is linear in
   * Δ.
   */
  default double stiffnessSlope(double k2) {
    return operatorSymbol(k2) * (operatorSymbol(k2 + 1) - operatorSymbol(k2 - 1));
  }

  /** The symbol of K² − ε + shift. */
  default double linearSymbol(double k2, double shift) {
    return stiffness(k2) + (shift - epsilon());
  }

  /** The part of μ that needs no derivative: N(φ) − εφ. */
  default double localPotential(double phi) {
    return nonlinearTerm(phi, epsilon());
  }

  default double energy(Integrals of) {
    return total(of.operatorSquares(), of.nonlinearEnergy(), of.squares());
  }

  /** The integrand of E at a point where Kφ is {@code operated}. */
  default double density(double phi, double operated) {
    return total(operated * operated, nonlinearEnergy(phi), phi * phi);
  }

  default double liquidEnergy(double mean) {
    return density(mean, operatorSymbol(0) * mean);
  }

  default double liquidPotential(double mean) {
    return stiffness(0) * mean + localPotential(mean);
  }

  private double total(double operatorSquares, double nonlinear, double squares) {
    return 0.5 * operatorSquares + nonlinear - 0.5 * epsilon() * squares;
  }
}
