package pfclab.ui.tabs;

import javafx.beans.value.ObservableValue;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import pfclab.document.Tool;
import pfclab.ui.controls.DrawnImage;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.Seeds;

/** The diffraction pattern, and the density along a line that the user draws. */
final class PatternPage extends VBox {

  PatternPage(Figures figures, Seeds seeds, ObservableValue<Boolean> shown) {
    DrawnImage diffraction = figures.diffraction(shown);
    DrawnImage profile = figures.profile(shown, seeds.line());
    ToggleButton draw = Widgets.option("Draw a line", "draw-line", Tool.LINE.help());
    seeds.tool().subscribe(tool -> draw.setSelected(tool == Tool.LINE));
    draw.setOnAction(event -> seeds.tool().set(draw.isSelected() ? Tool.LINE : Tool.CRYSTAL));
    shown.subscribe(
        open -> {
          if (!open && seeds.tool().get() == Tool.LINE) {
            seeds.tool().set(Tool.CRYSTAL);
          }
        });
    HBox buttons = Widgets.styled(Widgets.row(draw), "chart-buttons", "compact");
    diffraction.prefHeightProperty().bind(heightProperty().multiply(0.55));
    profile.setPrefHeight(0);
    setVgrow(profile, Priority.ALWAYS);
    getChildren()
        .addAll(
            Widgets.shownWhen(diffraction, diffraction.disableProperty().not()), buttons, profile);
  }
}
