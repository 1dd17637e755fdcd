package pfclab.ui.charts;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import pfclab.analysis.Series;
import pfclab.live.Frame;
import pfclab.live.RunStatus;
import pfclab.live.Worker;
import pfclab.render.chart.ChartOptions;
import pfclab.ui.state.Appearance;
import pfclab.ui.state.Notices;
import pfclab.ui.state.PictureSource;
import pfclab.ui.state.ShownRun;
import pfclab.ui.state.TimelineViewModel;
import pfclab.ui.state.Workspace;

/** Charts that follow the run. They are rebuilt off the FX thread, a few times a second at most. */
public final class LiveCharts extends StackPane implements AutoCloseable {
  private static final Duration BETWEEN_REDRAWS = Duration.millis(200);

  /** Drawing them takes a tenth of two cores, which a solver that is flat out can use. */
  private static final Duration WHILE_FLAT_OUT = Duration.millis(500);

  private final PictureSource pictures;
  private final Appearance appearance;
  private final ObservableValue<ChartOptions> options;
  private final ObservableValue<Boolean> shown;
  private final ChartStack stack;
  private final PauseTransition rest = new PauseTransition(BETWEEN_REDRAWS);
  private final Worker builder;
  private boolean stale;
  private boolean busy;

  public LiveCharts(
      PictureSource pictures,
      TimelineViewModel timeline,
      Appearance appearance,
      Notices notices,
      ObservableValue<ChartOptions> options,
      ObservableValue<Boolean> shown) {
    this.pictures = pictures;
    this.appearance = appearance;
    this.options = options;
    this.shown = shown;
    builder = notices.newWorker("charts");
    ShownRun run = pictures.run();
    stack = new ChartStack(timeline::goTo, run.state().choice(work -> Optional.empty()));
    getChildren().add(stack);
    setMinSize(0, 0);
    run.frame().subscribe(frame -> stack.showCursor(timeline.time(), run.reached()));

    rest.setOnFinished(
        event -> {
          busy = false;
          rebuildIfStale();
        });
    Stream.of(
            run.frame().map(frame -> frame.map(LiveCharts::charted)),
            options,
            shown,
            pictures.display().followed(),
            pictures.stats().latest(),
            appearance.style())
        .forEach(source -> source.subscribe(value -> invalidate()));
    Function<Predicate<Series>, ObservableValue<Boolean>> charting =
        kind ->
            Bindings.createBooleanBinding(
                () -> shown.getValue() && options.getValue().kinds().stream().anyMatch(kind),
                shown,
                options,
                run.scenario());
    pictures
        .stats()
        .keepWhile(charting.apply(series -> series.needsSamples(run.scenario().getValue())));
    pictures.stats().numberGrainsWhile(charting.apply(Series::needsKeyTimes));
  }

  /** The charts need rebuilding only when one of these changes. */
  private static List<Object> charted(Frame frame) {
    RunStatus status = frame.status();
    return List.of(status.latestRow(), status.time(), status.commandsDone());
  }

  private void invalidate() {
    stale = true;
    rebuildIfStale();
  }

  private void rebuildIfStale() {
    Optional<RunStatus> status = pictures.run().status();
    if (!stale || busy || !shown.getValue() || status.isEmpty()) {
      return;
    }
    stale = false;
    busy = true;
    rest.setDuration(
        status.get().fallsShortOf(pictures.display().view().get().speed())
            ? WHILE_FLAT_OUT
            : BETWEEN_REDRAWS);
    builder.run(
        pictures.charts(
            appearance.isIn(Workspace.PRESENTING).getValue()
                ? options.getValue().forAudience()
                : options.getValue(),
            appearance.style().getValue()),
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
