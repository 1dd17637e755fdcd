package pfclab.stepping;

import org.jspecify.annotations.Nullable;
import pfclab.model.PfcEquation;
import pfclab.spectral.FourierTransform;
import pfclab.spectral.SpectralField;
import pfclab.spectral.Wavenumbers;

/**
 * One step's fixed-point iteration, as the three passes of a round trip through the transform:
 *
 * <pre>φ̂ ← (f̂ − hk²·(N(φ) − Sφ)^) / (1 + hk²(L + S))</pre>
 *
 * <p>The passes also gather the step's change, energy and mass, so that those cost no pass of their
 * own.
 */
final class Iteration {
  private final Levels past;
  private final ImplicitPart implicit;
  private final ExplicitPart explicit;
  private final SpectralField field;
  private final Wavenumbers wavenumbers;
  private final Partials partials;
  private @Nullable Interpolant guess;
  private double shift;

  Iteration(
      Levels past,
      Interpolant guess,
      ImplicitPart implicit,
      ExplicitPart explicit,
      SpectralField field,
      Wavenumbers wavenumbers,
      Partials partials) {
    this.past = past;
    this.guess = guess;
    this.implicit = implicit;
    this.explicit = explicit;
    this.field = field;
    this.wavenumbers = wavenumbers;
    this.partials = partials;
  }

  void run(FourierTransform transform, double s) {
    shift = s;
    transform.roundTrip(this::lagNonlinearPart, this::invertLinearPart, this::takeIterate);
    guess = null;
  }

  private void lagNonlinearPart(int piece, int first, int count, double[] out) {
    double[] values = field.values();
    if (guess != null) {
      guess.fill(first, first + count, values);
    }
    double s = shift;
    SpectralField before = implicit.before();
    if (before == null) {
      // In place and from its start, so that the compiler can vectorise it.
      System.arraycopy(values, first, out, 0, count);
      for (int i = 0; i < count; i++) {
        out[i] *= out[i] * out[i] - s;
      }
      return;
    }
    double[] old = before.values();
    for (int i = 0; i < count; i++) {
      double u = values[first + i];
      double v = old[first + i];
      out[i] = 0.5 * (u * u + v * v) * (u + v) - s * u;
    }
  }

  private void invertLinearPart(int piece, int first, int count, double[] modes, int offset) {
    double[] spectrum = field.spectrum();
    double[] previous = past.field().spectrum();
    double[] last = explicit.last().spectrum();
    double[] beforeLast = explicit.beforeLast().spectrum();
    double c = explicit.c();
    double h = implicit.h();
    double constant = shift - implicit.epsilon();
    double bend = implicit.split() ? 2 : 0;
    double bending = 0;
    double dual = 0;
    int lead = offset - 2 * first;
    for (int mode = Math.max(1, first); mode < first + count; mode++) {
      double k2 = wavenumbers.squared(mode);
      double stiffness = PfcEquation.stiffness(k2);
      double mobility = h * k2;
      double denominator = 1 + mobility * (stiffness + constant + bend * k2);
      // One division gives both 1/denominator and 1/k².
      double both = 1 / (denominator * k2);
      double inverse = both * k2;
      int i = 2 * mode;
      double real =
          inverse * (last[i] + c * (last[i] - beforeLast[i]) - mobility * modes[lead + i]);
      double imaginary =
          inverse
              * (last[i + 1]
                  + c * (last[i + 1] - beforeLast[i + 1])
                  - mobility * modes[lead + i + 1]);
      double realChange = real - previous[i];
      double imaginaryChange = imaginary - previous[i + 1];
      modes[lead + i] = real;
      modes[lead + i + 1] = imaginary;
      double weight = wavenumbers.weight(mode);
      bending += weight * stiffness * (real * real + imaginary * imaginary);
      dual +=
          weight
              * both
              * denominator
              * (realChange * realChange + imaginaryChange * imaginaryChange);
    }
    if (first == 0) {
      modes[offset] = explicit.mean() * field.values().length;
      modes[offset + 1] = 0;
    }
    System.arraycopy(modes, offset, spectrum, 2 * first, 2 * count);
    partials.bending[piece] = bending;
    partials.dual[piece] = dual;
  }

  private void takeIterate(int piece, int first, int count, double[] iterate) {
    double[] values = field.values();
    double[] previous = past.field().values();
    double mean = explicit.mean();
    double squares = 0;
    double fourths = 0;
    double excess = 0;
    double changes = 0;
    double update = 0;
    double least = Double.POSITIVE_INFINITY;
    double greatest = 0;
    for (int i = 0; i < count; i++) {
      double value = iterate[i];
      double square = value * value;
      double change = value - previous[first + i];
      double move = Math.abs(value - values[first + i]);
      squares += square;
      fourths += square * square;
      excess += value - mean;
      changes += change * change;
      if (move > update) {
        update = move;
      }
      if (square < least) {
        least = square;
      }
      if (square > greatest) {
        greatest = square;
      }
    }
    System.arraycopy(iterate, 0, values, first, count);
    partials.squares[piece] = squares;
    partials.fourths[piece] = fourths;
    partials.excess[piece] = excess;
    partials.changes[piece] = changes;
    partials.update[piece] = update;
    partials.leastSquare[piece] = least;
    partials.greatestSquare[piece] = greatest;
  }
}
