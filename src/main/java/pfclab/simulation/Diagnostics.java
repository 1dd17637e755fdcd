package pfclab.simulation;

import pfclab.model.FreeEnergy;
import pfclab.simulation.SolverState.Ledger;
import pfclab.spectral.Grid;
import pfclab.spectral.SpectralField;
import pfclab.spectral.Wavenumbers;
import pfclab.stepping.Guarantee;
import pfclab.stepping.Levels;

/** Measures each new level. */
final class Diagnostics {
  private final FreeEnergy energy;
  private final double volume;
private final boolean bdf2;

  /** The paper's theorems are of BDF2 alone. */
Diagnostics(Grid grid, Wavenumbers wavenumbers, boolean bdf2) {
this.bdf2 = bdf2;
    energy = new FreeEnergy(grid, wavenumbers);
    volume = grid.volume();
  }

  Ledger atStart(SpectralField field, double epsilon, double mean) {
    double excess = energy.excessMass(field, mean);
    HistoryRow row =
        new HistoryRow(
            0,
            0,
            epsilon,
            energy.of(field, epsilon),
            Double.NaN,
            new HistoryRow.Mass(mean * volume + excess, 0, 0),
            StepReport.NONE,
            Guarantee.DOES_NOT_APPLY);
    return new Ledger(row, mean, 0, mean, excess, 1);
  }

  /** For the level after a step, or after a jump if the report is {@link StepReport#NONE}. */
  Ledger next(Ledger before, Levels levels, double epsilon, double mean, StepReport report) {
    Levels previous = levels.previous();
    boolean sameEquation = epsilon == before.row().epsilon() && mean == before.mean();
    double excess = energy.excessMass(levels.field(), mean);
    double added = (mean - before.startMean()) * volume;
    HistoryRow row =
        new HistoryRow(
            before.row().step() + (previous == null ? 0 : 1),
            levels.time(),
            epsilon,
            energy.of(levels.field(), epsilon),
            Double.NaN,
            new HistoryRow.Mass(mean * volume + excess, added, excess - before.startExcess()),
            report,
            bdf2 && previous != null && sameEquation
                ? Guarantee.of(epsilon, report.tau(), report.ratio(), 0)
                : Guarantee.DOES_NOT_APPLY);
    double change =
        previous == null ? 0 : energy.squaredDualDistance(levels.field(), previous.field());
    return new Ledger(row, mean, change, before.startMean(), before.startExcess(), before.transforms() + (previous == null ? 1 : 2L * report.iterations()));
  }
}
