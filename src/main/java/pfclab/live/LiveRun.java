package pfclab.live;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import pfclab.render.Snapshot;
import pfclab.scenario.Change;
import pfclab.scenario.Decimal;
import pfclab.scenario.Edit;
import pfclab.scenario.Parameter;
import pfclab.scenario.Patch;
import pfclab.scenario.Ramp;
import pfclab.scenario.Scenario;
import pfclab.scenario.Schedule;
import pfclab.simulation.Simulation;

/** A run with a time on screen, which turns gestures into edits. It belongs to one thread. */
final class LiveRun {
  /** A drag's ramps last about this long on screen, so each overlaps the next. */
  private static final double RAMP_SECONDS = 0.15;

  private final ChartHistory history = new ChartHistory();
  private final Simulation simulation;
  private final RateMeter steps = new RateMeter();
  private final RateMeter pace = new RateMeter();
  private final Map<Parameter, Double> handTargets = new EnumMap<>(Parameter.class);
  private double shown;
  private double lastEditTime;

  LiveRun(Scenario scenario, BooleanSupplier interrupted) {
    simulation = new Simulation(scenario, history::add, interrupted);
  }

  Scenario scenario() {
    return simulation.scenario();
  }

  double shown() {
    return shown;
  }

  /**
   * Moves the time on screen towards {@code target}, for at least one step and then while there is
   * time. A solver that cannot keep up slows the clock; it is never skipped.
   */
  void advance(double target, double elapsedSeconds, BooleanSupplier timeIsUp) {
    double timeBefore = shown;
    long stepBefore = simulation.openRow().step();
    try {
      boolean reached;
      do {
        reached = simulation.advanceTowards(target);
        shown = reached ? target : Math.max(shown, simulation.time());
      } while (!reached && !timeIsUp.getAsBoolean());
    } finally {
      steps.add((double) (simulation.openRow().step() - stepBefore), elapsedSeconds);
      pace.add(shown - timeBefore, elapsedSeconds);
    }
  }

  void stepOnce() {
    simulation.step();
    shown = simulation.time();
  }

  /**
   * Changes parameters at the time that was on screen.
   *
   * @param rampSpeed the simulated time per second of a moving run being dragged, or 0 for a jump
   */
  void steer(Map<Parameter, Double> values, double screenTime, double rampSpeed) {
    double at = editTime(screenTime);
    double speed =
        pace.perSecond() > 0 || Double.isInfinite(rampSpeed)
            ? Math.min(rampSpeed, pace.perSecond())
            : rampSpeed;
    // A ramp within one step would be a jump that the scheme is not told of.
    double over =
        rampSpeed == 0
            ? 0
            : Math.max(
                RAMP_SECONDS * speed, 2 * Math.max(simulation.openRow().report().tau(), 1e-3));
    add(
        values.entrySet().stream()
            .sorted(Map.Entry.comparingByKey())
            .map(
                entry -> {
                  Change jump =
                      new Change(at, Edit.Origin.HAND, entry.getKey(), entry.getValue(), 0);
                  return jump.changesTheEquation()
                      ? new Change(
                          at,
                          Edit.Origin.HAND,
                          entry.getKey(),
                          entry.getValue(),
                          Decimal.round(over, 3))
                      : jump;
                })
            .toList());
    handTargets.putAll(values);
  }

  void place(Patch seed, double screenTime) {
    add(List.of(seed.placed(scenario().timeline().nextPatchId(), editTime(screenTime))));
  }

  /** Frames in flight can report an older time, but edits must act in the order they were made. */
  private double editTime(double screenTime) {
    return simulation.liveTime(Math.max(lastEditTime, Math.min(screenTime, shown)));
  }

  private void add(List<? extends Edit> edits) {
    simulation.add(edits);
    lastEditTime = edits.get(0).at();
    // The screen waits at a jump, so that the seed is seen as it was placed.
    double target = edits.get(0).isJump() ? lastEditTime : shown;
    shown = simulation.time();
    advance(target, 0, () -> false);
  }

  void capture(Snapshot snapshot) {
    snapshot.capture(simulation, shown);
  }

  RunStatus status(boolean playing, long commandsDone) {
    Schedule schedule = simulation.scheduleAt(shown);
    Map<Parameter, Double> controls = new EnumMap<>(Parameter.class);
    for (Parameter parameter : Parameter.STEERABLE) {
      Ramp ramp = schedule.ramp(parameter);
      // A slider follows a script's ramp, but stays where the hand left it.
      controls.put(
          parameter,
          Objects.equals(handTargets.get(parameter), ramp.to()) ? ramp.to() : ramp.valueAt(shown));
    }
    return new RunStatus(
        scenario(),
        shown,
        playing,
        controls,
        history.followedBy(simulation.openRows()),
        steps.perSecond(),
        pace.perSecond(),
        commandsDone);
  }
}
