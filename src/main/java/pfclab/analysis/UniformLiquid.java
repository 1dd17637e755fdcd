package pfclab.analysis;

import java.util.NavigableMap;
import java.util.TreeMap;
import pfclab.scenario.Change;
import pfclab.scenario.Parameter;
import pfclab.scenario.Ramp;
import pfclab.scenario.Scenario;
import pfclab.scenario.Schedule;
import pfclab.simulation.HistoryRow;

/** The liquid that a run with no zones is compared with, at each row of its history. */
final class UniformLiquid {
  private final Scenario run;

  /** The course of the mode penalty from each time at which it was changed. */
  private final NavigableMap<Double, Ramp> penalties = new TreeMap<>();

  UniformLiquid(Scenario run) {
    this.run = run;
    Schedule schedule = Schedule.startingWith(run.settings(), 0);
    penalties.put(Double.NEGATIVE_INFINITY, schedule.ramp(Parameter.MODE_PENALTY));
    for (Change change : run.timeline().changes()) {
      if (change.parameter() == Parameter.MODE_PENALTY) {
        schedule = change.actOn(schedule);
        penalties.put(change.at(), schedule.ramp(Parameter.MODE_PENALTY));
      }
    }
  }

  /** Returns a row's energy, less that of a liquid with the same mass and the same free energy. */
  double energyOver(HistoryRow row) {
    // A jump has two rows at one time, and the one that ends a step comes before the jump.
    double penalty =
        penalties.headMap(row.time(), !row.isStep()).lastEntry().getValue().valueAt(row.time());
    double volume = run.grid().volume() * row.mass().volumeRatio();
    return row.energy()
        - volume
            * run.material()
                .energy(row.epsilon(), penalty)
                .liquidEnergy(row.mass().total() / volume);
  }
}
