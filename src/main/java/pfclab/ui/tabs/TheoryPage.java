package pfclab.ui.tabs;

import javafx.beans.value.ObservableValue;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import pfclab.render.chart.EquationPicture;

/** The equation, the phase diagram and the growth rate. */
final class TheoryPage extends VBox {
  TheoryPage(Figures figures, ObservableValue<Boolean> shown) {
    Figures.Theory equation =
        (grid, epsilon, mean, room) ->
            EquationPicture.of(epsilon, mean, room.width(), room.height(), room.style());
    add(0.13, figures.ofTheory("equation", shown, equation));
    add(0.54, figures.phaseDiagram(shown));
    add(0.32, figures.growthRate(shown));
  }

  private void add(double share, Pane figure) {
    figure.prefHeightProperty().bind(heightProperty().multiply(share));
    getChildren().add(figure);
  }
}
