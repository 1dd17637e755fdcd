package pfclab.ui.state;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import pfclab.document.MovieChoices;
import pfclab.document.Picks;
import pfclab.document.ShotView;
import pfclab.document.ViewSettings;
import pfclab.live.Camera;
import pfclab.live.RenderWorker;
import pfclab.render.field.Probe;
import pfclab.render.slide.Framing;
import pfclab.scenario.Point;
import pfclab.text.Decimal;

/** The view model of how the run is shown: its layer and colours, the camera and the pointer. */
public final class Display {
  private final CurrentState state;
  private final ShownRun run;
  private final ReadOnlyObjectProperty<ViewSettings> view;
  private final ReadOnlyObjectProperty<Presentation> presentation;
  private final ObjectProperty<Camera> camera = new SimpleObjectProperty<>(Camera.WHOLE);
  private final ObjectProperty<Optional<Probe>> pointer =
      new SimpleObjectProperty<>(Optional.empty());
  private final StringProperty reading = new SimpleStringProperty("");
  private final ObjectProperty<Optional<RenderWorker.Fade>> fade =
      new SimpleObjectProperty<>(Optional.empty());

  Display(CurrentState state, ShownRun run) {
    this.state = state;
    this.run = run;
    view = state.part(WindowState::view);
    presentation = state.part(now -> now.work().presentation());
    run.forEachOpening(opened -> look(presentation.get().framing()));
  }

  private void look(Framing framing) {
    camera.set(
        new Camera(
            camera.get().width(),
            camera.get().height(),
            framing.zoom(),
            framing.across(),
            framing.up()));
  }

  /** The part of the box that is on screen. */
  public Framing framing() {
    Camera now = camera.get();
    return new Framing(Math.min(Framing.MOST_ZOOM, now.zoom()), now.across(), now.up());
  }

  /** What is on screen, as a shot would hold it. */
  public ShotView asShot() {
    Point center = framing().centerIn(run.grid());
    return ShotView.of(view.get().on(run.grid()), run.grid(), List.of())
        .seenFrom(
            Decimal.round(framing().zoom(), 3),
            Point.of(axis -> Decimal.roundToPlaces(center.along(axis), 1)));
  }

  /** Makes a shot's view the user's own. */
  void show(ShotView shot) {
    look(Framing.of(shot.zoom(), shot.center(), run.grid()));
    keepTheFraming();
    changeView(shot::applyTo);
  }

  /** Shows a shot's view in place of the user's, which stays as it is. */
  void follow(ShotView shot) {
    ViewSettings shown = shot.applyTo(presentation.get().view());
    state.change(now -> now.withShotView(Optional.of(shown)));
    look(Framing.of(shot.zoom(), shot.center(), run.grid()));
  }

  boolean isFollowingShots() {
    return state.get().shotView().isPresent();
  }

  void returnToOwnView() {
    if (isFollowingShots()) {
      state.change(now -> now.withShotView(Optional.empty()));
      look(presentation.get().framing());
    }
  }

  /** The user's own view and movie, without what the shots have made of the screen. */
  public ReadOnlyObjectProperty<Presentation> presentation() {
    return presentation;
  }

  public MovieChoices movie() {
    return presentation.get().movie();
  }

  public void changeMovie(UnaryOperator<MovieChoices> change) {
    state.change(now -> now.presented(own -> own.withMovie(change.apply(own.movie()))));
  }

  /** Changes the movie by the program's own choice, which does not count as an edit. */
  public void adjustMovie(UnaryOperator<MovieChoices> change) {
    state.change(now -> now.adjusted(own -> own.withMovie(change.apply(own.movie()))));
  }

  public void filmTheZoom(boolean films) {
    state.change(now -> now.presented(own -> own.filmingTheZoom(films)));
  }

  /** The opening on screen, with its whole document. */
  public Work work() {
    return state.get().work();
  }

  /** The view that a shot is fading out. */
  ObjectProperty<Optional<RenderWorker.Fade>> fade() {
    return fade;
  }

  public ShownRun run() {
    return run;
  }

  public ReadOnlyObjectProperty<ViewSettings> view() {
    return view;
  }

  public void changeView(UnaryOperator<ViewSettings> change) {
    state.change(now -> now.viewing(change.apply(now.view())));
  }

  /** Changes the view by the program's own choice, which does not count as an edit. */
  void adjustView(UnaryOperator<ViewSettings> change) {
    state.change(
        now ->
            now.adjusted(own -> own.withView(change.apply(own.view())))
                .withShotView(now.shotView().map(change)));
  }

  /** The grain that the charts of grains follow. */
  public ObservableValue<Optional<Picks.Grain>> followed() {
    return view.map(settings -> settings.picks().grain());
  }

  public ObjectProperty<Camera> camera() {
    return camera;
  }

  /** Magnifies about the point that is this many pixels right of and below the middle. */
  public void zoom(double factor, double right, double down) {
    camera.set(camera.get().zoomed(run.grid(), factor, right, down));
    keepTheFraming();
  }

  /** Moves the picture by this many pixels, to the right and down. */
  public void pan(double right, double down) {
    camera.set(camera.get().panned(run.grid(), right, down));
    keepTheFraming();
  }

  /** While shots are followed, a move of the camera is only a glance, and is not kept. */
  private void keepTheFraming() {
    if (!isFollowingShots()) {
      state.change(now -> now.presented(own -> own.withFraming(framing())));
    }
  }

  /** Whether the camera has been zoomed or panned. */
  public ObservableValue<Boolean> isZoomed() {
    return camera.map(now -> !now.equals(now.reset()));
  }

  public void showWholeBox() {
    camera.set(camera.get().reset());
    keepTheFraming();
  }

  public ObjectProperty<Optional<Probe>> pointer() {
    return pointer;
  }

  /** What the picture shows under the pointer, in words. */
  public StringProperty reading() {
    return reading;
  }
}
