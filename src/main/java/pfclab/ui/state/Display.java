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
import pfclab.analysis.Series;
import pfclab.document.Camera;
import pfclab.document.MovieChoices;
import pfclab.document.Picks;
import pfclab.document.ShotTrack;
import pfclab.document.ViewSettings;
import pfclab.live.RenderWorker;
import pfclab.render.Viewport;
import pfclab.render.field.Probe;

/** The view model of how the run is shown: its layer and colours, the camera and the pointer. */
public final class Display {
  private final CurrentState state;
  private final ShownRun run;
  private final ReadOnlyObjectProperty<ViewSettings> view;
  private final ReadOnlyObjectProperty<ShotTrack.Blend> blend;
  private final ObjectProperty<RenderWorker.Room> room =
      new SimpleObjectProperty<>(RenderWorker.Room.USUAL);
  private final ObjectProperty<Optional<Probe>> pointer =
      new SimpleObjectProperty<>(Optional.empty());
  private final StringProperty reading = new SimpleStringProperty("");

  Display(CurrentState state, ShownRun run) {
    this.state = state;
    this.run = run;
    view = state.part(WindowState::view);
    blend = state.part(WindowState::blend);
  }

  /** Returns the view on screen, in the round numbers that a shot is written with. */
  public ViewSettings asShot() {
    return asShot(view.get());
  }

  ViewSettings asShot(ViewSettings any) {
    return any.on(run.grid()).withCamera(any.camera().rounded(run.grid()));
  }

  public MovieChoices movie() {
    return work().movie();
  }

  public void changeMovie(UnaryOperator<MovieChoices> change) {
    state.change(now -> now.with(now.work().with(change.apply(now.work().movie()))));
  }

  /** Sets the charts of movies and pictures, which hold until a shot sets others. */
  public void setCharts(List<Series> charts) {
    state.change(now -> now.with(now.work().with(now.work().view().withCharts(charts))));
  }

  /** The opening on screen, with its whole document. */
  public Work work() {
    return state.get().work();
  }

  /** The view on screen, with the one that a shot is fading out. */
  public ReadOnlyObjectProperty<ShotTrack.Blend> blend() {
    return blend;
  }

  public ShownRun run() {
    return run;
  }

  public ReadOnlyObjectProperty<ViewSettings> view() {
    return view;
  }

  public void changeView(UnaryOperator<ViewSettings> change) {
    state.change(now -> now.viewing(change));
  }

  /** The grain that the charts of grains follow. */
  public ObservableValue<Optional<Picks.Grain>> followed() {
    return view.map(settings -> settings.picks().grain());
  }

  public ObjectProperty<RenderWorker.Room> room() {
    return room;
  }

  /** Returns what the picture shows of the undeformed box. */
  public Viewport viewport() {
    return room.get().viewport(view.get().camera(), run.grid());
  }

  /** Magnifies about the point that is this many pixels right of and below the middle. */
  public void zoom(double factor, double right, double down) {
    double scale = viewport().scale();
    changeView(
        now ->
            now.withCamera(now.camera().zoomed(run.grid(), factor, right / scale, -down / scale)));
  }

  /** Moves the picture by this many pixels, to the right and down. */
  public void pan(double right, double down) {
    double scale = viewport().scale();
    changeView(now -> now.withCamera(now.camera().moved(run.grid(), -right / scale, down / scale)));
  }

  /** Whether the camera has been zoomed or panned. */
  public ObservableValue<Boolean> isZoomed() {
    return view.map(now -> !now.camera().showsTheWhole(run.grid()));
  }

  public void showWholeBox() {
    changeView(now -> now.withCamera(Camera.WHOLE));
  }

  public ObjectProperty<Optional<Probe>> pointer() {
    return pointer;
  }

  /** What the picture shows under the pointer, in words. */
  public StringProperty reading() {
    return reading;
  }
}
