package pfclab.simulation;

import java.util.Comparator;
import java.util.List;
import pfclab.scenario.Edit;
import pfclab.scenario.Scenario;

/**
 * Names a time level of a run. It belongs to every scenario that has the same past.
 *
 * @param tau the step that led here
 * @param rows how many history rows come before this level's
 * @param revision the oldest {@link Simulation#REVISION} whose arithmetic led here
 */
public record Moment(
    Scenario scenario, int editsApplied, double time, double tau, long rows, int revision) {

  public static final Comparator<Moment> ORDER =
      Comparator.comparingDouble(Moment::time)
          .thenComparingLong(Moment::rows)
          .thenComparingInt(Moment::editsApplied);

  /** Whether a run of the other scenario passes through this level. */
  public boolean belongsTo(Scenario other) {
    List<Edit> own = scenario.timeline().edits();
    List<Edit> theirs = other.timeline().edits();
    if (!scenario.startsLike(other)
        || theirs.size() < editsApplied
        || !own.subList(0, editsApplied).equals(theirs.subList(0, editsApplied))) {
      return false;
    }
    // The level would have been moved onto a jump this close behind it.
    double clear = time + 2 * Stepper.LANDED * tau;
    for (int i = editsApplied; i < theirs.size() && theirs.get(i).at() <= clear; i++) {
      Edit edit = theirs.get(i);
      if (edit.at() < time || (edit.at() > time && !own.contains(edit) && other.jumps().get(i))) {
        return false;
      }
    }
    return true;
  }
}
