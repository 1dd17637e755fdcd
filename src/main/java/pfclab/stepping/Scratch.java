package pfclab.stepping;

import pfclab.spectral.FourierTransform;
import pfclab.spectral.Grid;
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
  final Sums squares;
  final Sums bending;
  final Sums changes;
  final Sums dualChanges;

  // Of the cells.
  final Sums fourths;
  final Sums excess;
  final Greatest update;
  final Greatest square;
  final Greatest negatedSquare;

  Scratch(Grid grid, FourierTransform transform, Wavenumbers wavenumbers) {
    this.wavenumbers = wavenumbers;
    int members = transform.members();
    int nx = grid.count(0);
    int parts = wavenumbers.along().length;
    row = new double[members][nx];
    last = new double[members][parts];
    other = new double[members][parts];
    squares = new Sums(members, transform.linePieces(), parts);
    bending = new Sums(members, transform.linePieces(), parts);
    changes = new Sums(members, transform.linePieces(), parts);
    dualChanges = new Sums(members, transform.linePieces(), parts);
    fourths = new Sums(members, transform.rowPieces(), nx);
    excess = new Sums(members, transform.rowPieces(), nx);
    update = new Greatest(members, nx);
    square = new Greatest(members, nx);
    negatedSquare = new Greatest(members, nx);
  }
}
