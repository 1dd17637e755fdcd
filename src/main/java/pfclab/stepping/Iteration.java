package pfclab.stepping;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pfclab.model.Integrals;
import pfclab.spectral.FourierTransform;
import pfclab.spectral.Grid;
import pfclab.spectral.Pass;
import pfclab.spectral.SpectralField;

/**
 * One step's fixed-point iteration, as the three passes of a round trip through the transform:
 *
 * <pre>φ̂ ← (f̂ − hk²·(N(φ) − Sφ)^) / (1 + hk²(L + S))</pre>
 *
 * <p>The passes also gather the step's change, energy and mass. Java 17 vectorises only short loops
 * in which every array has the same index: hence the copies, and the many loops.
 */
final class Iteration {
  private final Levels past;
  private final ImplicitPart implicit;
  private final ExplicitPart explicit;
  private final SpectralField field;
  private final Scratch scratch;
  private @Nullable Interpolant guess;
  private double shift;

  Iteration(
      Levels past,
      Interpolant guess,
      ImplicitPart implicit,
      ExplicitPart explicit,
      SpectralField field,
      Scratch scratch) {
    this.past = past;
    this.guess = guess;
    this.implicit = implicit;
    this.explicit = explicit;
    this.field = field;
    this.scratch = scratch;
  }

  /** Returns the greatest move of any cell, which is NaN if any cell is. */
  double run(FourierTransform transform, double s) {
    shift = s;
    transform.roundTrip(this::lagNonlinearPart, new InvertLinearPart(), new TakeIterate());
    guess = null;
    return scratch.update.take();
  }

  /** The midpoint of the range of 3φ². Ask once after each run. */
  double takeSlope() {
    return 1.5 * (scratch.square.take() - scratch.negatedSquare.take());
  }

  Trial toTrial(boolean converged, int iterations, double slope, Grid grid) {
    double ofMean = explicit.mean() * explicit.mean() * grid.volume();
    double meanChange = (field.spectrum()[0] - past.field().spectrum()[0]) / grid.cells();
    double squares = ofMean + scratch.squares.total();
    double changes = meanChange * meanChange * grid.volume() + scratch.changes.total();
    // A field too faint for its squares to be represented counts as at rest.
    return new Trial(
        converged,
        iterations,
        squares < Double.MIN_NORMAL ? 0 : Math.sqrt(changes / squares),
        slope,
        new Integrals(
            ofMean + scratch.bending.total(),
            squares,
            grid.cellVolume() * scratch.fourths.total(),
            grid.cellVolume() * scratch.excess.total(),
            scratch.dualChanges.total()));
  }

  private void lagNonlinearPart(int worker, int row, double[] out) {
    int first = row * out.length;
    if (guess != null) {
      guess.fill(first, first + out.length, field.values());
    }
    System.arraycopy(field.values(), first, out, 0, out.length);
    double s = shift;
    SpectralField before = implicit.before();
    if (before == null) {
      for (int i = 0; i < out.length; i++) {
        out[i] *= out[i] * out[i] - s;
      }
      return;
    }
    double[] old = lineOf(before.values(), row, scratch.row[worker]);
    for (int i = 0; i < out.length; i++) {
      out[i] = 0.5 * (out[i] * out[i] + old[i] * old[i]) * (out[i] + old[i]) - s * out[i];
    }
  }

  private static double[] lineOf(double[] whole, int line, double[] buffer) {
    System.arraycopy(whole, line * buffer.length, buffer, 0, buffer.length);
    return buffer;
  }

  private final class InvertLinearPart implements Pass {
    @Override
    public void on(int worker, int line, double[] modes) {
      double across = scratch.wavenumbers.across(line);
      double[] along = scratch.wavenumbers.along();
      double[] weights = scratch.wavenumbers.weights(line);
      double[] last = lineOf(past.field().spectrum(), line, scratch.last[worker]);
      double[] known =
          lineOf(
              Objects.requireNonNullElse(past.previous(), past).field().spectrum(),
              line,
              scratch.other[worker]);
      explicit.blend().into(known, last, across, along);
      addSource(known, line);
      solve(modes, known, across, along);
      if (line == 0) {
        modes[0] = explicit.mean() * field.values().length;
        modes[1] = 0;
      }
      System.arraycopy(modes, 0, field.spectrum(), line * modes.length, modes.length);
      addNorms(worker, modes, weights, across, along);
      addChanges(worker, modes, last, weights, across, along);
    }

