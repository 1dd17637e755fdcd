package pfclab.ui.tabs;

import javafx.beans.value.ObservableValue;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import pfclab.render.chart.EquationPicture;

/** The equation, the relaxed crystal, the phase diagram and the growth rate. */
final class TheoryPage extends VBox {
  TheoryPage(Figures figures, ObservableValue<Boolean> shown) {
    Figures.Theory equation =
        (grid, epsilon, mean, room) ->
            EquationPicture.of(epsilon, mean, room.width(), room.height(), room.style());
    add(0.13, figures.ofTheory("equation", shown, equation));
    add(
        0.06,
        figures.ofTheory(
            "relaxed-crystal",
            shown,
            (grid, epsilon, mean, room) ->
                EquationPicture.ofTheCrystal(
                    epsilon, mean, room.width(), room.height(), room.style())));
    add(0.5, figures.phaseDiagram(shown));
    add(0.3, figures.growthRate(shown));
  }

  private void add(double share, Pane figure) {
    figure.prefHeightProperty().bind(heightProperty().multiply(share));
    getChildren().add(figure);
  }
}
