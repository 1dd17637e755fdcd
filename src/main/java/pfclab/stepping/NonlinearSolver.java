package pfclab.stepping;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import pfclab.model.Forcing;
import pfclab.model.SquareRange;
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
    scratch = new Scratch(grid, transform, wavenumbers);
  }

  /** weight·ĝ(time), in a buffer that the next call fills again. Null if there is no forcing. */
  @Nullable SpectralField sourceOf(Forcing forcing, double time, double weight) {
    if (forcing == Forcing.NONE) {
      return null;
    }
    if (source == null) {
      source = new SpectralField(new double[0], new double[2 * grid.modes()]);
    }
    Arrays.fill(source.spectrum(), 0);
    forcing.addTo(time, weight, source.spectrum());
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
    int levels = prediction.predictor() == null ? 0 : prediction.predictor().levels();
    for (int count = 1; ; count++) {

      boolean done;
      boolean givenUp;
      double move;
      if (convergence instanceof Convergence.ByError by) {
        boolean alone =
            by.oneIterationIsStable(implicit.energy().iterationGain(squares, implicit.h()));
        move =
            iteration.run(
                transform,
                shift(implicit, alone ? by.forOneIteration(squares) : squares),
                interrupted);
        done = (by.isMet(move, levels) && (alone || count > 1)) || by.isHopeless(iteration.error());
        givenUp = count == by.mostIterations();
      } else {
        move = iteration.run(transform, shift(implicit, squares), interrupted);
        done = move < ((Convergence.ByMove) convergence).tolerance();
        givenUp = count == MAX_ITERATIONS;
      }
      squares = iteration.takeSquares();
      if (done || givenUp || !(move < DIVERGED)) {
        return new Trial(done, count, squares, iteration.integrals(), iteration.error(), levels);
      }
    }
  }

  private double shift(ImplicitPart implicit, SquareRange squares) {
    return method == Method.PLAIN ? 0 : implicit.energy().iterationShift(squares, implicit.h());
  }
}
