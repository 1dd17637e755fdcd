package pfclab.storage.runs;

import java.nio.DoubleBuffer;
import java.util.List;
import pfclab.simulation.HistoryRow;
import pfclab.simulation.StepReport;
import pfclab.stepping.Guarantee;

/** A history row as a list of numbers. Saved runs fix their order. */
final class RowCodec {
  static final List<String> COLUMNS =
      List.of(
          "step",
          "t",
          "epsilon",
          "energy",
          "modified_energy",
          "mass",
          "mass_added",
          "mass_drift",
          "tau",
          "ratio",
          "change",
          "iterations",
          "rejections",
          "rejected_tau",
          "tau_min",
          "tau_max",
          "guarantee");

  private static final List<Guarantee> GUARANTEES =
      List.of(Guarantee.DOES_NOT_APPLY, Guarantee.HOLDS, Guarantee.STEP_TOO_LONG);

  private RowCodec() {}

  static double[] encode(HistoryRow row) {
    StepReport step = row.report();
    return new double[] {
      (double) row.step(),
      row.time(),
      row.epsilon(),
      row.energy(),
      row.modifiedEnergy(),
      row.mass().total(),
      row.mass().added(),
      row.mass().drift(),
      step.tau(),
      step.ratio(),
      step.change(),
      step.iterations(),
      step.rejections(),
      step.rejectedTau(),
      step.tauMin(),
      step.tauMax(),
      GUARANTEES.indexOf(row.guarantee())
    };
  }

  /** Reads the next row. */
  static HistoryRow decode(DoubleBuffer in) {
    return new HistoryRow(
        (long) in.get(),
        in.get(),
        in.get(),
        in.get(),
        in.get(),
        new HistoryRow.Mass(in.get(), in.get(), in.get()),
        new StepReport(
            in.get(),
            in.get(),
            in.get(),
            (int) in.get(),
            (int) in.get(),
            in.get(),
            in.get(),
            in.get()),
        GUARANTEES.get((int) in.get()));
  }
}
