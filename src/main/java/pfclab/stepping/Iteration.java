package pfclab.stepping;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import pfclab.model.FreeEnergy;
import pfclab.model.Integrals;
import pfclab.model.LocalTerms;
import pfclab.model.SquareRange;
import pfclab.spectral.FourierTransform;
import pfclab.spectral.Pass;
import pfclab.spectral.SpectralField;
import pfclab.spectral.Wavenumbers;

/**
 * One step's fixed-point iteration, as the three passes of a round trip through the transform:
 *
 * <pre>φ̂ ← (f̂ − hk²·(N − Sφ)^) / (1 + hk²(L + S))</pre>
 *
 * <p>Java 17 vectorises only short loops in which every array has the same index. That is why lines
 * are copied out, and why there are many loops.
 */
final class Iteration {
  private static final int SAMPLED_ROWS = 7;

  private final Levels past;
  private final ImplicitPart implicit;
  private final ExplicitPart explicit;
  private final SpectralField field;
  private final Scratch scratch;
  private final Pass lag = new LagNonlinearPart();
  private final Pass invert = new InvertLinearPart();
  private final Pass take = new TakeIterate();
  private final Prediction prediction;
  private final boolean byError;
  private boolean first = true;
  private boolean movedFromPredictor;
  private double shift;
  private double missedSquare;

  Iteration(
      Levels past,
      Prediction prediction,
      boolean byError,
      ImplicitPart implicit,
      ExplicitPart explicit,
      SpectralField field,
      Scratch scratch) {
    this.past = past;
    this.prediction = prediction;
    this.byError = byError;
    this.implicit = implicit;
    this.explicit = explicit;
    this.field = field;
    this.scratch = scratch;
  }

  /**
   * Returns the greatest move of any cell, or with {@code byError} the root mean square of the
   * moves. It is NaN if any cell is.
   */
  double run(FourierTransform transform, double s, BooleanSupplier interrupted) {
    shift = s;
    movedFromPredictor = byError && first && prediction.predictor() == prediction.guess();
    if (interrupted.getAsBoolean() || !transform.roundTrip(lag, invert, take, interrupted)) {
      // The maxima of a part of the field must not reach the next step.
      scratch.update.take();
      takeSquares();
      throw new CancellationException();
    }
    if (first && byError && scratch.moves.total() > 0) {
      missedSquare = scratch.movesBySquare.total() / scratch.moves.total();
    }
    first = false;
    return byError ? rootMeanSquareMove() : scratch.update.take();
  }

  private double rootMeanSquareMove() {
    return Math.sqrt(scratch.moves.total() / field.values().length);
  }

  /** The estimated error of the step, or NaN if the scheme has no estimate. */
  double error() {
    Interpolant predictor = prediction.predictor();
    if (predictor == null) {
      return Double.NaN;
    }
    int rows = (scratch.rowErrors.length - 1) / rowStride() + 1;
    double squares = 0;
    for (int row = 0; row < scratch.rowErrors.length; row += rowStride()) {
      squares += scratch.rowErrors[row];
    }
    double distance =
        movedFromPredictor
            ? rootMeanSquareMove()
            : Math.sqrt(squares / rows / scratch.row.of(0).length);
    return distance / Math.max(2, predictor.levels());
  }

  /** An estimate that is only charted need not cost a whole pass over the earlier levels. */
  private int rowStride() {
    return byError ? 1 : SAMPLED_ROWS;
  }

  /** Returns the range of φ² in the last iteration, and clears it for the next. */
  SquareRange takeSquares() {
    return new SquareRange(-scratch.negatedSquare.take(), scratch.square.take());
  }

  /** See {@link Trial#missedSquare}. */
  double missedSquare() {
    return missedSquare;
  }

  Integrals integrals() {
    double meanChange = (field.spectrum()[0] - past.field().spectrum()[0]) / field.values().length;
    return scratch.integrals.total(
        implicit.energy(), explicit.mean(), meanChange, explicit.wavenumbers().grid());
  }

