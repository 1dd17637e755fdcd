package pfclab.simulation;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pfclab.model.Model;
import pfclab.model.Noise;
import pfclab.scenario.Coefficients;
import pfclab.scenario.Parameter;
import pfclab.scenario.Schedule;
import pfclab.scenario.SchemeName;
import pfclab.scenario.Settings;
import pfclab.spectral.SpectralField;
import pfclab.stepping.Bdf3;
import pfclab.stepping.ChangeController;
import pfclab.stepping.Convergence;
import pfclab.stepping.ErrorController;
import pfclab.stepping.Guarantee;
import pfclab.stepping.Levels;
import pfclab.stepping.NonlinearSolver;
import pfclab.stepping.Scheme;
import pfclab.stepping.StepController;
import pfclab.stepping.Trial;
import pfclab.text.Decimal;

/** Finds the step that follows a state. Its trials are blind to edits the state has not reached. */
record Stepper(
    Settings settings, NonlinearSolver solver, Diagnostics diagnostics, ThermalNoise noise) {
  /** A step that ends within this fraction of itself from a time has landed on it. */
  static final double LANDED = 1e-6;

  /** The latest time that the first trial from this state would land on. */
  double firstAim(SolverState state) {
    double tau = controller(state).firstTrial(state.proposal(), state.levels().tau());
    return state.time() + tau * (1 + LANDED);
  }

  /**
   * Returns the state after the next accepted step, whose field is {@code buffer}.
   *
   * @param jump the time of the next jump: an accepted step that passes it is redone, shortened
   * @param end a trial that would pass it is shortened
   */
  SolverState step(SolverState state, double jump, double end, SpectralField buffer) {
    Search search = new Search(state, buffer);
    double tau = search.controller.firstTrial(state.proposal(), state.levels().tau());
    search.settle(passes(state, tau, end) ? end - state.time() : tau);
    if (passes(state, search.tau, jump)) {
      double unshortened = search.tau;
      search.settle(jump - state.time());
      if (lands(state, search.tau, jump)) {
        search.proposal = unshortened;
      }
    }
    double stop = Math.min(jump, end);
    return search.accept(lands(state, search.tau, stop) ? stop : timeAfter(state, search.tau));
  }

  private static boolean passes(SolverState state, double tau, double time) {
    return tau - (time - state.time()) > LANDED * tau;
  }

  private static boolean lands(SolverState state, double tau, double time) {
    return Math.abs(tau - (time - state.time())) <= LANDED * tau;
  }

  private double timeAfter(SolverState state, double tau) {
    SolverState.Restart restart = state.restart();
    double time =
        settings.uniformSteps()
            ? restart.time() + (state.row().step() - restart.step() + 1) * tau
            : state.time() + tau;
    if (time <= state.time()) {
      throw new SolverFailure(
          "A step of %s is too short to move the clock on from t = %s. Try longer steps, or a larger tolerance."
              .formatted(Decimal.rounded(tau, 3), Decimal.rounded(state.time(), 6)));
    }
    return time;
  }

  private StepController controller(SolverState state) {
    if (settings.uniformSteps()) {
      return new StepController.Uniform(settings.get(Parameter.TAU));
    }
    double tauMax = inForce(state, Parameter.TAU_MAX);
    double tauMin =
        Math.max(
            inForce(state, Parameter.TAU_MIN),
            Math.min(RoughSteps.floorAt(state.schedule(), state.time()), tauMax));
    double safety = settings.get(Parameter.SAFETY);
    double error = inForce(state, Parameter.ERROR);
    double ownCap =
        state.scheme() == SchemeName.BDF3
            ? Bdf3.MAX_RATIO
            : error > 0 ? Guarantee.STABILITY_RATIO : Double.POSITIVE_INFINITY;
    double maxRatio = Math.min(ownCap, settings.get(Parameter.MAX_RATIO));
    return error > 0
        ? new ErrorController(error, tauMin, tauMax, safety, maxRatio)
        : new ChangeController(
            inForce(state, Parameter.TOLERANCE), tauMin, tauMax, safety, maxRatio);
  }

  private double iterationTolerance(SolverState state) {
    double usual = settings.iterationTolerance(inForce(state, Parameter.TOLERANCE));
    return settings.uniformSteps() || settings.has(Parameter.ITERATION_TOLERANCE)
        ? usual
        : Math.max(usual, RoughSteps.iterationToleranceAt(state.schedule(), state.time()));
  }

  private Model modelOf(SolverState state) {
    Schedule schedule = state.schedule();
    // The earlier levels that a scheme reads may still hold noise.
    boolean noisy = schedule.isNoisyAfter(state.levels().back(2).time());
    return noisy || !schedule.zones().isEmpty()
        ? new RunModel(schedule, diagnostics.zones(), noisy ? noise.of(schedule) : Noise.NONE)
        : schedule;
  }

  private static double inForce(SolverState state, Parameter parameter) {
    return state.schedule().valueAt(parameter, state.time());
  }

  /** The trials of one step. */
  private final class Search {
    private final SolverState state;
    private final SpectralField buffer;
    private final StepController controller;

    private double tau;
    private double proposal;
    private @Nullable Trial accepted;
    private int iterations;
    private int rejections;
    private int halvings;
    private double rejectedTau;

    Search(SolverState state, SpectralField buffer) {
      this.state = state;
      this.buffer = buffer;
      controller = controller(state);
    }

    /** Tries this step, and then shorter ones, until the controller accepts one. */
    void settle(double firstTau) {
      Scheme scheme = state.scheme().create(solver);
      tau = firstTau;
      while (true) {
        Trial trial = scheme.attempt(state.levels(), tau, modelOf(state), convergence(), buffer);
        iterations += trial.iterations();
        StepController.Verdict verdict = trial.converged() ? controller.judge(tau, trial) : halve();
        if (verdict.accepted()) {
          proposal = verdict.tau();
          accepted = trial;
          return;
        }
        rejections++;
        rejectedTau = Math.max(rejectedTau, tau);
        tau = verdict.tau();
      }
    }

    private Convergence convergence() {
      return controller instanceof ErrorController own
              && !settings.has(Parameter.ITERATION_TOLERANCE)
          ? new Convergence.ByError(
              own.error(),
              tau > own.tauMin(),
              settings.get(Parameter.ITERATION_FIT),
              state.missedSquare())
          : new Convergence.ByMove(iterationTolerance(state));
    }

    private StepController.Verdict halve() {
      if (halvings++ == controller.maxHalvings()) {
        String first =
            settings.uniformSteps() ? "a shorter uniform step or adaptive steps" : "weaker seeds";
        throw SolverFailure.unconverged(
            tau,
            state.time(),
            " Try " + first + ", a smaller epsilon, or a larger iteration tolerance.");
      }
      return new StepController.Verdict(false, tau / 2);
    }

    SolverState accept(double time) {
      Trial trial = Objects.requireNonNull(accepted);

      StepReport report =
          new StepReport(
              tau,
              state.levels().ratioOf(tau),
              ChangeController.relativeChange(trial.integrals()),
              // With one level behind it, the estimate is only the step's whole change.
              trial.errorPower() < 2 ? Double.NaN : trial.error(),
              iterations,
              rejections,
              rejectedTau,
              controller.tauMin(),
              controller.tauMax());
      Levels levels = state.levels().then(time, tau, buffer, trial);
      // The scheme saw the equation at this time, which may differ from the level's by round-off.
      Coefficients solvedWith = state.schedule().coefficientsAt(state.time() + tau);
      SolverState.Totals totals =
          diagnostics.next(
              state.totals(),
              levels,
              state.schedule(),
              solvedWith,
              state.scheme().hasEnergyLaw(),
              report,
              trial.integrals());
      return new SolverState(
          levels,
          proposal,
          trial.missedSquare(),
          state.schedule(),
          state.scheme(),
          state.editsApplied(),
          state.restart(),
          totals);
    }
  }
}
