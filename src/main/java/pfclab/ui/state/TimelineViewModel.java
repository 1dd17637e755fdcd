package pfclab.ui.state;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import javafx.beans.value.ObservableValue;
import pfclab.live.RunStatus;
import pfclab.live.SimulationWorker;
import pfclab.render.Scale;
import pfclab.render.chart.EditMark;
import pfclab.scenario.Parameter;

/** The view model of the timeline, and of Undo and Redo. */
public final class TimelineViewModel {
  /** The timeline shows at most this much of a future that has yet to be computed. */
  private static final double LONGEST_FUTURE = 5000;

  private final ShownRun run;
  private final RunControls controls;
  private final SimulationWorker solver;
  private double lastSought;
  private long seekCommand;

  TimelineViewModel(RunControls controls, SimulationWorker solver) {
    run = controls.run();
    this.controls = controls;
    this.solver = solver;
  }

  /** Pauses, and shows another time. */
  public void goTo(double time) {
    lastSought = Math.max(0, Math.min(Parameter.END.max(), time));
    controls.setPlaying(false);
    solver.seek(lastSought);
    seekCommand = solver.commandsSent();
  }

  /** The time on screen, or the one that is about to be. */
  public double time() {
    return run.status().filter(status -> status.commandsDone() < seekCommand).isPresent()
        ? lastSought
        : run.screenTime();
  }

  public ShownRun run() {
    return run;
  }

  /** The time at the timeline's right end. It grows in round steps. */
  public double span() {
    double end = run.scenario().get().end();
    double furthest = Math.max(run.reached(), run.screenTime());
    double round = Scale.roundUp(Math.max(furthest, 1e-9), 1, 1.5, 2, 3, 5);
    return furthest > end ? round : end == 0 ? 1 : Math.min(end, Math.max(LONGEST_FUTURE, round));
  }

  public List<EditMark> marks() {
    return EditMark.of(run.scenario().get().timeline(), span() / 200);
  }

  public void toPreviousEdit() {
    double now = time();
    goTo(marks().stream().mapToDouble(EditMark::from).filter(at -> at < now).max().orElse(0));
  }

  public void toNextEdit() {
    double now = time();
    goTo(
        DoubleStream.concat(
                marks().stream().mapToDouble(EditMark::from), DoubleStream.of(run.reached()))
            .filter(at -> at > now)
            .min()
            .orElse(now));
  }

  /** Plays from the start, with every edit at its time. */
  public void replay() {
    goTo(0);
    controls.setPlaying(true);
  }

  public void stopSeeking() {
    controls.setPlaying(false);
    solver.stopSeeking();
  }

  public void undo() {
    controls.undo();
  }

  public void redo() {
    solver.redo();
  }

  /** The name of the action that Undo or Redo would act on, if there is one. */
  public ObservableValue<Optional<String>> action(
      Function<RunStatus.Undoable, Optional<String>> which) {
    return run.frame().map(frame -> frame.map(shown -> shown.status().undoable()).flatMap(which));
  }
}
