package pfclab.stepping;

import org.jspecify.annotations.Nullable;
import pfclab.spectral.SpectralField;

/**
 * The side of a step that holds the unknown φ: φ − hΔ(Lφ + N(φ)), with L = (1+Δ)² − ε and N = φ³.
 *
 * @param split whether L lacks its term 2Δ, which convex splitting takes explicitly
 * @param before for Crank–Nicolson the level v before, which makes N = ½(φ² + v²)(φ + v)
 */
record ImplicitPart(double h, double epsilon, boolean split, @Nullable SpectralField before) {
  /** The symbol of L is (1 − k²)² − ε + bend·k². */
  double bend() {
    return split ? 2 : 0;
  }
}
