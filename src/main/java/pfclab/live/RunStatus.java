package pfclab.live;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import pfclab.scenario.Parameter;
import pfclab.scenario.Scenario;
import pfclab.simulation.HistoryRow;

/**
 * What the window shows of a run, at the time on screen.
 *
 * @param scenario with every edit made so far
 * @param controls the value that each steerable parameter's control should show
 * @param rows the history, thinned once it is long; it ends with the step that holds {@code time}
 * @param commandsDone how many commands this status answers
 */
public record RunStatus(
    Scenario scenario,
    double time,
    boolean playing,
    Map<Parameter, Double> controls,
    List<HistoryRow> rows,
    double stepsPerSecond,
    double timePerSecond,
    long commandsDone) {
  public HistoryRow latestRow() {
    return rows.get(rows.size() - 1);
  }

  public double control(Parameter parameter) {
    return Objects.requireNonNull(controls.get(parameter));
  }
}
