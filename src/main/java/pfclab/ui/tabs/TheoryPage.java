package pfclab.ui.tabs;

import javafx.beans.value.ObservableValue;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import pfclab.render.chart.EquationPicture;
import pfclab.ui.state.Appearance;
import pfclab.ui.state.RunViewModel;

/** The equation, the phase diagram and the growth rate. */
final class TheoryPage extends VBox {
  TheoryPage(RunViewModel lab, Appearance appearance, ObservableValue<Boolean> shown) {
    add(
        0.13,
        Figures.ofTheory(
            "equation",
            lab,
            appearance,
            shown,
            (grid, epsilon, mean, room, style) ->
                EquationPicture.of(epsilon, mean, room.width(), room.height(), style)));
    add(0.54, new SteeringDiagram(lab, appearance, shown));
    add(0.32, Figures.growthRate(lab, appearance, shown));
  }

  private void add(double share, Pane figure) {
    figure.prefHeightProperty().bind(heightProperty().multiply(share));
    getChildren().add(figure);
  }
}
