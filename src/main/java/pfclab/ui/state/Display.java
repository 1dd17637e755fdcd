package pfclab.ui.state;

import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import pfclab.document.Picks;
import pfclab.document.ViewSettings;
import pfclab.live.Camera;
import pfclab.render.field.Probe;

/** The view model of how the run is shown: its layer and colours, the camera and the pointer. */
public final class Display {
  private final ShownRun run;
  private final ObjectProperty<ViewSettings> view;
  private final ObjectProperty<Camera> camera = new SimpleObjectProperty<>(Camera.WHOLE);
  private final ObjectProperty<Optional<Probe>> pointer =
      new SimpleObjectProperty<>(Optional.empty());
  private final StringProperty reading = new SimpleStringProperty("");

  Display(ShownRun run) {
    this.run = run;
    view = new SimpleObjectProperty<>(run.document().get().view());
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
