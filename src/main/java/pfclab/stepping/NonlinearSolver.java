package pfclab.stepping;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import pfclab.model.PfcEquation;
import pfclab.spectral.FourierTransform;
import pfclab.spectral.Grid;
import pfclab.spectral.SpectralField;
import pfclab.spectral.Wavenumbers;

/**
 * Solves φ − hΔ((1+Δ)²φ + φ³ − εφ) = f, at one pair of transforms for each iteration:
 *
 * <pre>φ̂ ← (f̂ − hk²·(φ³ − Sφ)^) / (1 + hk²((1−k²)² − ε + S))</pre>
 *
 * <p>S is the midpoint of the range of 3φ². It changes the iteration and not the solution, and lets
 * it converge at steps where lagging φ³ alone diverges.
 */
public final class NonlinearSolver {
  public static final int MAX_ITERATIONS = 1000;

  /** No solution comes near this size, so an update beyond it has diverged. */
  private static final double DIVERGED = 1e8;

  record Outcome(boolean converged, int iterations) {}

  private final FourierTransform transform;
  private final Wavenumbers wavenumbers;
  private final BooleanSupplier interrupted;
  private final double[] work;

  /** A solve throws {@link CancellationException} once {@code interrupted} is true. */
  public NonlinearSolver(
      Grid grid, FourierTransform transform, Wavenumbers wavenumbers, BooleanSupplier interrupted) {
    this.transform = transform;
    this.wavenumbers = wavenumbers;
    this.interrupted = interrupted;
    work = new double[grid.cells()];
  }

  /** Starts from the values in {@code field}, and stops when no cell moves by the tolerance. */
  Outcome solve(double h, double epsilon, double[] known, double tolerance, SpectralField field) {
    double[] values = field.values();
    for (int iteration = 1; iteration <= MAX_ITERATIONS; iteration++) {
      if (interrupted.getAsBoolean()) {
        throw new CancellationException();
      }
      // k²((1−k²)² − a) ≥ −2a for a ≤ 1, so this floor keeps every denominator above 0.1.
      double shift = Math.max(midpointOfSlope(values), epsilon - 0.45 / h);
      for (int cell = 0; cell < work.length; cell++) {
        work[cell] = values[cell] * (values[cell] * values[cell] - shift);
      }
      transform.forward(work, field.spectrum());
      invertLinearPart(h, shift - epsilon, known, field.spectrum());
      transform.inverse(field.spectrum(), work);
      double update = moveInto(values);
      if (update < tolerance) {
        return new Outcome(true, iteration);
      }
      if (!(update < DIVERGED)) {
        return new Outcome(false, iteration);
      }
    }
    return new Outcome(false, MAX_ITERATIONS);
  }

  private static double midpointOfSlope(double[] values) {
    double least = Double.POSITIVE_INFINITY;
    double greatest = 0;
    for (double value : values) {
      double square = value * value;
      if (square < least) {
        least = square;
      }
      if (square > greatest) {
        greatest = square;
      }
    }
    return 1.5 * (least + greatest);
  }

  private void invertLinearPart(double h, double offset, double[] known, double[] spectrum) {
    for (int mode = 0; mode < wavenumbers.count(); mode++) {
      double k2 = wavenumbers.squared(mode);
      double mobility = h * k2;
      double inverse = 1 / (1 + mobility * (PfcEquation.stiffness(k2) + offset));
      spectrum[2 * mode] = inverse * (known[2 * mode] - mobility * spectrum[2 * mode]);
      spectrum[2 * mode + 1] = inverse * (known[2 * mode + 1] - mobility * spectrum[2 * mode + 1]);
    }
  }

  /** Takes the new iterate, and returns its greatest distance from the old: NaN if any is. */
  private double moveInto(double[] values) {
    double greatest = 0;
    for (int cell = 0; cell < values.length; cell++) {
      double distance = Math.abs(work[cell] - values[cell]);
      if (!(distance <= greatest)) {
        greatest = Math.max(greatest, distance);
      }
      values[cell] = work[cell];
    }
    return greatest;
  }
}
