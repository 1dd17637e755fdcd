package pfclab.ui.tabs;

import java.util.List;
import java.util.concurrent.Future;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import pfclab.analysis.Place;
import pfclab.live.RenderWorker;
import pfclab.render.ChartStyle;
import pfclab.render.chart.Figure;
import pfclab.render.chart.ProfileChart;
import pfclab.ui.controls.DrawnImage;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.Appearance;
import pfclab.ui.state.RunViewModel;
import pfclab.ui.state.Seeds;
import pfclab.ui.state.Tool;

/** The diffraction pattern, and the density along a line that the user draws. */
final class PatternPage extends VBox {
  private static final Duration BETWEEN_PICTURES = Duration.millis(100);

  PatternPage(
      RunViewModel lab, Seeds seeds, Appearance appearance, ObservableValue<Boolean> shown) {
    DrawnImage diffraction = Figures.diffraction(lab, appearance, shown);
    DrawnImage profile =
        new DrawnImage(
            lab,
            shown,
            BETWEEN_PICTURES,
            room -> {
              Future<RenderWorker.Shown> copy = lab.shown();
              ChartStyle style = room.style(appearance.style().getValue());
              double z = lab.view().get().heightOfSlice(lab.grid());
              List<Place> line = seeds.line().get();
              return () ->
                  Figure.of(
                          ProfileChart.of(
                              copy.get().snapshot(), line.get(0), line.get(1), z, style),
                          room.width(),
                          room.height())
                      .image();
            });
    profile.setId("profile");

    profile.refreshOn(lab.frame(), appearance.style(), seeds.line());
    ToggleButton draw =
        Widgets.described(
            new ToggleButton("Draw a line"), "draw-line", "Draw a line", Tool.LINE.help());
    seeds.tool().subscribe(tool -> draw.setSelected(tool == Tool.LINE));
    draw.setOnAction(event -> seeds.tool().set(draw.isSelected() ? Tool.LINE : Tool.CRYSTAL));
    shown.subscribe(
        open -> {
          if (!open && seeds.tool().get() == Tool.LINE) {
            seeds.tool().set(Tool.CRYSTAL);
          }
        });
    HBox buttons = Widgets.row(draw);
    buttons.getStyleClass().addAll("chart-buttons", "compact");
    diffraction.prefHeightProperty().bind(heightProperty().multiply(0.55));
    profile.setPrefHeight(0);
    setVgrow(profile, Priority.ALWAYS);
    getChildren()
        .addAll(
            Widgets.shownWhen(diffraction, diffraction.disableProperty().not()), buttons, profile);
  }
}
