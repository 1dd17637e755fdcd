package pfclab.stepping;

import pfclab.model.FreeEnergy;
import pfclab.model.LocalTerms;
import pfclab.model.Model;
import pfclab.model.SquareRange;
import pfclab.spectral.Wavenumbers;

/**
 * The side of a step that holds the unknown φ: φ − hΔ(Lφ + N). L is the linear part of μ.
 *
 * @param split whether L is made convex, which leaves its concave term to the explicit part
 * @param local it joins N
 */
record ImplicitPart(
    double h,
    FreeEnergy energy,
    boolean split,
    Nonlinear nonlinear,
    LocalTerms local,
    Wavenumbers wavenumbers) {
  /** A scheme's form of the nonlinear term N. */
  @FunctionalInterface
  interface Nonlinear {
    /** Replaces a row of φ by N − shift·φ. {@code spare} is as long, and free to use. */
    void apply(int row, double[] phi, double shift, double[] spare);

    /**
     * Whether it is the sum of a term at the new level and one at the last. The local terms then
     * are too.
     */
    default boolean spansTheStep() {
      return false;
    }
  }

  /** For a scheme that takes all of μ at the new time. */
  static ImplicitPart at(double time, double h, Model model, Wavenumbers wavenumbers) {
    FreeEnergy energy = model.freeEnergyAt(time);
    return new ImplicitPart(
        h, energy, false, atNewLevel(energy), model.localTermsAt(time), wavenumbers);
  }

  double shiftFor(SquareRange squares) {
    return energy.iterationShift(squares, h);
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
