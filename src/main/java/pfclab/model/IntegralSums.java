package pfclab.model;

import pfclab.spectral.FourierTransform;
import pfclab.spectral.Grid;
import pfclab.spectral.SumReduction;
import pfclab.spectral.Wavenumbers;

/**
 * Adds up a new level's {@link Integrals} a line at a time, while the transform has it in cache.
 */
public final class IntegralSums {

  // These four are sums over the modes, and leave out the mean.
  private final SumReduction squares;
  private final SumReduction operatorSquares;
  private final SumReduction changes;
  private final SumReduction dualChanges;

  private final SumReduction nonlinear;
  private final SumReduction excess;

  public IntegralSums(Grid grid, FourierTransform transform, Wavenumbers wavenumbers) {

    int workers = transform.workers();
    int parts = wavenumbers.parts();
    squares = new SumReduction(workers, transform.linePieces(), parts);
    operatorSquares = new SumReduction(workers, transform.linePieces(), parts);
    changes = new SumReduction(workers, transform.linePieces(), parts);
    dualChanges = new SumReduction(workers, transform.linePieces(), parts);
    nonlinear = new SumReduction(workers, transform.rowPieces(), grid.count(0));
    excess = new SumReduction(workers, transform.rowPieces(), grid.count(0));
  }

  /** {@code along} is the wavenumbers' own, for this line. */
  public void addNorms(
      int worker,
      int line,
      double[] modes,
      FreeEnergy energy,
      Wavenumbers wavenumbers,
      double[] along) {
    double across = wavenumbers.across(line);

    double[] weights = wavenumbers.weights(line);
    double[] plain = squares.lanes(worker);
    double[] operated = operatorSquares.lanes(worker);
    for (int i = 0; i < modes.length; i++) {
      double power = weights[i] * modes[i] * modes[i];
      plain[i] += power;
      operated[i] += energy.stiffened(power, across + along[i]);
    }
  }

  public void addChanges(
      int worker,
      int line,
      double[] modes,
      double[] previous,
      Wavenumbers wavenumbers,
      double[] along) {
    // This avoids 0/0 at the zero mode, whose weight is 0. It is too small to alter any other k².
    double across = wavenumbers.across(line) + Double.MIN_NORMAL;

    double[] weights = wavenumbers.weights(line);
    double[] plain = changes.lanes(worker);
    double[] dual = dualChanges.lanes(worker);
    for (int i = 0; i < modes.length; i++) {
      double change = modes[i] - previous[i];
      double power = weights[i] * change * change;
      double k2 = across + along[i];
      plain[i] += power;
      dual[i] += power / k2;
    }
  }

  public void endLines(int worker, int piece) {
    squares.endPiece(worker, piece);
    operatorSquares.endPiece(worker, piece);
    changes.endPiece(worker, piece);
    dualChanges.endPiece(worker, piece);
  }

  public void addRow(int worker, double[] values, FreeEnergy energy, double mean) {
    double[] local = nonlinear.lanes(worker);
    double[] mass = excess.lanes(worker);
    for (int i = 0; i < values.length; i++) {
      double value = values[i];
      local[i] += energy.nonlinearEnergy(value);
      mass[i] += value - mean;
    }
  }

  public void endRows(int worker, int piece) {
    nonlinear.endPiece(worker, piece);
    excess.endPiece(worker, piece);
  }

  public Integrals total(FreeEnergy energy, double mean, double meanChange, Grid grid) {
    double ofMean = mean * mean * grid.volume();
    return new Integrals(
        energy.stiffness(0) * ofMean + operatorSquares.total(),
        ofMean + squares.total(),
        grid.cellVolume() * nonlinear.total(),
        grid.cellVolume() * excess.total(),
        meanChange * meanChange * grid.volume() + changes.total(),
        dualChanges.total());
  }
}
