package pfclab.ui.state;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import javafx.beans.value.ObservableValue;
import pfclab.live.RunStatus;
import pfclab.render.Scale;
import pfclab.render.chart.EditMark;
import pfclab.scenario.Parameter;

/** The view model of the timeline, and of Undo and Redo. */
public final class TimelineViewModel {
  /** The timeline shows at most this much of a future that has yet to be computed. */
  private static final double LONGEST_PROSPECT = 5000;

  private final RunViewModel lab;
  private final ObservableValue<RunStatus.Undoable> undoable;
  private double lastSought;
  private long seekCommand;

  public TimelineViewModel(RunViewModel lab) {
    this.lab = lab;
    undoable =
        lab.frame()
            .map(
                frame ->
                    frame
                        .map(shown -> shown.status().undoable())
                        .orElse(new RunStatus.Undoable(Optional.empty(), Optional.empty())));
  }

  /** Pauses, and shows another time. */
  public void goTo(double time) {
    lastSought = Math.max(0, Math.min(Parameter.END.max(), time));
    lab.setPlaying(false);
    lab.worker().seek(lastSought);
    seekCommand = lab.worker().commandsSent();
  }

  /** The time on screen, or the one that is about to be. */
  public double time() {
    return lab.status().filter(status -> status.commandsDone() < seekCommand).isPresent()
        ? lastSought
        : lab.screenTime();
  }

  public double reached() {
    return lab.status().map(status -> status.position().reached()).orElse(0.0);
  }

  /** The time at the timeline's right end. It grows in round steps. */
  public double span() {
    double end = lab.scenario().get().end();
    double furthest = Math.max(reached(), lab.screenTime());
    double round = Scale.roundUp(Math.max(furthest, 1e-9), 1, 1.5, 2, 3, 5);
    return furthest > end ? round : end == 0 ? 1 : Math.min(end, Math.max(LONGEST_PROSPECT, round));
  }

  public List<EditMark> marks() {
    return EditMark.of(lab.scenario().get().timeline(), span() / 200);
  }

  public void toPreviousEdit() {
    double now = time();
    goTo(marks().stream().mapToDouble(EditMark::from).filter(at -> at < now).max().orElse(0));
  }

  public void toNextEdit() {
    double now = time();
    goTo(
        DoubleStream.concat(
                marks().stream().mapToDouble(EditMark::from), DoubleStream.of(reached()))
            .filter(at -> at > now)
            .min()
            .orElse(now));
  }

  /** Plays from the start, with every edit at its time. */
  public void replay() {
    goTo(0);
    lab.setPlaying(true);
  }

  public void stopSeeking() {
    lab.setPlaying(false);
    lab.worker().stopSeeking();
  }

  public void undo() {
    lab.notices().dismissOutdated();
    lab.worker().undo();
  }

  public void redo() {
    lab.worker().redo();
  }

  public ObservableValue<RunStatus.Undoable> undoable() {
    return undoable;
  }
}
