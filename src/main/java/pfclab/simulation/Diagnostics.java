package pfclab.simulation;

import pfclab.model.Integrals;
import pfclab.simulation.SolverState.Totals;
import pfclab.spectral.Grid;
import pfclab.spectral.SpectralField;
import pfclab.spectral.Wavenumbers;
import pfclab.stepping.Guarantee;
import pfclab.stepping.Levels;

/** Measures each new level. */
final class Diagnostics {
  private final Grid grid;
  private final Wavenumbers wavenumbers;
  private final double volume;
  private final boolean bdf2;

  /** The paper's theorems are of BDF2 alone. */
  Diagnostics(Grid grid, Wavenumbers wavenumbers, boolean bdf2) {
    this.bdf2 = bdf2;
    this.grid = grid;
    this.wavenumbers = wavenumbers;
    volume = grid.volume();
  }

  Totals atStart(SpectralField field, double epsilon, double mean) {
    Integrals integrals = Integrals.of(field, mean, grid, wavenumbers);
    double excess = integrals.excessMass();
    HistoryRow row =
        new HistoryRow(
            0,
            0,
            epsilon,
            integrals.energy(epsilon),
            Double.NaN,
            new HistoryRow.Mass(mean * volume + excess, 0, 0),
            StepReport.NONE,
            Guarantee.DOES_NOT_APPLY);
    return new Totals(row, mean, 0, mean, excess, 1);
  }

  Totals afterJump(Totals before, Levels levels, double epsilon, double mean) {
    return next(
        before,
        levels,
        epsilon,
        mean,
        StepReport.NONE,
        Integrals.of(levels.field(), mean, grid, wavenumbers));
  }

  Totals next(
      Totals before,
      Levels levels,
      double epsilon,
      double mean,
      StepReport report,
      Integrals integrals) {
    Levels previous = levels.previous();
    boolean sameEquation = epsilon == before.row().epsilon() && mean == before.mean();
    double excess = integrals.excessMass();
    double added = (mean - before.startMean()) * volume;
    HistoryRow row =
        new HistoryRow(
            before.row().step() + (previous == null ? 0 : 1),
            levels.time(),
            epsilon,
            integrals.energy(epsilon),
            Double.NaN,
            new HistoryRow.Mass(mean * volume + excess, added, excess - before.startExcess()),
            report,
            bdf2 && previous != null && sameEquation
                ? Guarantee.of(epsilon, report.tau(), report.ratio(), 0)
                : Guarantee.DOES_NOT_APPLY);
    double change = integrals.squaredDualChange();
    return new Totals(
        row,
        mean,
        change,
        before.startMean(),
        before.startExcess(),
        before.transforms() + (previous == null ? 1 : 2L * report.iterations()));
  }
}
