package pfclab.model;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * A free energy and its chemical potential, for a linear operator L and a local term F with N = F′:
 *
 * <pre>
 * E = ∫ ½φLφ − ½εφ² + F(φ)
 * μ = Lφ − εφ + N(φ)
 * </pre>
 *
 * <p>The solver calls these methods at each point. They must be plain arithmetic, so that the
 * compiler can inline and vectorise them. F is the phase-field crystal's φ⁴/4 unless it is
 * overridden.
 */
public interface FreeEnergy {
  double epsilon();

  /** Returns the symbol of L, at a wavenumber whose square is {@code k2}. */
  double stiffness(double k2);

  /** Returns the exact derivative of {@link #stiffness} by k². */
  double stiffnessSlope(double k2);

  /**
   * Returns the symbols of polynomials Kⱼ in Δ for which L = ΣKⱼ². They give the energy a local
   * density, ½Σ(Kⱼφ)².
   */
  List<DoubleUnaryOperator> stiffnessRoots();

  /**
   * Returns the k² of each minimum of {@link #stiffness}, where a crystal's waves grow. The least
   * is first.
   */
  List<Double> rings();

  /** Whether a wave lies near one of the {@link #rings}. */
  boolean isLatticeWave(double k2);

  /** Returns a mode's power times its {@link #stiffness}. */
  default double stiffened(double power, double k2) {
    return power * stiffness(k2);
  }

  /**
   * Returns what convex splitting adds to the symbol of L, or 0 if this energy has no such
   * splitting.
   */
  default double convexifyingSymbol(double k2) {
    return 0;
  }

  /** Returns F(φ). */
  default double nonlinearEnergy(double phi) {
    return 0.25 * ((phi * phi) * (phi * phi));
  }

  /** Returns N(φ) − shift·φ. */
  default double nonlinearTerm(double phi, double shift) {
    return phi * (phi * phi - shift);
  }

  /** Returns (F(φ) − F(v))/(φ − v), written so that it also holds where φ = v. */
  default double nonlinearSecant(double phi, double v) {
    return 0.25 * (phi * phi + v * v) * (phi + v);
  }

  /**
   * Returns the shift S with which to iterate φ − hΔμ = f. It never changes the solution. It is the
   * middle of the range of N′ = 3φ². If the outermost ring has k² = q, then k²(L − a) ≥ −2qa for a
   * ≤ 1, so the floor keeps each divisor 1 + hk²·{@link #linearSymbol} above 0.1.
   */
  default double iterationShift(SquareRange squares, double h) {
    double outermost = rings().get(rings().size() - 1);
    return Math.max(
        1.5 * (squares.least() + squares.greatest()), epsilon() - 0.45 / (h * outermost));
  }

  /**
   * Returns a bound on the share of its error that one such iteration leaves. That share is largest
   * on a ring, at the points where N′ is furthest from the shift.
   */
  default double iterationGain(SquareRange squares, double h) {
    double shift = iterationShift(squares, h);
    double gain = Double.NEGATIVE_INFINITY;
    for (int ring = 0; ring < rings().size(); ring++) {
      double k2 = rings().get(ring);
      gain =
          Math.max(
              gain,
              h * k2 * (shift - 3 * squares.least()) / (1 + h * k2 * linearSymbol(k2, shift)));
    }
    return gain;
  }

  /** Returns the symbol of L − ε + shift. */
  default double linearSymbol(double k2, double shift) {
    return stiffness(k2) + (shift - epsilon());
  }

  /** Returns the part of μ that needs no derivative: N(φ) − εφ. */
  default double localPotential(double phi) {
    return nonlinearTerm(phi, epsilon());
  }

  /** Returns the rate σ = k²(ε − 3p² − L) at which a faint wave grows in a liquid of mean p. */
  default double growthRate(double mean, double k) {
    return -k * k * linearSymbol(k * k, 3 * mean * mean);
  }

  default double energy(Integrals of) {
    return total(of.operatorSquares(), of.nonlinearEnergy(), of.squares());
  }

  /** Returns the integrand of E at a point where Σ(Kⱼφ)² is {@code operatorSquares}. */
  default double density(double phi, double operatorSquares) {
    return total(operatorSquares, nonlinearEnergy(phi), phi * phi);
  }

  default double liquidEnergy(double mean) {
    return density(mean, stiffness(0) * mean * mean);
  }

  default double liquidPotential(double mean) {
    return stiffness(0) * mean + localPotential(mean);
  }

  private double total(double operatorSquares, double nonlinear, double squares) {
    return 0.5 * operatorSquares + nonlinear - 0.5 * epsilon() * squares;
  }
}
