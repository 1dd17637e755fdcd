package pfclab.stepping;

import pfclab.model.IntegralSums;
import pfclab.spectral.FourierTransform;
import pfclab.spectral.Grid;
import pfclab.spectral.MaxReduction;
import pfclab.spectral.SumReduction;
import pfclab.spectral.Wavenumbers;
import pfclab.spectral.WorkerLines;

/** The buffers of an {@link Iteration}: a few lines for each thread, and the running totals. */
final class Scratch {

  final WorkerLines row;
  final WorkerLines otherRow;
  final WorkerLines along;
  final WorkerLines last;
  final WorkerLines known;
  final WorkerLines source;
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
    row = new WorkerLines(workers, nx);
    otherRow = new WorkerLines(workers, nx);
    along = new WorkerLines(workers, wavenumbers.parts());
    last = new WorkerLines(workers, wavenumbers.parts());
    known = new WorkerLines(workers, wavenumbers.parts());
    source = new WorkerLines(workers, wavenumbers.parts());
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
