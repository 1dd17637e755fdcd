package pfclab.ui.lesson;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;
import pfclab.analysis.Series;
import pfclab.document.Tool;
import pfclab.render.chart.ChartOptions;
import pfclab.ui.charts.LiveCharts;
import pfclab.ui.colors.LayerMenu;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.Appearance;
import pfclab.ui.state.RunViewModel;
import pfclab.ui.state.ShownRun;
import pfclab.ui.state.Workspace;
import pfclab.ui.tabs.Figures;
import pfclab.ui.tabs.NotesPage;

/**
 * What stays at hand while presenting: the lesson's sliders, the tools, and a chart with its menus.
 * {@link PresentScreen} places them.
 */
public final class PresenterPanel implements AutoCloseable {
  private static final String CHARTS = "Charts";

  private final RunViewModel model;
  private final ObjectProperty<String> page;
  private final ObjectProperty<List<Series>> series;
  private final MenuButton menu =
      Widgets.described(new MenuButton("Chart"), "presenter-charts", "Chart", "Chooses the chart.");
  private final StackPane pages = new StackPane();
  private final BooleanBinding shown;
  private final LiveCharts charts;
  private final Node sliders;
  private final Node tools;
  private final Node menus;

  public PresenterPanel(RunViewModel model, Figures figures, Appearance appearance) {
    this.model = model;
    page = model.state().choice(work -> CHARTS);
    series = model.charts().presented();
    shown = appearance.isIn(Workspace.PRESENTING);
    ShownRun run = model.run();
    BooleanBinding charted = shown.and(page.isEqualTo(CHARTS));
    charts =
        new LiveCharts(
            model.pictures(),
            model.timeline(),
            appearance,
            model.notices(),
            Bindings.createObjectBinding(
                () ->
                    ChartOptions.DEFAULT
                        .withKinds(series.get())
                        .withModifiedEnergy(run.document().get().isAboutTheScheme()),
                series,
                run.document()),
            charted);
    pages.getChildren().add(Widgets.shownWhen(charts, charted));
    menu.getItems()
        .addAll(
            menuOf("The run", each -> !each.isOfTheField()),
            menuOf("The crystal", Series::isOfTheField));
    offer("Phase diagram", figures::phaseDiagram);
    CheckMenuItem large = new CheckMenuItem("Phase diagram, large");
    large.selectedProperty().bindBidirectional(appearance.diagramFillsTheScreen());
    menu.getItems().add(large);
    offer("Growth rate", figures::growthRate);
    offer("Diffraction pattern", figures::diffraction);
    offer("Notes", on -> new NotesPage(model.editor(), false));
    series.subscribe((before, after) -> page.set(CHARTS));

    pages.setMinSize(0, 0);
    pages.setPrefSize(0, 0);

    Node leave =
        Widgets.iconButton(
            Feather.MINIMIZE_2,
            "leave-presenting",
            "Stop presenting (Esc)",
            appearance::returnToSteering);
    sliders = LessonControls.sliders(model.controls());
    tools = LessonControls.tools(Tool.IN_THE_STRIP, model.seeds());
    menus =
        Widgets.styled(
            Widgets.row(menu, new LayerMenu(model.display()), Widgets.spacer(), leave),
            "compact",
            "presenter-menus");
  }

  Node sliders() {
    return sliders;
  }

  Node tools() {
    return tools;
  }

  Node chart() {
    return pages;
  }

  Node menus() {
    return menus;
  }

  private void show(List<Series> chosen) {
    series.set(chosen);
    page.set(CHARTS);
  }

  private Menu menuOf(String name, Predicate<Series> belongs) {
    Menu group = new Menu(name);
    for (Series each : Series.in(Series.Use.CHARTS).stream().filter(belongs).toList()) {
      MenuItem item =
          item(
              each.label(),
              Widgets.both(page.isEqualTo(CHARTS), series.map(list -> list.contains(each))),
              () -> show(List.of(each)));
      item.textProperty().bind(model.run().ofGrid(each::labelIn));
      item.visibleProperty().bind(model.run().scenario().map(each::suits));
      group.getItems().add(item);
    }
    return group;
  }

  private void offer(String name, Function<ObservableValue<Boolean>, Node> figure) {
    BooleanBinding on = shown.and(page.isEqualTo(name));
    Node node = Widgets.shownWhen(figure.apply(on), on);
    MenuItem item = item(name, on, () -> page.set(name));
    item.visibleProperty().bind(node.disableProperty().not());
    menu.getItems().add(item);
    pages.getChildren().add(node);
  }

  private static MenuItem item(String name, ObservableValue<Boolean> chosen, Runnable choose) {
    RadioMenuItem item = new RadioMenuItem(name);
    // The item holds the binding, which would otherwise be collected.
    item.setUserData(chosen);
    chosen.subscribe(item::setSelected);
    item.setOnAction(
        event -> {
          item.setSelected(true);
          choose.run();
        });
    return item;
  }

  @Override
  public void close() {
    charts.close();
  }
}
