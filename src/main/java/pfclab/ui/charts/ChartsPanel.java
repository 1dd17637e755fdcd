package pfclab.ui.charts;

import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.controlsfx.control.PopOver;
import pfclab.render.chart.ChartOptions;
import pfclab.ui.controls.Flyout;
import pfclab.ui.controls.SeriesMenu;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.Appearance;
import pfclab.ui.state.ChartChoice;
import pfclab.ui.state.Notices;
import pfclab.ui.state.PictureSource;
import pfclab.ui.state.ShownRun;
import pfclab.ui.state.SideTab;
import pfclab.ui.state.TimelineViewModel;

/** The charts of the Run and Crystal tabs, and their buttons. */
public final class ChartsPanel extends VBox implements AutoCloseable {
  /** A lower chart has no room for its curve, so charts that do not fit are scrolled. */
  private static final double LOWEST_CHART = 130;

  private final ObjectProperty<ChartOptions> options;
  private final ChartChoice choice;
  private final LiveCharts charts;

  public ChartsPanel(
      ChartChoice choice,
      PictureSource pictures,
      TimelineViewModel timeline,
      Appearance appearance,
      Notices notices) {
    setId("charts");
    this.choice = choice;
    options = pictures.run().state().choice(work -> ChartOptions.DEFAULT);
    charts =
        new LiveCharts(
            pictures,
            timeline,
            appearance,
            notices,
            Bindings.createObjectBinding(
                () ->
                    options
                        .get()
                        .withKinds(choice.shown().getValue())
                        .withModifiedEnergy(appearance.sideTab().get() == SideTab.RUN),
                options,
                choice.shown(),
                choice.tab()),
            visibleProperty());
    charts.minHeightProperty().bind(count().map(count -> count * LOWEST_CHART));
    ScrollPane scrolled = new ScrollPane(charts);
    scrolled.setFitToWidth(true);
    scrolled.setFitToHeight(true);
    scrolled.setMinSize(0, 0);
    scrolled.setPrefSize(0, 0);
    setVgrow(scrolled, Priority.ALWAYS);
    getChildren().addAll(buttons(pictures.run()), scrolled);
  }

  /** How many charts it shows. */
  public ObservableValue<Integer> count() {
    return choice.shown().map(List::size);
  }

  private Node buttons(ShownRun run) {
    ToggleButton log =
        Widgets.option(
            "Log time",
            "log-time",
            "Spreads out the early times, where most happens in the fewest seconds.");
    log.setAccessibleText("Logarithmic time");
    options.subscribe(now -> log.setSelected(now.logTime()));
    log.selectedProperty().subscribe(on -> options.set(options.get().withLogTime(on)));
    Button axes =
        Widgets.described(
            new Button("Axes…"), "axes", "Axes", "Sets the ends of any axis by hand.");
    Flyout limits =
        new Flyout(
            axes,
            PopOver.ArrowLocation.TOP_RIGHT,
            flyout -> new AxisLimits(options, choice.shown()));
    axes.setOnAction(event -> limits.toggle());
    return Widgets.styled(
        Widgets.row(
            new SeriesMenu("chart", run, 1, choice.shown(), choice.shown()::set),
            log,
            Widgets.spacer(),
            axes),
        "chart-buttons",
        "compact");
  }

  @Override
  public void close() {
    charts.close();
  }
}
