package pfclab.ui.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.KeyValue;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Duration;
import pfclab.document.Document;
import pfclab.document.ShotTrack;
import pfclab.document.SlidePart;
import pfclab.document.ViewSettings;
import pfclab.live.RenderWorker;
import pfclab.live.RunStatus;
import pfclab.live.SimulationWorker;
import pfclab.render.slide.Layout;

/** Makes the view follow a lesson's shots, in Present and in a movie's preview. */
public final class ShotPlayer {
  private final Display display;
  private final ShownRun run;

  private final SimulationWorker solver;
  private final List<ObservableValue<Boolean>> demands = new ArrayList<>();
  private final ObjectProperty<Optional<ShotTrack.Blend>> blend =
      new SimpleObjectProperty<>(Optional.empty());
  private final DoubleProperty held = new SimpleDoubleProperty(Double.POSITIVE_INFINITY);
  private final javafx.animation.Timeline holding = new javafx.animation.Timeline();

  private List<Double> stops = List.of();
  private List<Object> applied = List.of();
  private boolean applying;
  private long takenOverAfter = -1;
  private double lastTime;
  private boolean wasPlaying;

  public ShotPlayer(Display display, RunControls controls, SimulationWorker solver) {
    this.display = display;

    this.solver = solver;
    run = display.run();
    run.onOpened(
        () -> {
          takenOverAfter = -1;
          update();
        });
    run.onStatus(this::holdIfDue);
    run.frame().subscribe(this::update);
    held.subscribe((before, after) -> update());
    display.presentation().map(Presentation::movie).subscribe((before, after) -> update());
    display.view().subscribe((before, after) -> noticeTakeOver());
    display.camera().subscribe((before, after) -> noticeTakeOver());
    holding.setOnFinished(
        event -> {
          held.set(Double.POSITIVE_INFINITY);
          controls.setPlaying(!run.lesson().pausesAt(run.screenTime()));
        });
  }

  public void followWhile(ObservableValue<Boolean> wanted) {
    demands.add(wanted);
    wanted.subscribe((before, after) -> update());
  }

  /** Empty while no shots are followed, or the user has taken the view over. */
  public ReadOnlyObjectProperty<Optional<ShotTrack.Blend>> blend() {
    return blend;
  }

  /** Whether the user has moved the view away from the shot in force. */
  public boolean isTakenOver() {
    return display.isFollowingShots() && takenOverAfter >= 0;
  }

  public void resume() {
    takenOverAfter = -1;
    update();
  }

  private ShotTrack track() {
    Document document = display.work().document();
    return Layout.of(document.movie(), document).showing(SlidePart.SHOTS).trackOf(document);
  }

  private void update() {
    if (applying) {
      return;
    }
    applying = true;
    boolean wanted =
        !run.document().get().lesson().shots().isEmpty()
            && demands.stream().anyMatch(ObservableValue::getValue);
    if (wanted) {
      follow();
    } else {
      release();
    }
    applying = false;
  }

  private void follow() {
    if (!display.isFollowingShots()) {
      takenOverAfter = -1;
    }
    ShotTrack track = track();
    setStops(List.copyOf(track.holds().keySet()));
    takenOverAfter = takenOverAfter == shotsBegun() ? takenOverAfter : -1;
    Optional<ShotTrack.Blend> now =
        Optional.of(track.at(run.screenTime(), held.get())).filter(each -> takenOverAfter < 0);
    ViewSettings own = display.presentation().get().view();
    now.ifPresent(each -> display.follow(each.to()));
    display
        .fade()
        .set(
            now.filter(ShotTrack.Blend::isFading)
                .map(each -> new RenderWorker.Fade(each.from().applyTo(own), 1 - each.share())));
    applied = onScreen();
    blend.set(now);
  }

  private void release() {
    display.returnToOwnView();
    holding.stop();
    held.set(Double.POSITIVE_INFINITY);
    setStops(List.of());
    display.fade().set(Optional.empty());
    blend.set(Optional.empty());
  }

  private void setStops(List<Double> times) {
    if (!times.equals(stops)) {
      stops = times;
      solver.stopAt(times);
    }
  }

  private long shotsBegun() {
    return run.document().get().lesson().shots().stream()
        .filter(shot -> shot.at() <= run.screenTime())
        .count();
  }

  private List<Object> onScreen() {
    ViewSettings view = display.view().get();
    return List.of(display.framing(), view.layer(), view.beside(), view.overlay());
  }

  private void noticeTakeOver() {
    if (!applying && display.isFollowingShots() && !onScreen().equals(applied)) {
      takenOverAfter = shotsBegun();
      update();
    }
  }

  /**
   * The solver has stopped by itself on a shot that holds the run. It plays on once the camera has
   * moved.
   */
  private void holdIfDue(RunStatus status) {
    double time = status.time();
    if (time != lastTime && holding.getStatus() == Animation.Status.RUNNING) {
      holding.stop();
      held.set(Double.POSITIVE_INFINITY);
    }
    if (wasPlaying && !status.playing() && time > lastTime && stops.contains(time)) {
      double seconds = Objects.requireNonNull(track().holds().get(time));
      held.set(0);
      holding
          .getKeyFrames()
          .setAll(new KeyFrame(Duration.seconds(seconds), new KeyValue(held, seconds)));
      holding.playFromStart();
    }
    lastTime = time;
    wasPlaying = status.playing();
  }
}
