package pfclab.model;

/** The phase-field crystal's free energy: K = 1 + Δ and F = φ⁴/4, so μ = (1+Δ)²φ − εφ + φ³. */
public record PfcEnergy(double epsilon) implements FreeEnergy {
  @Override
  public double operatorSymbol(double k2) {
    return 1 - k2;
  }

  /** (1+Δ)² = 1 + Δ² + 2Δ, and only its last term is concave. */
  @Override
  public double convexifyingSymbol(double k2) {
    return 2 * k2;
  }

  @Override
  public double nonlinearEnergy(double phi) {
    return 0.25 * ((phi * phi) * (phi * phi));
  }

  @Override
  public double nonlinearTerm(double phi, double shift) {
    return phi * (phi * phi - shift);
  }

  @Override
  public double nonlinearSecant(double phi, double v) {
    return 0.25 * (phi * phi + v * v) * (phi + v);
  }

  /** N′ = 3φ². Since k²((1−k²)² − a) ≥ −2a for a ≤ 1, the floor keeps each divisor above 0.1. */
  @Override
  public double iterationShift(SquareRange squares, double h) {
    return Math.max(1.5 * (squares.least() + squares.greatest()), epsilon - 0.45 / h);
  }

  /** It is largest near k = 1, where K vanishes and N′ is furthest from the shift. */
  @Override
  public double iterationGain(SquareRange squares, double h) {
    double shift = iterationShift(squares, h);
    return h * (shift - 3 * squares.least()) / (1 + h * linearSymbol(1, shift));
  }

  /** The rate at which a faint wave grows in a liquid of mean p: σ = k²(ε − 3p² − (1−k²)²). */
  public double growthRate(double mean, double k) {
    return -k * k * linearSymbol(k * k, 3 * mean * mean);
  }
}
