package pfclab.simulation;

import pfclab.model.Integrals;
import pfclab.scenario.Coefficients;
import pfclab.scenario.Parameter;
import pfclab.simulation.SolverState.Totals;
import pfclab.spectral.Grid;
import pfclab.spectral.SpectralField;
import pfclab.spectral.Wavenumbers;
import pfclab.stepping.Guarantee;
import pfclab.stepping.Levels;

/** Measures each new level. */
record Diagnostics(Grid grid, Wavenumbers wavenumbers) {
  Totals atStart(SpectralField field, Coefficients now) {
    Integrals integrals = integralsOf(field, now);
    double mean = now.get(Parameter.MEAN);
    double excess = integrals.excessMass();
    HistoryRow row =
        new HistoryRow(
            0,
            0,
            now.get(Parameter.EPSILON),
            now.freeEnergy().energy(integrals),
            Double.NaN,
            new HistoryRow.Mass(mean * grid.volume() + excess, 0, 0),
            StepReport.NONE,
            Guarantee.DOES_NOT_APPLY);
    return new Totals(row, now, 0, mean, excess, 1);
  }

  Totals afterJump(Totals before, Levels levels, Coefficients now) {
    return next(before, levels, now, false, StepReport.NONE, integralsOf(levels.field(), now));
  }

  /** {@code energyLaw} is whether the paper's theorems are of the scheme that took the step. */
  Totals next(
      Totals before,
      Levels levels,
      Coefficients now,
      boolean energyLaw,
      StepReport report,
      Integrals integrals) {
    boolean jump = levels.previous() == null;
    double epsilon = now.get(Parameter.EPSILON);
    double mean = now.get(Parameter.MEAN);
    double excess = integrals.excessMass();
    double added = (mean - before.startMean()) * grid.volume();
    boolean covered = energyLaw && now.sameAs(before.coefficients());
    HistoryRow row =
        new HistoryRow(
            before.row().step() + (jump ? 0 : 1),
            levels.time(),
            epsilon,
            now.freeEnergy().energy(integrals),
            Double.NaN,
            new HistoryRow.Mass(
                mean * grid.volume() + excess, added, excess - before.startExcess()),
            report,
            covered
                ? Guarantee.of(epsilon, report.tau(), report.ratio(), 0)
                : Guarantee.DOES_NOT_APPLY);
    return new Totals(
        row,
        now,
        integrals.squaredDualChange(),
        before.startMean(),
        before.startExcess(),
        before.transforms() + (jump ? 1 : 2L * report.iterations()));
  }

  private Integrals integralsOf(SpectralField field, Coefficients now) {
    return Integrals.of(field, now.freeEnergy(), now.get(Parameter.MEAN), grid, wavenumbers);
  }
}
