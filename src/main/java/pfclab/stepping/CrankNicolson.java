package pfclab.stepping;

import pfclab.model.FreeEnergy;
import pfclab.model.LocalTerms;
import pfclab.model.Model;
import pfclab.spectral.SpectralField;
import pfclab.spectral.Wavenumbers;

/**
 * The two schemes that the paper compares itself with. Write φ̄ = (φⁿ+φⁿ⁻¹)/2, L for the linear
 * part of μ, C for the term that makes L convex, and N for the secant of F between the two levels:
 *
 * <pre>
 * CN:    (φⁿ−φⁿ⁻¹)/τ = Δ[Lφ̄ + N]
 * CNCS:  (φⁿ−φⁿ⁻¹)/τ = Δ[(L+C)φ̄ + N − ½C((2+r)φⁿ⁻¹ − rφⁿ⁻²)]
 * </pre>
 *
 * <p>With no history, CNCS takes a first-order step: Δ[(L+C)φ¹ + N(φ¹) − Cφ⁰].
 */
public final class CrankNicolson implements Scheme {
  /** From this iteration tolerance up, one pass is enough for most steps. */
  private static final double LOOSE = 1e-5;

  private final NonlinearSolver solver;
  private final boolean split;

  /** With {@code convexSplitting} it is CNCS. */
  public CrankNicolson(NonlinearSolver solver, boolean convexSplitting) {
    this.solver = solver;
    split = convexSplitting;
  }

  @Override
  public Trial attempt(
      Levels past, double tau, Model model, Convergence convergence, SpectralField result) {
    double r = past.ratioOf(tau);
    double middle = past.time() + tau / 2;
    boolean starting = split && past.previous() == null;
    FreeEnergy energy = model.freeEnergyAt(middle);
    LocalTerms local = model.localTermsAt(middle);
    Wavenumbers wavenumbers = solver.wavenumbersOf(model, middle);
    ImplicitPart implicit =
        starting
            ? new ImplicitPart(
                tau, energy, true, ImplicitPart.atNewLevel(energy), local, wavenumbers)
            : new ImplicitPart(
                tau / 2, energy, split, new Secant(past.field(), energy), local, wavenumbers);
    double trapezoid = tau - implicit.h();
    double convex = split ? 1 : 0;
    double lagged = convex * tau / 2;
    ExplicitPart.ByMode blend =
        (known, last, across, along) -> {
          for (int i = 0; i < known.length; i++) {
            double k2 = across + along[i];
            known[i] =
                lagged * k2 * energy.convexifyingSymbol(k2) * ((2 + r) * last[i] - r * known[i]);
          }
          for (int i = 0; i < known.length; i++) {
            double k2 = across + along[i];
            double symbol = energy.linearSymbol(k2, 0) + convex * energy.convexifyingSymbol(k2);
            known[i] += last[i] * (1 - trapezoid * k2 * symbol);
          }
        };
    double time = past.time() + tau;
    ExplicitPart explicit =
        new ExplicitPart(
            blend,
            solver.sourceOf(model, middle, tau, past, time, 0, 0),
            model.meanAt(time),
            solver.wavenumbersOf(model, time));
    // The cubic is the closer guess, but it needs a second pass to damp what it has magnified.
    boolean loose = convergence instanceof Convergence.ByMove move && move.tolerance() >= LOOSE;
    Interpolant guess =
        !starting && loose ? Interpolant.ofMidpoints(past, tau) : new Interpolant(past, tau);
    return solver.solve(past, new Prediction(guess, null), implicit, explicit, convergence, result);
  }

  /** It is doubled, because the implicit part weighs it by τ/2. */
  private record Secant(SpectralField before, FreeEnergy energy) implements ImplicitPart.Nonlinear {
    @Override
    public void apply(int row, double[] phi, double shift, double[] spare) {
      double[] old = Iteration.lineOf(before.values(), row, spare);
      for (int i = 0; i < phi.length; i++) {
        phi[i] = 2 * energy.nonlinearSecant(phi[i], old[i]) - shift * phi[i];
      }
    }

    @Override
    public boolean spansTheStep() {
      return true;
    }
  }
}
