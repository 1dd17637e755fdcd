package pfclab.benchmarks;

import java.util.Locale;
import java.util.function.DoubleFunction;
import pfclab.Fixtures;
import pfclab.analysis.Analyser;
import pfclab.analysis.Series;
import pfclab.scenario.Scenario;
import pfclab.simulation.Simulation;
import pfclab.simulation.Snapshot;

/** Checks some lessons against their notes. It prints each claim, and remembers any that fails. */
abstract class Claims {
  private boolean failed;

  boolean failed() {
    return failed;
  }

  void claim(String what, Number measured, double least, double most) {
    double value = measured.doubleValue();
    boolean holds = value >= least && value <= most;
    failed |= !holds;
    System.out.printf(Locale.ROOT, "%s %s: %.4g%n", holds ? "holds " : "FAILS ", what, value);
  }

  /** Returns the run's field at any time. The times must be asked for in rising order. */
  static DoubleFunction<Snapshot> play(Scenario scenario) {
    Simulation run = new Simulation(scenario, row -> {});
    return time -> {
      run.reach(time);
      Snapshot snapshot = new Snapshot(scenario.grid());
      snapshot.capture(run, time);
      return snapshot;
    };
  }

  static DoubleFunction<Snapshot> play(String preset, String... overrides) {
    return play(Fixtures.preset(preset, overrides).scenario());
  }

  static double measure(Series series, Snapshot snapshot) {
    return new Analyser().stats(snapshot).of(series);
  }
}
