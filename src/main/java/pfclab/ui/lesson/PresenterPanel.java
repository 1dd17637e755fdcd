package pfclab.ui.lesson;

import java.util.function.BiConsumer;
import java.util.function.Function;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pfclab.analysis.Series;
import pfclab.spectral.Grid;
import pfclab.ui.controls.Widgets;
import pfclab.ui.seeds.ToolStrip;
import pfclab.ui.state.Appearance;
import pfclab.ui.state.Display;
import pfclab.ui.state.Seeds;
import pfclab.ui.state.Workspace;
import pfclab.ui.tabs.Figures;
import pfclab.ui.tabs.NotesPage;

/** What stays at hand beside the picture while presenting: Play, ε, the tools and one chart. */
public final class PresenterPanel extends VBox {

  public PresenterPanel(
      Figures figures,
      Display display,
      Seeds seeds,
      Appearance appearance,
      Node layerMenu,
      Node... above) {
    setId("presenter");
    getStyleClass().add("column");
    BooleanBinding shown = appearance.isIn(Workspace.PRESENTING);
    MenuButton menu =
        Widgets.described(
            new MenuButton("Chart"), "presenter-charts", "Chart", "Chooses the chart.");
    ObjectProperty<String> chosen = new SimpleObjectProperty<>(Series.ENERGY.label());
    StackPane charts = new StackPane();
    BiConsumer<String, Function<ObservableValue<Boolean>, Node>> offer =
        (name, chart) -> {
          MenuItem item = new MenuItem(name);
          item.setOnAction(event -> chosen.set(name));
          menu.getItems().add(item);
          BooleanBinding on = shown.and(chosen.isEqualTo(name));
          Node node = Widgets.shownWhen(chart.apply(on), on);
          item.visibleProperty().bind(node.disableProperty().not());
          charts.getChildren().add(node);
        };
    for (Series kind : Series.in(Series.Use.CHARTS)) {
      offer.accept(kind.label(), on -> figures.history(on, kind));
    }
    offer.accept("Phase diagram", figures::phaseDiagram);
    offer.accept("Growth rate", figures::growthRate);
    offer.accept("Diffraction pattern", figures::diffraction);
    offer.accept("Notes", on -> new NotesPage(seeds.run()));
    seeds.run().ofGrid(Grid::dimension).subscribe(dimension -> chosen.set(Series.ENERGY.label()));
    display
        .followed()
        .subscribe(grain -> grain.ifPresent(picked -> chosen.set(Series.GRAIN_AREA.label())));
    charts.setMinSize(0, 0);
    charts.setPrefSize(0, 0);
    setVgrow(charts, Priority.ALWAYS);
    Node leave =
        Widgets.iconButton(
            Feather.MINIMIZE_2,
            "leave-presenting",
            "Stop presenting (Esc)",
            appearance::returnToSteering);
    HBox foot = Widgets.styled(Widgets.row(menu, layerMenu, Widgets.spacer(), leave), "compact");
    getChildren().addAll(above);
    getChildren().addAll(new ToolStrip(seeds, appearance), charts, foot);
  }
}
