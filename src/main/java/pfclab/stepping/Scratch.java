package pfclab.stepping;

import pfclab.model.IntegralSums;
import pfclab.spectral.FourierTransform;
import pfclab.spectral.Grid;
import pfclab.spectral.MaxReduction;
import pfclab.spectral.SumReduction;
import pfclab.spectral.Wavenumbers;

/** The buffers of an {@link Iteration}: a few lines for each thread, and the running totals. */
final class Scratch {

  final double[][] row;
  final double[][] otherRow;
  final double[][] along;
  final double[][] last;
  final double[][] other;
  final double[][] third;
  final IntegralSums integrals;
  final SumReduction moves;
  final SumReduction movesBySquare;
  final double[] rowErrors;
  final MaxReduction update;
  final MaxReduction square;
  final MaxReduction negatedSquare;
  final FaintWaves faintWaves;

  Scratch(Grid grid, FourierTransform transform, Wavenumbers wavenumbers) {

    int workers = transform.workers();
    int nx = grid.count(0);
    row = new double[workers][nx];
    otherRow = new double[workers][nx];
    along = new double[workers][wavenumbers.parts()];
    last = new double[workers][wavenumbers.parts()];
    other = new double[workers][wavenumbers.parts()];
    third = new double[workers][wavenumbers.parts()];
    integrals = new IntegralSums(grid, transform, wavenumbers);
    moves = new SumReduction(workers, transform.rowPieces(), nx);
    movesBySquare = new SumReduction(workers, transform.rowPieces(), nx);
    rowErrors = new double[grid.cells() / nx];
    update = new MaxReduction(workers, nx);
    square = new MaxReduction(workers, nx);
    negatedSquare = new MaxReduction(workers, nx);
    faintWaves = new FaintWaves(wavenumbers);
  }
}
