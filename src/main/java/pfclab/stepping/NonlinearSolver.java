package pfclab.stepping;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import pfclab.model.Forcing;
import pfclab.model.Model;
import pfclab.model.Noise;
import pfclab.model.SquareRange;
import pfclab.spectral.Deformation;
import pfclab.spectral.FourierTransform;
import pfclab.spectral.Grid;
import pfclab.spectral.SpectralField;
import pfclab.spectral.Wavenumbers;

/**
 * Solves a step's {@link ImplicitPart} = {@link ExplicitPart}, by repeating an {@link Iteration}.
 *
 * <p>The iteration moves a multiple S of φ to the implicit side. That leaves the solution the same,
 * and lets it converge at steps where lagging the nonlinear term alone diverges.
 */
public final class NonlinearSolver {
  public static final int MAX_ITERATIONS = 1000;

  /** No solution comes near this size, so an update beyond it has diverged. */
  private static final double DIVERGED = 1e8;

  /** How a step is iterated. */
  public enum Method {
    /** With S, from the scheme's guess. */
    STABILISED,
    /** The paper's: S = 0, from the last level. */
    PLAIN
  }

  private final Grid grid;
  private final FourierTransform transform;

  private final Method method;
  private final BooleanSupplier interrupted;
  private final Scratch scratch;
  private Wavenumbers wavenumbers;
  private Deformation deformation = Deformation.NONE;
  private @Nullable SpectralField source;
  private @Nullable SpectralField stage;

  /** A solve throws {@link CancellationException} once {@code interrupted} is true. */
  public NonlinearSolver(
      Grid grid,
      FourierTransform transform,
      Wavenumbers wavenumbers,
      Method method,
      BooleanSupplier interrupted) {
    this.grid = grid;
    this.transform = transform;

    this.method = method;
    this.interrupted = interrupted;
    this.wavenumbers = wavenumbers;
    scratch = new Scratch(grid, transform, wavenumbers);
  }

  /** The wavenumbers of the box as it is deformed at a time. */
  Wavenumbers wavenumbersOf(Model model, double time) {
    Deformation wanted = model.deformationAt(time);
    if (!wanted.equals(deformation)) {
      deformation = wanted;
      wavenumbers = new Wavenumbers(wanted.of(grid));
    }
    return wavenumbers;
  }

  /**
   * The sources of a step, in a buffer that the next call fills again. Null if there are none.
   *
   * <p>The forcing gives weight·ĝ(time). For the noise, φ − ∫ξ dt is the unknown, so ∫ξ takes the
   * weights that the scheme gives the two levels before the last.
   */
  @Nullable SpectralField sourceOf(
      Model model,
      double time,
      double weight,
      Levels past,
      double end,
      double ofSecond,
      double ofThird) {
    if (model.forcing() == Forcing.NONE && model.noise() == Noise.NONE) {
      return null;
    }
    if (source == null) {
      source = new SpectralField(new double[0], new double[2 * grid.modes()]);
    }
    Arrays.fill(source.spectrum(), 0);
    model.forcing().addTo(time, weight, source.spectrum());
    model
        .noise()
        .addIntegrals(
            past.time(),
            new double[] {end, past.back(1).time(), past.back(2).time()},
            new double[] {1, -ofSecond, -ofThird},
            source.spectrum());
    return source;
  }

  /** A buffer for a scheme's inner stage. */
  SpectralField stageBuffer() {
    if (stage == null) {
      stage = new SpectralField(grid);
    }
    return stage;
  }

  Trial solve(
      Levels past,
      Prediction prediction,
      ImplicitPart implicit,
      ExplicitPart explicit,
      Convergence convergence,
      SpectralField field) {
    Prediction start =
        method == Method.PLAIN
            ? new Prediction(new Interpolant(past.newest(1), 0), prediction.predictor())
            : prediction;
    Iteration iteration =
        new Iteration(
            past,
            start,
            convergence instanceof Convergence.ByError,
            implicit,
            explicit,
            field,
            scratch);
    SquareRange squares =
        past.squares() == null ? SquareRange.of(past.field().values()) : past.squares();
    Interpolant predictor = prediction.predictor();
    int levels = predictor == null ? 0 : predictor.levels();
    FaintWaves waves = scratch.faintWaves;
    boolean faint =
        convergence instanceof Convergence.ByError && waves.begin(past, squares, implicit);
    for (int count = 1; ; count++) {

      boolean done;
      boolean givenUp;
      double move;
      double error;
      squares = implicit.local().widen(squares);
      if (convergence instanceof Convergence.ByError by) {
        boolean alone = by.oneIterationIsStable(implicit, squares);
        move =
            run(
                iteration,
                alone
                    ? by.shiftForOneIteration(implicit, squares, count)
                    : implicit.shiftFor(squares));
        error = iteration.error();
        boolean met = by.isMet(move, levels);
        if (faint && predictor != null) {
          waves.measure(field.spectrum(), predictor, implicit);
          error = Math.max(error, waves.distance() / Math.max(2, levels));
          // A step that cannot be shortened is not made exact by more iterations either.
          met &= !by.mayBeRejected() || by.isMet(waves.move(), levels);
        }
        done = (met && (alone || count > 1)) || by.isHopeless(error);
        givenUp = count == by.mostIterations();
      } else {
        move = run(iteration, implicit.shiftFor(squares));
        error = iteration.error();
        done = move < ((Convergence.ByMove) convergence).tolerance();
        givenUp = count == MAX_ITERATIONS;
      }
      squares = iteration.takeSquares();
      if (done || givenUp || !(move < DIVERGED)) {
        return new Trial(
            done, count, squares, iteration.missedSquare(), iteration.integrals(), error, levels);
      }
    }
  }

  private double run(Iteration iteration, double shift) {
    return iteration.run(transform, method == Method.PLAIN ? 0 : shift, interrupted);
  }
}
