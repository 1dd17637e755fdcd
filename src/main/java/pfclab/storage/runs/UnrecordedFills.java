package pfclab.storage.runs;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import pfclab.scenario.Edit;
import pfclab.scenario.Scenario;
import pfclab.scenario.Zone;
import pfclab.scenario.ZoneEvent;
import pfclab.simulation.HistoryRow;
import pfclab.simulation.Simulation;

/**
 * The mass that each wall added, over the box's volume, in a saved run from before format 3. Those
 * files do not record it, so it is found from the start of the run and from the history.
 */
record UnrecordedFills(Scenario scenario, Map<Integer, Double> byWall) {
  static UnrecordedFills none(Scenario scenario) {
    return new UnrecordedFills(scenario, Map.of());
  }

  static UnrecordedFills of(Scenario scenario, HistoryLog history, HistoryRow openRow) {
    if (scenario.timeline().zones().stream().noneMatch(zone -> zone.kind() == Zone.Kind.WALL)) {
      return none(scenario);
    }
    Map<Integer, Double> fills =
        new HashMap<>(new Simulation(scenario, row -> {}).scheduleAt(0).mean().fills());

    // Each later jump has a row. The move of a zone was never a jump in those formats.
    Iterator<Double> added = addedByJumps(scenario, history, openRow).iterator();
    BitSet jumps = scenario.jumps();
    List<Edit> edits = scenario.timeline().edits();
    for (int i = jumps.nextSetBit(0); i >= 0 && added.hasNext(); i = jumps.nextSetBit(i + 1)) {
      Edit edit = edits.get(i);
      if (edit.at() > 0 && !(edit instanceof ZoneEvent.Move)) {
        double fill = added.next();
        if (edit instanceof Zone zone && zone.kind() == Zone.Kind.WALL) {
          fills.put(zone.id(), fill);
        }
      }
    }
    return new UnrecordedFills(scenario, fills);
  }

  /** The change of the box's mean at each jump after t = 0. */
  private static List<Double> addedByJumps(Scenario scenario, HistoryLog history, HistoryRow open) {
    List<Double> added = new ArrayList<>();
    double mean = 0;
    for (HistoryRow row : history) {
      if (!row.isStep() && row.time() > 0) {
        added.add(meanOf(row, scenario) - mean);
      }
      mean = meanOf(row, scenario);
    }
    added.add(meanOf(open, scenario) - mean);
    return added;
  }

  private static double meanOf(HistoryRow row, Scenario scenario) {
    return row.mass().total() / row.mass().volumeRatio() / scenario.grid().volume();
  }

  /** The fills of the walls that stand once so many edits have acted. */
  Map<Integer, Double> standingAfter(int edits) {
    Map<Integer, Double> standing = new HashMap<>();
    for (Edit edit : scenario.timeline().edits().subList(0, edits)) {
      if (edit instanceof Zone zone && byWall.containsKey(zone.id())) {
        standing.put(zone.id(), byWall.get(zone.id()));
      } else if (edit instanceof ZoneEvent.End end) {
        standing.remove(end.zone());
      }
    }
    return standing;
  }
}
