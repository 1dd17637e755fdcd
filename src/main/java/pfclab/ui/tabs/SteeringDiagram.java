package pfclab.ui.tabs;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import pfclab.render.Scale;
import pfclab.render.chart.Figure;
import pfclab.render.chart.PhaseChart;
import pfclab.scenario.Parameter;
import pfclab.ui.controls.DrawnImage;
import pfclab.ui.controls.ScaledSlider;
import pfclab.ui.state.RunControls;

/** The phase diagram. A click or a drag on it sets ε and the mean density. */
final class SteeringDiagram extends StackPane {
  /** Where the diagram was last drawn, and with which axes. */
  private record Axes(Rectangle2D plot, Scale mean, Scale epsilon) {}

  private final RunControls controls;
  private final Map<Integer, PhaseChart> diagrams = new ConcurrentHashMap<>();
  private volatile @Nullable Axes axes;

  SteeringDiagram(Figures figures, RunControls controls, ObservableValue<Boolean> shown) {
    this.controls = controls;
    DrawnImage image = figures.ofTheory("phase-diagram", shown, this::draw);
    image.setCursor(Cursor.CROSSHAIR);
    image.setAccessibleText(
        "The phase diagram. Click or drag on it to set ε and the mean density.");
    image.setOnMousePressed(event -> steer(image.pixelAt(event), false));
    image.setOnMouseDragged(event -> steer(image.pixelAt(event), true));
    getChildren().add(image);
  }

  private BufferedImage draw(Figures.Values values, DrawnImage.Room room) {
    int dimension = values.grid().dimension();
    double epsilon = values.epsilon();
    double mean = values.mean();
    PhaseChart diagram = diagrams.computeIfAbsent(dimension, PhaseChart::new);
    String description = PhaseChart.describe(dimension, epsilon, mean);
    Figure figure = room.fill(diagram.chart(epsilon, mean, description, room.style()));
    axes = new Axes(figure.plot(), PhaseChart.meanScale(mean), PhaseChart.epsilonScale(epsilon));
    return figure.image();
  }

  private void steer(Point2D pixel, boolean dragging) {
    Axes drawn = axes;
    if (drawn != null && (dragging || drawn.plot().contains(pixel.getX(), pixel.getY()))) {
      Rectangle2D plot = drawn.plot();
      double mean = valueAt(drawn.mean(), (pixel.getX() - plot.getX()) / plot.getWidth());
      double epsilon = valueAt(drawn.epsilon(), (plot.getMaxY() - pixel.getY()) / plot.getHeight());
      controls.steer(Map.of(Parameter.MEAN, mean, Parameter.EPSILON, epsilon), true);
    }
  }

  private static double valueAt(Scale scale, double fraction) {
    return ScaledSlider.roundValueAt(scale, Math.max(0, Math.min(1, fraction)));
  }
}
