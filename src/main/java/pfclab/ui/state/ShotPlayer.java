package pfclab.ui.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import javafx.beans.value.ObservableValue;
import pfclab.live.SimulationWorker;

/**
 * Says when shots are followed, and holds the run for those that ask. {@link WindowState#blend}
 * computes what they show.
 */
public final class ShotPlayer {
  private final CurrentState state;
  private final RunControls controls;
  private final List<ObservableValue<Boolean>> demands = new ArrayList<>();

  ShotPlayer(CurrentState state, RunControls controls, SimulationWorker solver) {
    this.state = state;
    this.controls = controls;
    state
        .part(
            now ->
                now.followsShots() ? List.copyOf(now.track().holds().keySet()) : List.<Double>of())
        .subscribe((before, after) -> solver.stopAt(after));
  }

  public void followWhile(ObservableValue<Boolean> wanted) {
    demands.add(wanted);
    wanted.subscribe(
        changed -> {
          boolean any = demands.stream().anyMatch(ObservableValue::getValue);
          state.change(now -> any == now.following().wanted() ? now : now.with(Following.of(any)));
        });
  }

  /** Whether the user has moved the view away from the shot in force. */
  public boolean isTakenOver() {
    return state.get().followsShots() && state.get().following().glance().isPresent();
  }

  public void resume() {
    state.change(now -> now.with(now.following().glancingAt(Optional.empty())));
  }

  /**
   * Lets seconds pass in a shot that holds the run, and plays on at its end. Tells whether one was
   * holding.
   */
  boolean pass(double seconds) {
    WindowState before = state.get();
    if (before.following().held().isEmpty()) {
      return false;
    }
    double held = before.following().held().getAsDouble() + seconds;
    boolean over = held >= before.track().holds().getOrDefault(before.screenTime(), 0.0);
    state.change(
        now ->
            now.with(
                now.following().heldFor(over ? OptionalDouble.empty() : OptionalDouble.of(held))));
    if (over) {
      controls.setPlaying(!controls.run().lesson().pausesAt(before.screenTime()));
    }
    return true;
  }
}
