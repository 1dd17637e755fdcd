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

  /** Stops when no cell moves by the tolerance. */
  Trial solve(
      Levels past,
      Interpolant guess,
      ImplicitPart implicit,
      ExplicitPart explicit,
      double tolerance,
      SpectralField field) {
    boolean plain = method == Method.PLAIN;
    Interpolant start = plain ? new Interpolant(past.newest(1), 0) : guess;
    Iteration iteration = new Iteration(past, start, implicit, explicit, field, scratch);
    SquareRange squares =
        past.squares() == null ? SquareRange.of(past.field().values()) : past.squares();
    for (int count = 1; ; count++) {
      if (interrupted.getAsBoolean()) {
        throw new CancellationException();
      }
      double shift = plain ? 0 : implicit.energy().iterationShift(squares, implicit.h());
      double update = iteration.run(transform, shift);
      squares = iteration.takeSquares();
      if (update < tolerance || !(update < DIVERGED) || count == MAX_ITERATIONS) {
        return new Trial(update < tolerance, count, squares, iteration.integrals());
      }
    }
  }
}
