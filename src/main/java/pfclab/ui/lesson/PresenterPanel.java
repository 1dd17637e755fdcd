package pfclab.ui.lesson;

import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import pfclab.live.RunStatus;
import pfclab.render.Look;
import pfclab.render.chart.ChartKind;
import pfclab.render.chart.ChartOptions;
import pfclab.render.chart.Curves;
import pfclab.render.chart.Figure;
import pfclab.render.chart.HistoryCharts;
import pfclab.storage.Document;
import pfclab.ui.colors.LayerMenu;
import pfclab.ui.controls.DrawnImage;
import pfclab.ui.controls.Widgets;
import pfclab.ui.seeds.ToolStrip;
import pfclab.ui.state.Appearance;
import pfclab.ui.state.Lab;
import pfclab.ui.state.Seeds;
import pfclab.ui.state.Workspace;
import pfclab.ui.steering.SteeringPanels;

/** What stays at hand beside the picture while presenting: Play, ε, the tools and one chart. */
public final class PresenterPanel extends VBox {
  private static final Duration BETWEEN_CHARTS = Duration.millis(150);

  public PresenterPanel(Lab lab, Seeds seeds, Appearance appearance, Node playControls) {
    setId("presenter");
    getStyleClass().add("column");
    BooleanBinding shown = appearance.isIn(Workspace.PRESENTING);
    Label title = Widgets.paragraph("", "presenter-title");
    title.textProperty().bind(lab.document().map(Document::title));
    ObjectProperty<ChartKind> kind = new SimpleObjectProperty<>(ChartKind.ENERGY);
    MenuButton kinds =
        Widgets.described(
            new MenuButton("Chart"), "presenter-charts", "Chart", "Chooses the chart.");
    for (ChartKind choice : ChartKind.values()) {
      MenuItem item = new MenuItem(choice.label());
      item.setOnAction(event -> kind.set(choice));
      item.visibleProperty().bind(lab.scenario().map(scenario -> choice.suits(scenario.grid())));
      kinds.getItems().add(item);
    }
    DrawnImage chart =
        new DrawnImage(
            lab,
            shown,
            BETWEEN_CHARTS,
            room -> {
              RunStatus status = lab.status().orElseThrow();
              Curves curves = status.curves().with(lab.tallies().latest().get());
              Look look = room.look(appearance.look().getValue());
              List<ChartKind> chosen =
                  List.of(kind.get().suits(lab.grid()) ? kind.get() : ChartKind.ENERGY);
              return () ->
                  Figure.of(
                          new HistoryCharts(
                                  curves, status.scenario(), ChartOptions.DEFAULT, chosen, look)
                              .charts()
                              .get(0),
                          room.width(),
                          room.height())
                      .image();
            });
    chart.setId("presenter-chart");
    chart.refreshOn(lab.frame(), lab.tallies().latest(), kind, appearance.look());
    lab.tallies()
        .keepWhile(
            Bindings.createBooleanBinding(
                () -> shown.get() && kind.get().isOfTheCrystal(), shown, kind));
    setVgrow(chart, Priority.ALWAYS);
    HBox foot =
        Widgets.row(
            kinds,
            new LayerMenu(lab),
            Widgets.spacer(),
            Widgets.iconButton(
                Feather.MINIMIZE_2,
                "leave-presenting",
                "Stop presenting (Esc)",
                () -> appearance.workspace().set(Workspace.STEERING)));
    foot.getStyleClass().add("compact");
    getChildren()
        .addAll(
            title,
            playControls,
            SteeringPanels.epsilon(lab),
            new ToolStrip(seeds, appearance),
            chart,
            foot);
  }
}