  static double[] lineOf(double[] whole, int line, double[] buffer) {
    System.arraycopy(whole, line * buffer.length, buffer, 0, buffer.length);
    return buffer;
  }

  private final class LagNonlinearPart implements Pass {
    @Override
    public void on(int worker, int row, double[] out) {
      if (first) {
        prediction.guess().fill(row * out.length, (row + 1) * out.length, field.values());
      }
      implicit
          .nonlinear()
          .apply(row, lineOf(field.values(), row, out), shift, scratch.row.of(worker));
      LocalTerms local = implicit.local();
      local.addToRow(row, field.values(), out, scratch.row.of(worker), scratch.otherRow.of(worker));
      if (implicit.nonlinear().spansTheStep()) {
        local.addToRow(
            row, past.field().values(), out, scratch.row.of(worker), scratch.otherRow.of(worker));
      }
    }
  }

  private final class InvertLinearPart implements Pass {
    @Override
    public void on(int worker, int line, double[] modes) {
      double across = implicit.wavenumbers().across(line);
      double[] along = implicit.wavenumbers().along(line, scratch.along.of(worker));

      double[] last = scratch.last.of(worker);
      double[] known = scratch.known.of(worker);
      if (explicit.blend() instanceof ExplicitPart.Weights weights) {
        weights.fill(past, line * modes.length, (line + 1) * modes.length, field.spectrum());
        lineOf(field.spectrum(), line, known);
        lineOf(past.field().spectrum(), line, last);
      } else {
        lineOf(past.back(1).field().spectrum(), line, known);
        lineOf(past.field().spectrum(), line, last);
        ((ExplicitPart.ByMode) explicit.blend()).into(known, last, across, along);
      }
      addSource(known, line, scratch.source.of(worker));
      solve(modes, known, across, along);
      if (line == 0) {
        modes[0] = explicit.mean() * field.values().length;
        modes[1] = 0;
      }
      System.arraycopy(modes, 0, field.spectrum(), line * modes.length, modes.length);
      Wavenumbers measured = explicit.wavenumbers();
      double[] measuredAlong =
          measured == implicit.wavenumbers()
              ? along
              : measured.along(line, scratch.along.of(worker));
      scratch.integrals.addNorms(worker, line, modes, implicit.energy(), measured, measuredAlong);
      scratch.integrals.addChanges(worker, line, modes, last, measured, measuredAlong);
    }

    private void addSource(double[] known, int line, double[] buffer) {
      SpectralField source = explicit.source();
      if (source != null) {
        double[] own = lineOf(source.spectrum(), line, buffer);
        for (int i = 0; i < known.length; i++) {
          known[i] += own[i];
        }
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
      double[] before = lineOf(field.values(), row, scratch.row.of(worker));
      if (byError) {
        addMoves(worker, iterate, before);
      } else {
        raiseUpdate(worker, iterate, before);
      }
      Interpolant predictor = prediction.predictor();
      if (predictor != null && !movedFromPredictor && row % rowStride() == 0) {
        scratch.rowErrors[row] = predictor.squaredDistance(row * iterate.length, iterate);
      }
      System.arraycopy(iterate, 0, field.values(), row * iterate.length, iterate.length);
      scratch.integrals.addRow(worker, iterate, implicit.energy(), explicit.mean());
      widenRange(worker, iterate);
    }

    private void addMoves(int worker, double[] iterate, double[] before) {
      double[] moves = scratch.moves.lanes(worker);
      double[] bySquare = scratch.movesBySquare.lanes(worker);
      for (int i = 0; i < iterate.length; i++) {
        double value = iterate[i];
        double move = value - before[i];
        moves[i] += move * move;
        bySquare[i] += move * move * (value * value);
      }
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
      if (byError) {
        scratch.moves.endPiece(worker, piece);
        scratch.movesBySquare.endPiece(worker, piece);
      }
    }
  }
}
