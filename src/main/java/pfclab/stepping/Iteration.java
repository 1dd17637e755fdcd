package pfclab.stepping;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pfclab.model.FreeEnergy;
import pfclab.model.Integrals;
import pfclab.model.SquareRange;
import pfclab.spectral.FourierTransform;
import pfclab.spectral.Pass;
import pfclab.spectral.SpectralField;

/**
 * One step's fixed-point iteration, as the three passes of a round trip through the transform:
 *
 * <pre>φ̂ ← (f̂ − hk²·(N − Sφ)^) / (1 + hk²(L + S))</pre>
 *
 * <p>Java 17 vectorises only short loops in which every array has the same index. That is why lines
 * are copied out, and why there are many loops.
 */
final class Iteration {
  private final Levels past;
  private final ImplicitPart implicit;
  private final ExplicitPart explicit;
  private final SpectralField field;
  private final Scratch scratch;
  private final Pass lag = this::lagNonlinearPart;
  private final Pass invert = new InvertLinearPart();
  private final Pass take = new TakeIterate();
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
    transform.roundTrip(lag, invert, take);
    guess = null;
    return scratch.update.take();
  }

  /** Ask once after each run. */
  SquareRange takeSquares() {
    return new SquareRange(-scratch.negatedSquare.take(), scratch.square.take());
  }

  Integrals integrals() {
    double meanChange = (field.spectrum()[0] - past.field().spectrum()[0]) / field.values().length;
    return scratch.integrals.total(implicit.energy(), explicit.mean(), meanChange);
  }

  private void lagNonlinearPart(int worker, int row, double[] out) {
    if (guess != null) {
      guess.fill(row * out.length, (row + 1) * out.length, field.values());
    }
    implicit.nonlinear().apply(row, lineOf(field.values(), row, out), shift, scratch.row[worker]);
  }

  static double[] lineOf(double[] whole, int line, double[] buffer) {
    System.arraycopy(whole, line * buffer.length, buffer, 0, buffer.length);
    return buffer;
  }

  private final class InvertLinearPart implements Pass {
    @Override
    public void on(int worker, int line, double[] modes) {
      double across = scratch.wavenumbers.across(line);
      double[] along = scratch.wavenumbers.along();
      Levels beforeLast = Objects.requireNonNullElse(past.previous(), past);
      double[] last = lineOf(past.field().spectrum(), line, scratch.last[worker]);
      double[] known = lineOf(beforeLast.field().spectrum(), line, scratch.other[worker]);
      explicit.blend().into(known, last, across, along);
      addSource(known, line);
      solve(modes, known, across, along);
      if (line == 0) {
        modes[0] = explicit.mean() * field.values().length;
        modes[1] = 0;
      }
      System.arraycopy(modes, 0, field.spectrum(), line * modes.length, modes.length);
      scratch.integrals.addNorms(worker, line, modes, implicit.energy());
      scratch.integrals.addChanges(worker, line, modes, last);
    }

    private void addSource(double[] known, int line) {
      SpectralField source = explicit.source();
      for (int i = 0; source != null && i < known.length; i++) {
        known[i] += source.spectrum()[line * known.length + i];
      }
    }

    private void solve(double[] modes, double[] known, double across, double[] along) {
      double h = implicit.h();
      double s = shift;
      double split = implicit.split() ? 1 : 0;
      FreeEnergy energy = implicit.energy();
      for (int i = 0; i < modes.length; i++) {
        double k2 = across + along[i];
        double symbol = energy.linearSymbol(k2, s) + split * energy.convexifyingSymbol(k2);
        modes[i] = (known[i] - h * k2 * modes[i]) / (1 + h * k2 * symbol);
      }
    }

    @Override
    public void endPiece(int worker, int piece) {
      scratch.integrals.endLines(worker, piece);
    }
  }

  private final class TakeIterate implements Pass {
    @Override
    public void on(int worker, int row, double[] iterate) {
      raiseUpdate(worker, iterate, lineOf(field.values(), row, scratch.row[worker]));
      System.arraycopy(iterate, 0, field.values(), row * iterate.length, iterate.length);
      scratch.integrals.addRow(worker, iterate, implicit.energy(), explicit.mean());
      widenRange(worker, iterate);
    }

    private void raiseUpdate(int worker, double[] iterate, double[] before) {
      double[] update = scratch.update.lanes(worker);
      for (int i = 0; i < iterate.length; i++) {
        update[i] = Math.max(update[i], Math.abs(iterate[i] - before[i]));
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
      scratch.integrals.endRows(worker, piece);
    }
  }
}
