package pfclab.stepping;

import pfclab.spectral.FourierTransform;
import pfclab.spectral.Grid;
import pfclab.spectral.MaxReduction;
import pfclab.spectral.SumReduction;
import pfclab.spectral.Wavenumbers;

/**
 * The buffers of an {@link Iteration}: for each thread a few lines, and its share of each total.
 */
final class Scratch {
  final Wavenumbers wavenumbers;
  final double[][] row;
  final double[][] last;
  final double[][] other;

  // Of the modes, and so without the mean.
  final SumReduction squares;
  final SumReduction bending;
  final SumReduction changes;
  final SumReduction dualChanges;

  // Of the cells.
  final SumReduction fourths;
  final SumReduction excess;
  final MaxReduction update;
  final MaxReduction square;
  final MaxReduction negatedSquare;

  Scratch(Grid grid, FourierTransform transform, Wavenumbers wavenumbers) {
    this.wavenumbers = wavenumbers;
    int workers = transform.workers();
    int nx = grid.count(0);
    int parts = wavenumbers.along().length;
    row = new double[workers][nx];
    last = new double[workers][parts];
    other = new double[workers][parts];
    squares = new SumReduction(workers, transform.linePieces(), parts);
    bending = new SumReduction(workers, transform.linePieces(), parts);
    changes = new SumReduction(workers, transform.linePieces(), parts);
    dualChanges = new SumReduction(workers, transform.linePieces(), parts);
    fourths = new SumReduction(workers, transform.rowPieces(), nx);
    excess = new SumReduction(workers, transform.rowPieces(), nx);
    update = new MaxReduction(workers, nx);
    square = new MaxReduction(workers, nx);
    negatedSquare = new MaxReduction(workers, nx);
  }
}
