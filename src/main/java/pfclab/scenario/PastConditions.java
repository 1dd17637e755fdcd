package pfclab.scenario;

import java.util.NavigableMap;
import java.util.TreeMap;
import pfclab.model.Conditions;
import pfclab.model.FreeEnergy;

/**
 * The conditions that a run's changes have left behind. A crystal takes time to weaken when ε is
 * lowered, so for a while colours and thresholds must still suit the crystal that grew before.
 */
public final class PastConditions {
  /** Earlier conditions count in full for this long, in which a crystal settles or melts. */
  private static final double HELD = 150;

  /** They then fade out over this time, so that nothing jumps. */
  private static final double FADING = 250;

  /**
   * The conditions at which a crystal grew.
   *
   * @param weight how much they still count, from 0 to 1
   */
  public record Earlier(Conditions conditions, double weight) {}

  /** The parameters' courses up to the time of each change. */
  private final NavigableMap<Double, Schedule> before = new TreeMap<>();

  public PastConditions(Scenario scenario) {
    // A start from a file gives no mean, so that is unknown until a change sets it.
    Schedule schedule =
        Schedule.startingWith(
            scenario.settings(),
            scenario.settings().values().getOrDefault(Parameter.MEAN, Double.NaN));
    for (Change change : scenario.timeline().changes()) {
      if (change.changesTheEquation()) {
        before.putIfAbsent(change.at(), schedule);
        schedule = change.actOn(schedule);
      }
    }
    before.put(Double.POSITIVE_INFINITY, schedule);
  }

  /** Returns the recent conditions of the strongest crystal, or else the present ones. */
  public Earlier strongestAt(double time, Conditions now) {
    // Only the run knows what mass its seeds added, so an earlier mean is found from the present.
    double plannedMean =
        before.tailMap(time, false).firstEntry().getValue().valueAt(Parameter.MEAN, time);
    Earlier strongest = new Earlier(now, 0);
    double presentDrive = driveOf(now);
    double greatestExcess = 0;
    for (var change :
        before.subMap(Math.max(0, time - HELD - FADING), false, time, true).entrySet()) {
      Conditions planned = change.getValue().conditionsAt(change.getKey(), now.dimension());
      double rise = plannedMean - planned.mean();
      Conditions then = planned.withMean(Double.isNaN(rise) ? now.mean() : now.mean() - rise);
      double weight = Math.min(1, (change.getKey() + HELD + FADING - time) / FADING);
      double excess = weight * (driveOf(then) - presentDrive);
      if (excess > greatestExcess) {
        greatestExcess = excess;
        strongest = new Earlier(then, weight);
      }
    }
    return strongest;
  }

  /** The faster the lattice's waves would grow in the liquid, the stronger the crystal is. */
  private static double driveOf(Conditions conditions) {
    FreeEnergy energy = conditions.energy();
    return energy.rings().stream()
        .mapToDouble(k2 -> energy.growthRate(conditions.mean(), Math.sqrt(k2)))
        .sum();
  }
}
