package pfclab.ui.tabs;

import java.awt.image.BufferedImage;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import pfclab.live.ZoneSummary;
import pfclab.render.chart.EquationPicture;
import pfclab.ui.controls.DrawnImage;

/** The equation, the relaxed crystal, the phase diagram and the growth rate. */
final class TheoryPage extends VBox {
  TheoryPage(Figures figures, ObservableValue<Boolean> shown) {
    add(0.13, figures.ofTheory("equation", shown, TheoryPage::equation));
    add(
        0.06,
        figures.ofTheory(
            "relaxed-crystal",
            shown,
            (values, room) ->
                EquationPicture.ofTheCrystal(
                    values.epsilon(), values.mean(), room.width(), room.height(), room.style())));
    add(0.5, figures.phaseDiagram(shown));
    add(0.3, figures.growthRate(shown));
  }

  private static BufferedImage equation(Figures.Values values, DrawnImage.Room room) {
    ZoneSummary zones = values.zones();
    EquationPicture.Terms terms =
        new EquationPicture.Terms(values.noisy(), zones.hasHeat(), zones.hasPotential());
    return EquationPicture.of(
        values.epsilon(), values.mean(), terms, room.width(), room.height(), room.style());
  }

  private void add(double share, Pane figure) {
    figure.prefHeightProperty().bind(heightProperty().multiply(share));
    getChildren().add(figure);
  }
}
