package pfclab.stepping;

import pfclab.model.IntegralSums;
import pfclab.spectral.FourierTransform;
import pfclab.spectral.Grid;
import pfclab.spectral.MaxReduction;
import pfclab.spectral.SumReduction;
import pfclab.spectral.Wavenumbers;

/** The buffers of an {@link Iteration}: a few lines for each thread, and the running totals. */
final class Scratch {
  final Wavenumbers wavenumbers;
  final double[][] row;
  final double[][] last;
  final double[][] other;
  final double[][] third;
  final IntegralSums integrals;
  final SumReduction moves;
  final double[] rowErrors;
  final MaxReduction update;
  final MaxReduction square;
  final MaxReduction negatedSquare;

  Scratch(Grid grid, FourierTransform transform, Wavenumbers wavenumbers) {
    this.wavenumbers = wavenumbers;
    int workers = transform.workers();
    int nx = grid.count(0);
    row = new double[workers][nx];
    last = new double[workers][wavenumbers.along().length];
    other = new double[workers][wavenumbers.along().length];
    third = new double[workers][wavenumbers.along().length];
    integrals = new IntegralSums(grid, transform, wavenumbers);
    moves = new SumReduction(workers, transform.rowPieces(), nx);
    rowErrors = new double[grid.cells() / nx];
    update = new MaxReduction(workers, nx);
    square = new MaxReduction(workers, nx);
    negatedSquare = new MaxReduction(workers, nx);
  }
}
