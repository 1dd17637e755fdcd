package pfclab.stepping;

import pfclab.model.PfcEquation;
import pfclab.spectral.SpectralField;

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
    double trapezoid = tau - implicit.h();
    double epsilon = implicit.epsilon();
    double bend = implicit.bend();
    double lagged = split ? tau : 0;
    ExplicitPart explicit =
        new ExplicitPart(
            (known, last, across, along) -> {
              for (int i = 0; i < known.length; i++) {
                double k2 = across + along[i];
                known[i] = lagged * k2 * k2 * ((2 + r) * last[i] - r * known[i]);
              }
              for (int i = 0; i < known.length; i++) {
                double k2 = across + along[i];
                known[i] +=
                    last[i] * (1 - trapezoid * k2 * ((1 - k2) * (1 - k2) - epsilon + bend * k2));
              }
            },
            solver.sourceOf(equation.forcing(), middle, tau),
            equation.mean().applyAsDouble(past.time() + tau));
    return solver.solve(past, tau, implicit, explicit, iterationTolerance, result);
  }
}
