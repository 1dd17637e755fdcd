package pfclab.live;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import pfclab.analysis.Curves;
import pfclab.document.Document;
import pfclab.scenario.Parameter;
import pfclab.scenario.Scenario;
import pfclab.simulation.HistoryRow;

/**
 * What the window shows of a run, at the time on screen.
 *
 * @param opened the document that was opened, with its present title, lesson and comparison
 * @param scenario with every edit made so far
 * @param controls the value that each steerable parameter's control should show
 * @param latestRow of the step that holds the time on screen
 * @param commandsDone how many commands this status answers
 */
public record RunStatus(
    Opening opening,
    Document opened,
    Scenario scenario,
    Position position,
    boolean playing,
    Map<Parameter, Double> controls,
    Curves curves,
    Optional<Abandoned> abandoned,
    HistoryRow latestRow,
    Undoable undoable,
    double stepsPerSecond,
    double timePerSecond,
    long commandsDone) {
  /**
   * Where the screen is in the run.
   *
   * @param reached the latest time that has been computed
   * @param seeking how far the solver has got towards {@code time}, if it is not yet there
   * @param recomputed whether this moment was first computed by another revision of the solver
   */
  public record Position(double time, double reached, OptionalDouble seeking, boolean recomputed) {}

  /** The names of the actions that Undo and Redo would act on. */
  public record Undoable(Optional<String> undo, Optional<String> redo) {}

  /** The same, for a picture of a slightly earlier time. */
  RunStatus at(double time) {
    double reached = position.reached() > position.time() ? position.reached() : time;
    Position earlier = new Position(time, reached, position.seeking(), position.recomputed());
    return new RunStatus(
        opening,
        opened,
        scenario,
        earlier,
        playing,
        controls,
        curves,
        abandoned,
        latestRow,
        undoable,
        stepsPerSecond,
        timePerSecond,
        commandsDone);
  }

  public double time() {
    return position.time();
  }

  /** Whether the solver is working flat out, and still falls short of the speed that is wanted. */
  public boolean fallsShortOf(double speed) {
    return playing && timePerSecond > 0 && timePerSecond < 0.8 * speed;
  }

  public double control(Parameter parameter) {
    return Objects.requireNonNull(controls.get(parameter));
  }
}
