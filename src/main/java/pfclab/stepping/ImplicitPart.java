package pfclab.stepping;

import pfclab.model.FreeEnergy;

/**
 * The side of a step that holds the unknown φ: φ − hΔ(Lφ + N). L is the linear part of μ.
 *
 * @param split whether L is made convex, which leaves its concave term to the explicit part
 */
record ImplicitPart(double h, FreeEnergy energy, boolean split, Nonlinear nonlinear) {
  /** A scheme's form of the nonlinear term N. */
  @FunctionalInterface
  interface Nonlinear {
    /** Replaces a row of φ by N − shift·φ. {@code spare} is as long, and free to use. */
    void apply(int row, double[] phi, double shift, double[] spare);
  }

  /** N at the new level alone. */
  static Nonlinear atNewLevel(FreeEnergy energy) {
    return (row, phi, shift, spare) -> {
      for (int i = 0; i < phi.length; i++) {
        phi[i] = energy.nonlinearTerm(phi[i], shift);
      }
    };
  }
}