    private void addSource(double[] known, int line) {
      SpectralField source = explicit.source();
      for (int i = 0; source != null && i < known.length; i++) {
        known[i] += source.spectrum()[line * known.length + i];
      }
    }

    private void solve(double[] modes, double[] known, double across, double[] along) {
      double h = implicit.h();
      double constant = shift - implicit.epsilon();
      double bend = implicit.bend();
      for (int i = 0; i < modes.length; i++) {
        double k2 = across + along[i];
        modes[i] =
            (known[i] - h * k2 * modes[i])
                / (1 + h * k2 * ((1 - k2) * (1 - k2) + constant + bend * k2));
      }
    }

    private void addNorms(
        int worker, double[] modes, double[] weights, double across, double[] along) {
      double[] squares = scratch.squares.lanes(worker);
      double[] bending = scratch.bending.lanes(worker);
      for (int i = 0; i < modes.length; i++) {
        double power = weights[i] * modes[i] * modes[i];
        double symbol = 1 - (across + along[i]);
        squares[i] += power;
        bending[i] += power * symbol * symbol;
      }
    }

    private void addChanges(
        int worker,
        double[] modes,
        double[] previous,
        double[] weights,
        double across,
        double[] along) {
      double[] changes = scratch.changes.lanes(worker);
      double[] dualChanges = scratch.dualChanges.lanes(worker);
      // Only the zero mode feels this, and it has no weight.
      double neverZero = across + Double.MIN_NORMAL;
      for (int i = 0; i < modes.length; i++) {
        double change = modes[i] - previous[i];
        double power = weights[i] * change * change;
        double k2 = neverZero + along[i];
        changes[i] += power;
        dualChanges[i] += power / k2;
      }
    }

    @Override
    public void endPiece(int worker, int piece) {
      scratch.squares.endPiece(worker, piece);
      scratch.bending.endPiece(worker, piece);
      scratch.changes.endPiece(worker, piece);
      scratch.dualChanges.endPiece(worker, piece);
    }
  }

  private final class TakeIterate implements Pass {
    @Override
    public void on(int worker, int row, double[] iterate) {
      raiseUpdate(
          scratch.update.lanes(worker), iterate, lineOf(field.values(), row, scratch.row[worker]));
      System.arraycopy(iterate, 0, field.values(), row * iterate.length, iterate.length);
      addIntegrals(worker, iterate);
      widenRange(worker, iterate);
    }

    private void raiseUpdate(double[] update, double[] iterate, double[] before) {
      for (int i = 0; i < iterate.length; i++) {
        update[i] = Math.max(update[i], Math.abs(iterate[i] - before[i]));
      }
    }

    private void addIntegrals(int worker, double[] iterate) {
      double[] fourths = scratch.fourths.lanes(worker);
      double[] excess = scratch.excess.lanes(worker);
      double mean = explicit.mean();
      for (int i = 0; i < iterate.length; i++) {
        double value = iterate[i];
        double square = value * value;
        fourths[i] += square * square;
        excess[i] += value - mean;
      }
    }

    private void widenRange(int worker, double[] iterate) {
      double[] greatest = scratch.square.lanes(worker);
      double[] negated = scratch.negatedSquare.lanes(worker);
      for (int i = 0; i < iterate.length; i++) {
        double square = iterate[i] * iterate[i];
        greatest[i] = Math.max(greatest[i], square);
        negated[i] = Math.max(negated[i], -square);
      }
    }

    @Override
    public void endPiece(int worker, int piece) {
      scratch.fourths.endPiece(worker, piece);
      scratch.excess.endPiece(worker, piece);
    }
  }
}
