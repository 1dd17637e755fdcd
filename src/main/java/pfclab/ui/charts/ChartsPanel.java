package pfclab.ui.charts;

import java.util.List;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.controlsfx.control.PopOver;
import pfclab.analysis.Series;
import pfclab.live.Frame;
import pfclab.live.RunStatus;
import pfclab.live.Worker;
import pfclab.render.chart.ChartOptions;
import pfclab.ui.controls.Flyout;
import pfclab.ui.controls.SeriesMenu;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.Appearance;
import pfclab.ui.state.ChartChoice;
import pfclab.ui.state.Notices;
import pfclab.ui.state.PictureSource;
import pfclab.ui.state.ShownRun;
import pfclab.ui.state.TimelineViewModel;

/**
 * The charts of the Run and Crystal tabs. They are rebuilt off the FX thread, a few times a second
 * at most.
 */
public final class ChartsPanel extends VBox implements AutoCloseable {
  private static final Duration BETWEEN_REDRAWS = Duration.millis(200);

  /** Drawing them takes a tenth of two cores, which a solver that is flat out can use. */
  private static final Duration WHILE_FLAT_OUT = Duration.millis(500);

  private final PictureSource pictures;
  private final Appearance appearance;
  private final ObjectProperty<ChartOptions> options =
      new SimpleObjectProperty<>(ChartOptions.DEFAULT);
  private final ChartStack stack;
  private final PauseTransition rest = new PauseTransition(BETWEEN_REDRAWS);
  private final Worker builder;
  private final ChartChoice choice;
  private boolean stale;
  private boolean busy;

  public ChartsPanel(
      PictureSource pictures, TimelineViewModel timeline, Appearance appearance, Notices notices) {
    this.pictures = pictures;
    this.appearance = appearance;
    builder = notices.newWorker("charts");
    ShownRun run = pictures.run();
    setId("charts");
    choice = new ChartChoice(pictures.display(), appearance);
    stack = new ChartStack(timeline::goTo);
    run.frame().subscribe(frame -> stack.showCursor(timeline.time(), run.reached()));
    setVgrow(stack, Priority.ALWAYS);
    getChildren().addAll(buttons(), stack);
    rest.setOnFinished(
        event -> {
          busy = false;
          rebuildIfStale();
        });
    run.frame().map(frame -> frame.map(ChartsPanel::charted)).subscribe(content -> invalidate());
    options.subscribe(chosen -> invalidate());
    choice.shown().subscribe(series -> invalidate());
    pictures.display().followed().subscribe(grain -> invalidate());
    pictures
        .stats()
        .keepWhile(
            Widgets.both(
                visibleProperty(),
                choice.shown().map(shown -> shown.stream().anyMatch(Series::isOfTheField))));
    pictures.stats().latest().subscribe(stats -> invalidate());
    appearance.style().subscribe(style -> invalidate());
    visibleProperty().subscribe(visible -> invalidate());
    run.onOpened(this::clearLimits);
  }

  /** The charts need rebuilding only when one of these changes. */
  private static List<Object> charted(Frame frame) {
    RunStatus status = frame.status();
    return List.of(status.latestRow(), status.time(), status.commandsDone());
  }

  private void clearLimits() {
    options.set(ChartOptions.DEFAULT.withLogTime(options.get().logTime()));
    stack.clearSlope();
  }

  private Node buttons() {
    ToggleButton log =
        Widgets.option(
            "Log time",
            "log-time",
            "Spreads out the early times, where most happens in the fewest seconds.");
    log.setAccessibleText("Logarithmic time");
    log.selectedProperty().subscribe(on -> options.set(options.get().withLogTime(on)));
    SeriesMenu menu = new SeriesMenu("chart", pictures.run(), 1, choice.shown(), choice::choose);

    Button axes =
        Widgets.described(
            new Button("Axes…"), "axes", "Axes", "Sets the ends of any axis by hand.");
    Flyout limits =
        new Flyout(
            axes,
            PopOver.ArrowLocation.TOP_RIGHT,
            flyout -> new AxisLimits(options, choice.shown()));
    axes.setOnAction(event -> limits.toggle());
    HBox row = Widgets.row(menu, log, Widgets.spacer(), axes);
    return Widgets.styled(row, "chart-buttons", "compact");
  }

  private void invalidate() {
    stale = true;
    rebuildIfStale();
  }

  private void rebuildIfStale() {
    Optional<RunStatus> status = pictures.run().status();
    if (!stale || busy || !isVisible() || status.isEmpty()) {
      return;
    }
    stale = false;
    busy = true;
    rest.setDuration(
        status.get().fallsShortOf(pictures.display().view().get().speed())
            ? WHILE_FLAT_OUT
            : BETWEEN_REDRAWS);

    builder.run(
        pictures.charts(options.get(), choice.shown().getValue(), appearance.style().getValue()),
        charts -> {
          rest.playFromStart();
          stack.show(charts);
        },
        failure -> {
          rest.playFromStart();
          builder.failures().reportRecurring("The charts could not be drawn", failure);
        });
  }

  @Override
  public void close() {
    rest.stop();
    builder.close();
  }
}
