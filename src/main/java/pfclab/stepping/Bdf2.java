package pfclab.stepping;

import java.util.Arrays;
import java.util.Objects;
import pfclab.model.Forcing;
import pfclab.model.PfcEquation;
import pfclab.spectral.SpectralField;

/**
 * The variable-step BDF2 scheme of Liao, Ji and Zhang: b₀(φⁿ−φⁿ⁻¹) + b₁(φⁿ⁻¹−φⁿ⁻²) = Δμⁿ + gⁿ.
 *
 * <p>Divided by b₀ it reads φⁿ − hΔμⁿ = φⁿ⁻¹ + c(φⁿ⁻¹−φⁿ⁻²) + h·gⁿ, with h = τ(1+r)/(1+2r) and c =
 * r²/(1+2r). With r = 0 this is backward Euler.
 */
public final class Bdf2 implements Scheme {
  private final NonlinearSolver solver;

  public Bdf2(NonlinearSolver solver) {
    this.solver = solver;
  }

  @Override
  public Trial attempt(
      Levels past,
      double tau,
      PfcEquation equation,
      double iterationTolerance,
      SpectralField result) {
    double r = past.ratioOf(tau);
    double h = tau * (1 + r) / (1 + 2 * r);
    double c = r * r / (1 + 2 * r);
    double time = past.time() + tau;

    double mean = equation.mean().applyAsDouble(time);
    ExplicitPart explicit =
        new ExplicitPart(
            past.field(), Objects.requireNonNullElse(past.previous(), past).field(), c, mean);
    if (equation.forcing() != Forcing.NONE) {
      double[] last = explicit.last().spectrum();
      double[] beforeLast = explicit.beforeLast().spectrum();
      Arrays.setAll(solver.spare().spectrum(), i -> last[i] + c * (last[i] - beforeLast[i]));
      equation.forcing().addTo(time, h, solver.spare().spectrum());
      explicit = ExplicitPart.in(solver.spare(), mean);
    }
    double epsilon = equation.epsilon().applyAsDouble(time);
    return solver.solve(
        past, tau, new ImplicitPart(h, epsilon, false, null), explicit, iterationTolerance, result);
  }
}
