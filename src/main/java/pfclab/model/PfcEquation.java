package pfclab.model;

import java.util.function.DoubleUnaryOperator;

/**
 * ∂φ/∂t = Δμ + g, with μ = (1+Δ)²φ + φ³ − εφ.
 *
 * @param epsilon ε as a function of time
 * @param mean the mean of φ as a function of time; it prescribes the zero mode, whatever g is
 * @param forcing g
 */
public record PfcEquation(DoubleUnaryOperator epsilon, DoubleUnaryOperator mean, Forcing forcing) {
  /** The symbol of (1+Δ)² at a wavenumber whose square is {@code k2}. */
  public static double stiffness(double k2) {
    return (1 - k2) * (1 - k2);
  }

  /** The energy density of a uniform liquid. */
  public static double liquidEnergy(double epsilon, double mean) {
    return mean * mean * (0.5 * (1 - epsilon) + 0.25 * mean * mean);
  }

  /** Its chemical potential. */
  public static double liquidPotential(double epsilon, double mean) {
    return mean * (1 - epsilon + mean * mean);
  }

  /** The rate at which a faint wave grows in it: σ = k²(ε − 3p² − (1−k²)²). */
  public static double growthRate(double epsilon, double mean, double k) {
    return k * k * (epsilon - 3 * mean * mean - stiffness(k * k));
  }
}
