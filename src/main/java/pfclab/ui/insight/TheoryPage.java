package pfclab.ui.insight;

import javafx.beans.value.ObservableValue;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import pfclab.render.EquationPicture;
import pfclab.ui.state.Appearance;
import pfclab.ui.state.Lab;

/** The equation, the phase diagram and the growth rate. */
final class TheoryPage extends VBox {
  TheoryPage(Lab lab, Appearance appearance, ObservableValue<Boolean> shown) {
    add(
        0.13,
        Figures.ofTheory(
            "equation",
            lab,
            appearance,
            shown,
            (grid, epsilon, mean, room, look) ->
                EquationPicture.of(epsilon, mean, room.width(), room.height(), look)));
    add(0.54, new SteeringDiagram(lab, appearance, shown));
    add(0.32, Figures.growthRate(lab, appearance, shown));
  }

  private void add(double share, Pane figure) {
    figure.prefHeightProperty().bind(heightProperty().multiply(share));
    getChildren().add(figure);
  }
}
