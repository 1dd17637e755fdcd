package pfclab.simulation;

import pfclab.model.Integrals;
import pfclab.scenario.Coefficients;
import pfclab.scenario.Parameter;
import pfclab.scenario.Schedule;
import pfclab.simulation.SolverState.Totals;
import pfclab.spectral.Grid;
import pfclab.spectral.SpectralField;
import pfclab.spectral.Wavenumbers;
import pfclab.stepping.Guarantee;
import pfclab.stepping.Levels;

/** Measures each new level. Energies and masses are those of the deformed box. */
record Diagnostics(Grid grid, Wavenumbers wavenumbers, ZoneFields zones) {
  Totals atStart(SpectralField field, Schedule schedule, Coefficients now) {
    Integrals integrals = integralsOf(field, now);
    double ratio = now.deformation().volumeRatio();
    double filled = ratio * now.get(Parameter.MEAN);
    double excess = integrals.excessMass();
    HistoryRow row =
        new HistoryRow(
            0,
            0,
            now.get(Parameter.EPSILON),
            energyOf(Levels.startingAt(0, field), schedule, now, integrals),
            Double.NaN,
            new HistoryRow.Mass(filled * grid.volume() + excess, 0, 0, ratio),
            StepReport.NONE,
            Guarantee.DOES_NOT_APPLY);
    return new Totals(row, now, 0, filled, excess, 1);
  }

  Totals afterJump(Totals before, Levels levels, Schedule schedule, Coefficients now) {
    return next(
        before, levels, schedule, now, false, StepReport.NONE, integralsOf(levels.field(), now));
  }

  /** {@code energyLaw} is whether the paper's theorems are of the scheme that took the step. */
  Totals next(
      Totals before,
      Levels levels,
      Schedule schedule,
      Coefficients now,
      boolean energyLaw,
      StepReport report,
      Integrals integrals) {
    boolean jump = levels.previous() == null;
    double epsilon = now.get(Parameter.EPSILON);
    double ratio = now.deformation().volumeRatio();
    double filled = ratio * now.get(Parameter.MEAN);
    double excess = integrals.excessMass();
    double added = (filled - before.startMean()) * grid.volume();
    boolean covered =
        energyLaw
            && now.sameAs(before.coefficients())
            && schedule.keepsTheEnergyLaw(before.row().time());
    HistoryRow row =
        new HistoryRow(
            before.row().step() + (jump ? 0 : 1),
            levels.time(),
            epsilon,
            energyOf(levels, schedule, now, integrals),
            Double.NaN,
            new HistoryRow.Mass(
                filled * grid.volume() + excess, added, excess - before.startExcess(), ratio),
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

  private double energyOf(Levels levels, Schedule schedule, Coefficients now, Integrals integrals) {
    return now.freeEnergy().energy(integrals)
        + now.deformation().volumeRatio()
            * grid.cellVolume()
            * zones.at(schedule, levels.time()).energySum(levels.field().values());
  }

  private Integrals integralsOf(SpectralField field, Coefficients now) {
    Grid box = now.deformation().of(grid);
    return Integrals.of(
        field,
        now.freeEnergy(),
        now.get(Parameter.MEAN),
        box,
        now.deformation().isNone() ? wavenumbers : new Wavenumbers(box));
  }
}
