package pfclab.stepping;

import pfclab.model.Model;
import pfclab.spectral.SpectralField;
import pfclab.spectral.Wavenumbers;

/**
 * The variable-step BDF2 scheme of Liao, Ji and Zhang: b₀(φⁿ−φⁿ⁻¹) + b₁(φⁿ⁻¹−φⁿ⁻²) = Δμⁿ + gⁿ.
 *
 * <p>Divided by b₀ it reads φⁿ − hΔμⁿ = φⁿ⁻¹ + c(φⁿ⁻¹−φⁿ⁻²) + h·gⁿ, with h = τ(1+r)/(1+2r) and c =
 * r²/(1+2r). With r = 0 this is backward Euler.
 */
public record Bdf2(NonlinearSolver solver) implements Scheme {

  @Override
  public Trial attempt(
      Levels past, double tau, Model model, Convergence convergence, SpectralField result) {
    double r = past.ratioOf(tau);
    double h = tau * (1 + r) / (1 + 2 * r);
    double c = r * r / (1 + 2 * r);
    double time = past.time() + tau;

    Wavenumbers wavenumbers = solver.wavenumbersOf(model, time);
    ExplicitPart explicit =
        new ExplicitPart(
            new ExplicitPart.Weights(-c, 0),
            solver.sourceOf(model, time, h, past, time, -c, 0),
            model.meanAt(time),
            wavenumbers);
    ImplicitPart implicit = ImplicitPart.at(time, h, model, wavenumbers);
    return solver.solve(
        past, Prediction.ofBdf(2, past, tau), implicit, explicit, convergence, result);
  }
}
