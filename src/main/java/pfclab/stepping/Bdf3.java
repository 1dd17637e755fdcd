package pfclab.stepping;

import pfclab.model.Model;
import pfclab.spectral.SpectralField;
import pfclab.spectral.Wavenumbers;

/**
 * Variable-step BDF3: the cubic through the new level and the last three has the slope Δμ + g at
 * the new time. The paper's theorems do not cover it.
 *
 * <p>With no history it takes a step of second order, and then one of {@link Bdf2}. A first step of
 * backward Euler would leave an error of second order in the whole run.
 */
public record Bdf3(NonlinearSolver solver) implements Scheme {
  /** Beyond this, steps that go on growing make the scheme unstable. */
  public static final double MAX_RATIO = 1.3;

  private static final double GAMMA = 1 - 1 / Math.sqrt(2);

  @Override
  public Trial attempt(
      Levels past, double tau, Model model, Convergence convergence, SpectralField result) {
    Levels second = past.previous();
    if (second == null) {
      return start(past, tau, model, convergence, result);
    }
    if (second.previous() == null) {
      return new Bdf2(solver).attempt(past, tau, model, convergence, result);
    }
    // The three earlier levels lie this far before the new one.
    double a = tau;
    double b = a + past.tau();
    double c = b + second.tau();
    double h = 1 / (1 / a + 1 / b + 1 / c);
    double ofSecond = -h * a * c / (b * past.tau() * second.tau());
    double ofThird = h * a * b / (c * (past.tau() + second.tau()) * second.tau());
    double time = past.time() + tau;
    return solve(
        past,
        Prediction.ofBdf(3, past, tau),
        h,
        ofSecond,
        ofThird,
        time,
        model,
        convergence,
        result);
  }

  /**
   * Alexander's two-stage SDIRK method, which damps stiff modes as BDF does. With f = Δμ + g, its
   * stages are Y = φ⁰ + γτ·f(Y) and φ¹ = φ⁰ + (1−γ)/γ·(Y − φ⁰) + γτ·f(φ¹).
   */
  private Trial start(
      Levels past, double tau, Model model, Convergence convergence, SpectralField result) {
    double h = GAMMA * tau;
    SpectralField stage = solver.stageBuffer();
    // The stage's distance from φ⁰ says nothing of the step's error, so it is always solved.
    Convergence whole =
        convergence instanceof Convergence.ByError by
            ? new Convergence.ByError(by.error(), false, 0, 0)
            : convergence;
    Trial first = new Bdf2(solver).attempt(past, h, model, whole, stage);
    if (!first.converged()) {
      return first;
    }
    // As a level at a negative step before φ⁰, the stage serves both the formula and the guess.
    Levels both =
        new Levels(
            past.time(),
            -h,
            past.field(),
            Levels.startingAt(past.time() + h, stage),
            first.squares());
    return solve(
            both,
            Prediction.ofBdf(1, both, tau),
            h,
            (1 - GAMMA) / GAMMA,
            0,
            past.time() + tau,
            model,
            convergence,
            result)
        .after(first);
  }

  private Trial solve(
      Levels past,
      Prediction prediction,
      double h,
      double ofSecond,
      double ofThird,
      double time,
      Model model,
      Convergence convergence,
      SpectralField result) {
    Wavenumbers wavenumbers = solver.wavenumbersOf(model, time);
    ImplicitPart implicit = ImplicitPart.at(time, h, model, wavenumbers);
    ExplicitPart explicit =
        new ExplicitPart(
            new ExplicitPart.Weights(ofSecond, ofThird),
            solver.sourceOf(model, time, h, past, time, ofSecond, ofThird),
            model.meanAt(time),
            wavenumbers);
    return solver.solve(past, prediction, implicit, explicit, convergence, result);
  }
}
