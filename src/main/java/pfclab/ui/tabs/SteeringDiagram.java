package pfclab.ui.tabs;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Map;
import java.util.concurrent.Callable;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import pfclab.analysis.Place;
import pfclab.model.Conditions;
import pfclab.model.Theory;
import pfclab.render.Scale;
import pfclab.render.chart.Figure;
import pfclab.render.chart.PhaseChart;
import pfclab.render.chart.PhaseView;
import pfclab.scenario.Parameter;
import pfclab.ui.controls.DrawnImage;
import pfclab.ui.controls.ScaledSlider;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.RunControls;
import pfclab.ui.state.TheoryFeed;

/**
 * The phase diagram. A click or a drag on it sets ε and the mean density, and the wheel zooms it.
 */
final class SteeringDiagram extends StackPane {
  /** Scrolling this many pixels doubles the zoom. */
  private static final double DOUBLING_SCROLL = 120;

  /** Where the diagram was last drawn, and with which axes. */
  private record Axes(Rectangle2D plot, Scale mean, Scale epsilon) {
    Place fractionsAt(Point2D pixel) {
      return new Place(
          Math.max(0, Math.min(1, (pixel.getX() - plot.getX()) / plot.getWidth())),
          Math.max(0, Math.min(1, (plot.getMaxY() - pixel.getY()) / plot.getHeight())));
    }
  }

  private final RunControls controls;
  private final ObjectProperty<PhaseView> view;
  private final HBox buttons;
  private volatile @Nullable Axes axes;

  SteeringDiagram(
      Figures figures,
      RunControls controls,
      ObjectProperty<PhaseView> view,
      ObservableValue<Boolean> shown) {
    this.controls = controls;
    this.view = view;
    DrawnImage image = figures.ofTheory("phase-diagram", shown, this::drawing);
    image.refreshOn(view);
    image.setCursor(Cursor.CROSSHAIR);
    image.setAccessibleText(
        "The phase diagram. Click or drag on it to set ε and the mean density, and scroll to zoom.");
    image.setOnMousePressed(event -> steer(image.pixelAt(event), false));
    image.setOnMouseDragged(event -> steer(image.pixelAt(event), true));
    image.setOnScroll(
        event -> {
          zoom(
              Math.pow(2, event.getDeltaY() / DOUBLING_SCROLL),
              image.pixelAt(event.getX(), event.getY()));
          event.consume();
        });
    buttons =
        Widgets.styled(
            new HBox(
                zoomButton(
                    Feather.ZOOM_OUT, "phases-zoom-out", "Zoom out of the phase diagram", 0.5),
                zoomButton(Feather.ZOOM_IN, "phases-zoom-in", "Zoom in on the run's point", 2)),
            "compact",
            "diagram-zoom");
    buttons.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
    image.busy().subscribe(this::requestLayout);
    Label reason = Widgets.paragraph(Theory.WHY_NO_DIAGRAM, "hint", "theory-note");
    reason.setId("no-phase-diagram");
    ObservableValue<Boolean> exists = figures.conditions().map(Conditions::hasAPhaseDiagram);
    setMinSize(0, 0);
    getChildren()
        .addAll(
            Widgets.shownWhen(image, exists),
            Widgets.shownWhen(buttons, exists),
            Widgets.shownWhen(reason, exists.map(is -> !is)));
  }

  /** The buttons sit in the plot's bottom right corner, where there is usually only liquid. */
  @Override
  protected void layoutChildren() {
    super.layoutChildren();
    Axes drawn = axes;
    buttons.setOpacity(drawn == null ? 0 : 1);
    if (drawn != null) {
      double scale = getScene().getWindow().getOutputScaleX();
      buttons.relocate(
          drawn.plot().getMaxX() / scale - buttons.getWidth(),
          drawn.plot().getMaxY() / scale - buttons.getHeight());
    }
  }

  private Button zoomButton(Feather icon, String id, String help, double factor) {
    Button button =
        Widgets.iconButton(
            icon,
            id,
            help,
            () -> view.set(PhaseView.about(controls.conditions(), factor * view.get().zoom())));
    button
        .disableProperty()
        .bind(view.map(now -> now.zoom() == (factor > 1 ? PhaseView.MOST_ZOOM : 1)));
    return button;
  }

  private Callable<BufferedImage> drawing(TheoryFeed.Known known, DrawnImage.Room room) {
    if (known.map().isEmpty()) {
      return () -> room.saying("");
    }
    Conditions point = controls.conditions();
    PhaseView shown = view.get();
    PhaseChart chart = new PhaseChart(known.map().get(), known.theory(), point, shown);
    return () -> {
      Figure figure = chart.figure(room.width(), room.height(), room.style());
      axes = new Axes(figure.plot(), shown.means(point), shown.epsilons(point));
      return figure.image();
    };
  }

  private void steer(Point2D pixel, boolean dragging) {
    Axes drawn = axes;
    if (drawn != null && (dragging || drawn.plot().contains(pixel.getX(), pixel.getY()))) {
      Place fractions = drawn.fractionsAt(pixel);
      controls.steer(
          Map.of(
              Parameter.MEAN,
              ScaledSlider.roundValueAt(drawn.mean(), fractions.x()),
              Parameter.EPSILON,
              ScaledSlider.roundValueAt(drawn.epsilon(), fractions.y())),
          true);
    }
  }

  private void zoom(double factor, Point2D pixel) {
    Axes drawn = axes;
    if (drawn != null) {
      view.set(view.get().magnified(factor, drawn.fractionsAt(pixel), controls.conditions()));
    }
  }
}
