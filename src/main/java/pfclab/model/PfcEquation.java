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
}
