package pfclab.ui.state;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import pfclab.document.Document;
import pfclab.document.MovieChoices;
import pfclab.document.Picks;
import pfclab.document.ShotView;
import pfclab.document.ViewSettings;
import pfclab.live.Camera;
import pfclab.live.RenderWorker;
import pfclab.render.field.Probe;
import pfclab.render.slide.Framing;
import pfclab.render.slide.Layout;
import pfclab.scenario.Point;
import pfclab.text.Decimal;

/** The view model of how the run is shown: its layer and colours, the camera and the pointer. */
public final class Display {
  private final ShownRun run;
  private final ObjectProperty<ViewSettings> view;
  private final ObjectProperty<Camera> camera = new SimpleObjectProperty<>(Camera.WHOLE);
  private final ObjectProperty<Optional<Probe>> pointer =
      new SimpleObjectProperty<>(Optional.empty());
  private final StringProperty reading = new SimpleStringProperty("");

  private final ObjectProperty<MovieChoices> movie = new SimpleObjectProperty<>(MovieChoices.USUAL);
  private final ObjectProperty<Optional<RenderWorker.Fade>> fade =
      new SimpleObjectProperty<>(Optional.empty());
  private Optional<ViewSettings> ownView = Optional.empty();

  Display(ShownRun run) {
    this.run = run;
    view = new SimpleObjectProperty<>(run.document().get().view());
    take(run.document().get());
  }

  /** Shows a document as it was saved. */
  void take(Document document) {
    ownView = Optional.empty();
    view.set(document.view());
    Framing framing = Layout.of(document.movie(), document).framing();
    look(framing);
    movie.set(document.movie());
  }

  void look(Framing framing) {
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

  void show(ShotView shot) {
    look(Framing.of(shot.zoom(), shot.center(), run.grid()));
    view.set(shot.applyTo(view.get()));
  }

  /** The view without what the shots have made of it. */
  public ViewSettings ownView() {
    return ownView
        .map(
            own ->
                view.get()
                    .withLayer(own.layer())
                    .withBeside(own.beside())
                    .withOverlay(own.overlay())
                    .withRange(own.range()))
        .orElse(view.get());
  }

  /** Keeps the user's view aside while shots take its place, or with an empty value stops that. */
  void setAside(Optional<ViewSettings> own) {
    ownView = own;
  }

  /** Gives a document the view and the movie's choices of this moment. Any thread may apply it. */
  public UnaryOperator<Document> presentation() {
    ViewSettings own = ownView();
    MovieChoices choices = movie.get();
    return document -> document.with(own).with(choices);
  }

  public ObjectProperty<MovieChoices> movie() {
    return movie;
  }

  /** The view that a shot is fading out. */
  ObjectProperty<Optional<RenderWorker.Fade>> fade() {
    return fade;
  }

  public ShownRun run() {
    return run;
  }

  public ObjectProperty<ViewSettings> view() {
    return view;
  }

  public void changeView(UnaryOperator<ViewSettings> change) {
    view.set(change.apply(view.get()));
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
  }

  /** Whether the camera has been zoomed or panned. */
  public ObservableValue<Boolean> isZoomed() {
    return camera.map(now -> !now.equals(now.reset()));
  }

  public void showWholeBox() {
    camera.set(camera.get().reset());
  }

  public ObjectProperty<Optional<Probe>> pointer() {
    return pointer;
  }

  /** What the picture shows under the pointer, in words. */
  public StringProperty reading() {
    return reading;
  }
}
