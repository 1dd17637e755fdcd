package pfclab.simulation;

import pfclab.scenario.Parameter;
import pfclab.scenario.Schedule;
import pfclab.scenario.StepChoice;

/**
 * The step that is always kept while thermal noise or a quick torch acts. Both change the field in
 * any step, so the controllers would otherwise shrink the steps almost without end.
 */
public final class RoughSteps {
  /** The step at the default tolerance, at Fast's error, and at any looser setting. */
  public static final double LONGEST = 0.25;

  private static final double ITERATION_UNDER_A_TORCH = 1e-4;
  private static final double ITERATION_OF_THE_FLUCTUATIONS = 1e-3;
  private static final double USUAL_TOLERANCE = StepChoice.PAPER.value();
  private static final double USUAL_ERROR = StepChoice.FAST.value();

  private RoughSteps() {}

  /** The floor of the steps at a time, or 0 if nothing rough is acting. */
  static double floorAt(Schedule schedule, double time) {
    return schedule.isRoughAt(time) ? LONGEST * shareAt(schedule, time) : 0;
  }

  /** The least useful tolerance of the iteration, since a rough step is far from exact anyway. */
  static double iterationToleranceAt(Schedule schedule, double time) {
    double share = shareAt(schedule, time);
    double usual =
        schedule.hasARushedZoneAt(time)
            ? ITERATION_UNDER_A_TORCH
            : ITERATION_OF_THE_FLUCTUATIONS
                * Math.sqrt(schedule.valueAt(Parameter.THERMAL_NOISE, time));
    return usual * share * share * share;
  }

  /** A tighter setting shortens the floor, so that the error falls about in proportion to it. */
  private static double shareAt(Schedule schedule, double time) {
    double error = schedule.valueAt(Parameter.ERROR, time);
    return Math.min(
        1,
        error > 0
            ? StrictMath.cbrt(error / USUAL_ERROR)
            : Math.sqrt(schedule.valueAt(Parameter.TOLERANCE, time) / USUAL_TOLERANCE));
  }
}
