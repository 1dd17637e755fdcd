package pfclab.stepping;

import java.util.Objects;
import pfclab.model.PfcEquation;
import pfclab.spectral.SpectralField;
import pfclab.spectral.Wavenumbers;

/**
 * The two schemes that the paper compares itself with. With φ̄ = (φⁿ+φⁿ⁻¹)/2 and N =
 * ½((φⁿ)²+(φⁿ⁻¹)²)φ̄:
 *
 * <pre>
 * CN:    (φⁿ−φⁿ⁻¹)/τ = Δ[(1+Δ)²φ̄ − εφ̄ + N]
 * CNCS:  (φⁿ−φⁿ⁻¹)/τ = Δ[Δ²φ̄ + (1−ε)φ̄ + N + Δ((2+r)φⁿ⁻¹ − rφⁿ⁻²)]
 * </pre>
 *
 * <p>With no history, CNCS takes a first-order step: Δ[Δ²φ¹ + (1−ε)φ¹ + (φ¹)³ + 2Δφ⁰].
 */
public final class CrankNicolson implements Scheme {
  private final NonlinearSolver solver;
  private final boolean split;

  /** With {@code convexSplitting} it is CNCS. */
  public CrankNicolson(NonlinearSolver solver, boolean convexSplitting) {
    this.solver = solver;
    split = convexSplitting;
  }

  @Override
  public Trial attempt(
      Levels past,
      double tau,
      PfcEquation equation,
      double iterationTolerance,
      SpectralField result) {
    double r = past.ratioOf(tau);
    double middle = past.time() + tau / 2;
    boolean starting = split && past.previous() == null;
    ImplicitPart implicit =
        new ImplicitPart(
            starting ? tau : tau / 2,
            equation.epsilon().applyAsDouble(middle),
            split,
            starting ? null : past.field());
    double[] known = solver.spare().spectrum();
    double[] last = past.field().spectrum();
    double[] beforeLast = Objects.requireNonNullElse(past.previous(), past).field().spectrum();
    Wavenumbers wavenumbers = solver.wavenumbers();
    for (int line = 0, i = 0; line < wavenumbers.lines(); line++) {
      for (double along : wavenumbers.along()) {
        double k2 = wavenumbers.across(line) + along;
        known[i] =
            last[i] * (1 - (tau - implicit.h()) * k2 * implicit.linear(k2))
                + (split ? tau * k2 * k2 * ((2 + r) * last[i] - r * beforeLast[i]) : 0);
        i++;
      }
    }
    equation.forcing().addTo(middle, tau, known);
    return solver.solve(
        past,
        tau,
        implicit,
        ExplicitPart.in(solver.spare(), equation.mean().applyAsDouble(past.time() + tau)),
        iterationTolerance,
        result);
  }
}
