package pfclab.ui.insight;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import pfclab.render.EquationPicture;
import pfclab.render.Look;
import pfclab.render.Scale;
import pfclab.render.chart.Figure;
import pfclab.render.chart.GrowthChart;
import pfclab.render.chart.PhaseChart;
import pfclab.scenario.Parameter;
import pfclab.spectral.Grid;
import pfclab.ui.controls.DrawnImage;
import pfclab.ui.controls.ScaledSlider;
import pfclab.ui.state.Appearance;
import pfclab.ui.state.Lab;

/** The equation, the phase diagram and the growth rate. A drag on the diagram steers the run. */
final class TheoryPage extends VBox {
  private static final Duration BETWEEN_PICTURES = Duration.millis(15);

  /** Where the diagram was last drawn, and with which axes. */
  private record Axes(Rectangle2D plot, Scale mean, Scale epsilon) {}

  private interface Artist {
    BufferedImage draw(Grid grid, double epsilon, double mean, DrawnImage.Room room, Look look);
  }

  private final Lab lab;
  private final Appearance appearance;
  private final ObservableValue<Boolean> shown;
  private final Map<Integer, PhaseChart> diagrams = new ConcurrentHashMap<>();
  private volatile @Nullable Axes axes;

  TheoryPage(Lab lab, Appearance appearance, ObservableValue<Boolean> shown) {
    this.lab = lab;
    this.appearance = appearance;
    this.shown = shown;
    add(
        "equation",
        0.13,
        (grid, epsilon, mean, room, look) ->
            EquationPicture.of(epsilon, mean, room.width(), room.height(), look));
    DrawnImage diagram = add("phase-diagram", 0.54, this::drawDiagram);
    add(
        "growth-rate",
        0.32,
        (grid, epsilon, mean, room, look) ->
            Figure.of(GrowthChart.of(grid, epsilon, mean, look), room.width(), room.height())
                .image());
    diagram.setCursor(Cursor.CROSSHAIR);
    diagram.setAccessibleText(
        "The phase diagram. Click or drag on it to set ε and the mean density.");
    diagram.setOnMousePressed(event -> steer(diagram.pixelAt(event), false));
    diagram.setOnMouseDragged(event -> steer(diagram.pixelAt(event), true));
  }

  private DrawnImage add(String id, double share, Artist artist) {
    DrawnImage image =
        new DrawnImage(
            lab,
            shown,
            BETWEEN_PICTURES,
            room -> {
              Grid grid = lab.grid();
              double epsilon = lab.control(Parameter.EPSILON).get();
              double mean = lab.control(Parameter.MEAN).get();
              Look look = room.look(appearance.look().getValue());
              return () -> artist.draw(grid, epsilon, mean, room, look);
            });
    image.setId(id);
    image.refreshOn(
        lab.control(Parameter.EPSILON),
        lab.control(Parameter.MEAN),
        lab.scenario(),
        appearance.look());
    image.prefHeightProperty().bind(heightProperty().multiply(share));
    getChildren().add(image);
    return image;
  }

  private BufferedImage drawDiagram(
      Grid grid, double epsilon, double mean, DrawnImage.Room room, Look look) {
    Figure figure =
        Figure.of(
            diagrams
                .computeIfAbsent(grid.dimension(), PhaseChart::new)
                .chart(epsilon, mean, PhaseChart.describe(grid.dimension(), epsilon, mean), look),
            room.width(),
            room.height());
    axes = new Axes(figure.plot(), PhaseChart.meanScale(mean), PhaseChart.epsilonScale(epsilon));
    return figure.image();
  }

  private void steer(Point2D pixel, boolean dragging) {
    Axes drawn = axes;
    if (drawn != null && (dragging || drawn.plot().contains(pixel.getX(), pixel.getY()))) {
      Rectangle2D plot = drawn.plot();
      lab.steer(
          Map.of(
              Parameter.MEAN,
              valueAt(drawn.mean(), (pixel.getX() - plot.getX()) / plot.getWidth()),
              Parameter.EPSILON,
              valueAt(drawn.epsilon(), (plot.getMaxY() - pixel.getY()) / plot.getHeight())),
          true);
    }
  }

  private static double valueAt(Scale scale, double fraction) {
    return ScaledSlider.roundValueAt(scale, Math.max(0, Math.min(1, fraction)));
  }
}
