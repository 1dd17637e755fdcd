package pfclab.stepping;

import java.util.function.BooleanSupplier;
import java.util.concurrent.CancellationException;
import pfclab.spectral.FourierTransform;
import pfclab.spectral.Grid;
import org.jspecify.annotations.Nullable;
import pfclab.model.PfcEquation;
import pfclab.spectral.SpectralField;
import pfclab.spectral.Wavenumbers;

/**
 * Solves a step's {@link ImplicitPart} = f, at one pair of transforms for each iteration:
 *
 * <pre>φ̂ ← (f̂ − hk²·(N(φ) − Sφ)^) / (1 + hk²(L + S))</pre>
 *
 * <p>S is the midpoint of the range of 3φ². It changes the iteration and not the solution, and lets
 * it converge at steps where lagging N alone diverges.
 */
public final class NonlinearSolver {
  public static final int MAX_ITERATIONS = 1000;

  /** No solution comes near this size, so an update beyond it has diverged. */
  private static final double DIVERGED = 1e8;

  /** How a step is iterated. */
  public enum Iteration {
    /** With S, from a cubic through the last four levels. */
    STABILISED,
    /** The paper's: S = 0, from the last level. */
    PLAIN
  }

  private final FourierTransform transform;
  private final Wavenumbers wavenumbers;
  private final Iteration kind;
  private final BooleanSupplier interrupted;
  private final double[] work;

  /** A solve throws {@link CancellationException} once {@code interrupted} is true. */
  public NonlinearSolver(Grid grid, FourierTransform transform, Wavenumbers wavenumbers, Iteration kind, BooleanSupplier interrupted) {
    this.transform = transform;
    this.wavenumbers = wavenumbers;
    this.kind = kind;
    this.interrupted = interrupted;
    work = new double[grid.cells()];
  }

  Wavenumbers wavenumbers() { return wavenumbers; }

  /** Stops when no cell moves by the tolerance. */
  Trial solve(Levels past, double tau, ImplicitPart implicit, double[] known, double tolerance, SpectralField field) {
    double[] values = field.values();
    (kind == Iteration.PLAIN ? past.newest(1) : past).evaluate(tau, 0, values);
    for (int iteration = 1; iteration <= MAX_ITERATIONS; iteration++) {
      if (interrupted.getAsBoolean()) { throw new CancellationException(); }
      // k²((1−k²)² − a) ≥ −2a for a ≤ 1, so this floor keeps every denominator above 0.1.
      double shift = kind == Iteration.PLAIN ? 0 : Math.max(midpointOfSlope(values), implicit.epsilon() - 0.45 / implicit.h());
      lagNonlinearPart(values, implicit.before(), shift);
      transform.forward(work, field.spectrum());
      invertLinearPart(implicit, shift, known, field.spectrum());
      transform.inverse(field.spectrum(), work);
      double update = moveInto(values);
      if (update < tolerance) { return Trial.converged(iteration, past.field().values(), values); }
      if (!(update < DIVERGED)) { return Trial.unconverged(iteration); }
    }
    return Trial.unconverged(MAX_ITERATIONS);
  }

  private static double midpointOfSlope(double[] values) {
    double least = Double.POSITIVE_INFINITY;
    double greatest = 0;
    for (double value : values) {
      double square = value * value;
      if (square < least) { least = square; }
      if (square > greatest) { greatest = square; }
    }
    return 1.5 * (least + greatest);
  }

  private void lagNonlinearPart(double[] values, @Nullable SpectralField before, double shift) {
    if (before == null) {
      for (int cell = 0; cell < work.length; cell++) { work[cell] = values[cell] * (values[cell] * values[cell] - shift); }
      return;
    }
    double[] old = before.values();
    for (int cell = 0; cell < work.length; cell++) {
      double u = values[cell];
      double v = old[cell];
      work[cell] = 0.5 * (u * u + v * v) * (u + v) - shift * u;
    }
  }

  private void invertLinearPart(ImplicitPart implicit, double shift, double[] known, double[] spectrum) {
    double offset = shift - implicit.epsilon();
    double bend = implicit.split() ? 2 : 0;
    for (int mode = 0; mode < wavenumbers.count(); mode++) {
      double k2 = wavenumbers.squared(mode);
      double mobility = implicit.h() * k2;
      double inverse = 1 / (1 + mobility * (PfcEquation.stiffness(k2) + offset + bend * k2));
      spectrum[2 * mode] = inverse * (known[2 * mode] - mobility * spectrum[2 * mode]);
      spectrum[2 * mode + 1] = inverse * (known[2 * mode + 1] - mobility * spectrum[2 * mode + 1]);
    }
  }

  /** Takes the new iterate, and returns its greatest distance from the old: NaN if any is. */
  private double moveInto(double[] values) {
    double greatest = 0;
    for (int cell = 0; cell < values.length; cell++) {
      double distance = Math.abs(work[cell] - values[cell]);
      if (!(distance <= greatest)) { greatest = Math.max(greatest, distance); }
      values[cell] = work[cell];
    }
    return greatest;
  }
}
