package pfclab.stepping;

import org.jspecify.annotations.Nullable;
import pfclab.model.PfcEquation;
import pfclab.spectral.SpectralField;

/**
 * The side of a step that holds the unknown φ: φ − hΔ(Lφ + N(φ)), with L = (1+Δ)² − ε and N = φ³.
 *
 * @param split whether L lacks its term 2Δ, which convex splitting takes explicitly
 * @param before for Crank–Nicolson the level v before, which makes N = ½(φ² + v²)(φ + v)
 */
record ImplicitPart(double h, double epsilon, boolean split, @Nullable SpectralField before) {
  /** The symbol of L. */
  double linear(double k2) {
    return PfcEquation.stiffness(k2) - epsilon + (split ? 2 * k2 : 0);
  }
}
