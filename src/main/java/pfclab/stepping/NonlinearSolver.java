package pfclab.stepping;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import pfclab.model.Forcing;
import pfclab.spectral.FourierTransform;
import pfclab.spectral.Grid;
import pfclab.spectral.SpectralField;
import pfclab.spectral.Wavenumbers;

/**
 * Solves a step's {@link ImplicitPart} = {@link ExplicitPart}, by repeating an {@link Iteration}.
 *
 * <p>Its S is the midpoint of the range of 3φ². That changes the iteration and not the solution,
 * and lets it converge at steps where lagging the cubic term alone diverges.
 */
public final class NonlinearSolver {
  public static final int MAX_ITERATIONS = 1000;

  /** No solution comes near this size, so an update beyond it has diverged. */
  private static final double DIVERGED = 1e8;

  /** From this tolerance up, one pass is enough for most steps. */
  private static final double LOOSE = 1e-5;

  /** How a step is iterated. */
  public enum Method {
    /** With S, from a guess made of the last four levels. */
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
      double tau,
      ImplicitPart implicit,
      ExplicitPart explicit,
      double tolerance,
      SpectralField field) {
    boolean plain = method == Method.PLAIN;
    Iteration iteration =
        new Iteration(
            past, guess(past, tau, implicit, tolerance), implicit, explicit, field, scratch);
    double slope = Double.isNaN(past.slope()) ? slopeOf(past.field().values()) : past.slope();
    for (int count = 1; ; count++) {
      if (interrupted.getAsBoolean()) {
        throw new CancellationException();
      }
      // k²((1−k²)² − a) ≥ −2a for a ≤ 1, so this floor keeps every denominator above 0.1.
      double update =
          iteration.run(
              transform, plain ? 0 : Math.max(slope, implicit.epsilon() - 0.45 / implicit.h()));
      slope = iteration.takeSlope();
      if (update < tolerance || !(update < DIVERGED) || count == MAX_ITERATIONS) {
        return iteration.toTrial(update < tolerance, count, slope, grid);
      }
    }
  }

  private Interpolant guess(Levels past, double tau, ImplicitPart implicit, double tolerance) {
    if (method == Method.PLAIN) {
      return new Interpolant(past.newest(1), tau);
    }
    // The cubic is the closer guess, but it needs a second pass to damp what it has magnified.
    return implicit.before() != null && tolerance >= LOOSE
        ? Interpolant.ofMidpoints(past, tau)
        : new Interpolant(past, tau);
  }

  /** To the bit what {@link Iteration#takeSlope} gave, if a step made these values. */
  private static double slopeOf(double[] values) {
    double least = Double.POSITIVE_INFINITY;
    double greatest = 0;
    for (double value : values) {
      least = Math.min(least, value * value);
      greatest = Math.max(greatest, value * value);
    }
    return 1.5 * (least + greatest);
  }
}
