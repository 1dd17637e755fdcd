package pfclab.ui.state;

import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pfclab.document.ViewSettings;
import pfclab.live.Camera;
import pfclab.scenario.Point;

/** The view model of how the run is shown: its layer and colours, the camera and the pointer. */
public final class Display {
  private final ShownRun run;
  private final ObjectProperty<ViewSettings> view;
  private final ObjectProperty<Camera> camera = new SimpleObjectProperty<>(Camera.WHOLE);
  private final ObjectProperty<Optional<Point>> pointer =
      new SimpleObjectProperty<>(Optional.empty());
  private final DoubleProperty densityAtPointer = new SimpleDoubleProperty(Double.NaN);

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

  public ObjectProperty<Optional<Point>> pointer() {
    return pointer;
  }

  public DoubleProperty densityAtPointer() {
    return densityAtPointer;
  }
}
