package pfclab.stepping;

import pfclab.model.Integrals;
import pfclab.spectral.CompensatedSum;
import pfclab.spectral.FourierTransform;
import pfclab.spectral.Grid;

/**
 * What each piece of an iteration adds up. They are joined in order, whichever threads made them.
 */
final class Partials {
  final double[] bending;
  final double[] dual;
  final double[] squares;
  final double[] fourths;
  final double[] excess;
  final double[] changes;
  final double[] update;
  final double[] leastSquare;
  final double[] greatestSquare;

  Partials(FourierTransform transform) {
    bending = new double[transform.modePieces()];
    dual = new double[transform.modePieces()];
    squares = new double[transform.cellPieces()];
    fourths = new double[transform.cellPieces()];
    excess = new double[transform.cellPieces()];
    changes = new double[transform.cellPieces()];
    update = new double[transform.cellPieces()];
    leastSquare = new double[transform.cellPieces()];
    greatestSquare = new double[transform.cellPieces()];
  }

  /** The greatest move of any cell, or NaN if any cell is. */
  double greatestUpdate() {
    return Double.isNaN(CompensatedSum.of(squares)) ? Double.NaN : extreme(update, 1);
  }

  double slope() {
    return 1.5 * (extreme(leastSquare, -1) + extreme(greatestSquare, 1));
  }

  private static double extreme(double[] values, double sign) {
    double extreme = values[0];
    for (double value : values) {
      extreme = sign * value > sign * extreme ? value : extreme;
    }
    return extreme;
  }

  Trial toTrial(boolean converged, int iterations, Grid grid, double mean) {
    double norm = CompensatedSum.of(squares);
    double cell = grid.cellVolume();
    // A field too faint for its squares to be represented counts as at rest.
    return new Trial(
        converged,
        iterations,
        norm < Double.MIN_NORMAL ? 0 : Math.sqrt(CompensatedSum.of(changes) / norm),
        slope(),
        new Integrals(
            CompensatedSum.of(mean * mean * grid.volume(), bending),
            cell * norm,
            cell * CompensatedSum.of(fourths),
            cell * CompensatedSum.of(excess),
            CompensatedSum.of(dual)));
  }
}
