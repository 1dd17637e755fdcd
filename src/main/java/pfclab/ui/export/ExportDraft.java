package pfclab.ui.export;

import java.math.RoundingMode;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;
import pfclab.analysis.Series;
import pfclab.document.Document;
import pfclab.document.MovieChoices;
import pfclab.document.PixelSize;
import pfclab.document.SlidePart;
import pfclab.movie.Export;
import pfclab.movie.FrameClock;
import pfclab.movie.Movie;
import pfclab.movie.MovieFormat;
import pfclab.movie.Still;
import pfclab.render.slide.Framing;
import pfclab.render.slide.Layout;
import pfclab.render.slide.Print;
import pfclab.render.slide.TimeSpan;
import pfclab.scenario.InvalidValueException;
import pfclab.simulation.MemoryBudget;
import pfclab.text.Decimal;
import pfclab.ui.state.Appearance;
import pfclab.ui.state.Display;
import pfclab.ui.state.Recording;
import pfclab.ui.state.ShownRun;

/** The panel's view model: the options as they stand, which may not yet agree with each other. */
final class ExportDraft {
  private static final double GIF_FPS = 15;
  private static final int STRIP_PANELS = 4;

  final ObjectProperty<Output> output = new SimpleObjectProperty<>(Output.MP4);
  final ObjectProperty<PixelSize> size = new SimpleObjectProperty<>(PixelSize.FULL_HD);
  final DoubleProperty fps = new SimpleDoubleProperty();
  final DoubleProperty duration = new SimpleDoubleProperty();
  final DoubleProperty hold = new SimpleDoubleProperty(0);
  final BooleanProperty logTime = new SimpleBooleanProperty();
  final StringProperty title = new SimpleStringProperty("");
  final ObservableSet<SlidePart> labels =
      FXCollections.observableSet(EnumSet.copyOf(SlidePart.USUAL));
  final ObjectProperty<List<Series>> charts = new SimpleObjectProperty<>(List.of());
  final BooleanProperty light = new SimpleBooleanProperty();
  final BooleanProperty keepZoom = new SimpleBooleanProperty(true);

  final ObjectProperty<Optional<Print>> print = new SimpleObjectProperty<>(Optional.empty());

  final ObjectProperty<List<Double>> stripTimes = new SimpleObjectProperty<>(List.of());

  private final Display display;
  private final Recording recording;
  private List<Double> spreadTimes = List.of();
  private final Map<Output, Integer> heightsLeft = new EnumMap<>(Output.class);

  private final Appearance appearance;
  private boolean loading;

  /** Whether the movie follows shots, which then decide its framing. */
  final BooleanBinding followsShots;

  ExportDraft(Display display, Recording recording, Appearance appearance) {
    this.display = display;
    this.recording = recording;
    this.appearance = appearance;
    ShownRun run = display.run();
    followsShots =
        Bindings.createBooleanBinding(
            () ->
                output.get().isMovie()
                    && labels.contains(SlidePart.SHOTS)
                    && !run.document().get().lesson().shots().isEmpty(),
            output,
            labels,
            run.document());
    load();
    run.onOpened(this::load);
    appearance.dark().subscribe((before, dark) -> light.set(!dark));
    run.document()
        .map(Document::title)
        .subscribe((before, after) -> title.set(title.get().equals(before) ? after : title.get()));
    output.subscribe(this::switchDefaults);
    onChange(this::store);
  }

  /** Takes the choices that the run was saved with. */
  private void load() {
    loading = true;
    MovieChoices saved = display.movie().get();
    Document document = display.run().document().get();
    title.set(saved.title().orElse(document.title()));
    labels.retainAll(saved.parts());
    labels.addAll(saved.parts());
    charts.set(saved.charts());
    light.set(saved.light() || (saved.equals(MovieChoices.USUAL) && !appearance.dark().get()));
    MovieChoices.Timing timing = saved.timing();
    fps.set(
        output.get() == Output.GIF && saved.equals(MovieChoices.USUAL) ? GIF_FPS : timing.fps());
    duration.set(timing.duration());
    hold.set(timing.hold());
    logTime.set(timing.logarithmic());
    if (output.get().isMovie()
        && !(output.get() == Output.GIF && saved.equals(MovieChoices.USUAL))) {
      size.set(saved.size());
    }
    if (timing.to().isPresent() || timing.from() > 0) {
      recording.mark(timing.from(), timing.to().orElse(document.scenario().end()));
    }
    spreadStripOver(document.scenario().end());
    loading = false;
    store();
  }

  /** A picture's size is its own, and leaves the movie's as it was. */
  private void store() {
    if (!loading) {
      display
          .movie()
          .set(
              choices(
                  output.get().isMovie() ? size.get() : display.movie().get().size(),
                  labels.contains(SlidePart.SHOTS)));
    }
  }

  private MovieChoices choices(PixelSize pixels, boolean withShots) {
    Document document = display.run().document().get();
    boolean ownFraming = !withShots || document.lesson().shots().isEmpty();
    Framing framing = keepZoom.get() ? display.framing() : Framing.WHOLE;
    MovieChoices opened = display.run().origin().get().movie();
    return new MovieChoices(
        Optional.of(title.get()).filter(text -> !text.equals(document.title())),
        labels,
        charts.get(),
        light.get(),
        ownFraming ? framing.zoom() : opened.zoom(),
        ownFraming
            ? Optional.of(framing)
                .filter(own -> !own.equals(Framing.WHOLE))
                .map(own -> own.centerIn(display.run().grid()))
            : opened.center(),
        pixels,
        new MovieChoices.Timing(
            fps.get(),
            duration.get(),
            hold.get(),
            recording.isChosen() ? recording.from() : 0,
            recording.isChosen() ? OptionalDouble.of(recording.to()) : OptionalDouble.empty(),
            logTime.get()));
  }

  /** The field and the panels both read these times, so that they cannot disagree. */
  void spreadStripOver(double last) {
    double stride = Decimal.round(Math.max(last, 1) / (STRIP_PANELS - 1), 2, RoundingMode.DOWN);
    spreadTimes =
        IntStream.range(0, STRIP_PANELS).mapToObj(i -> Decimal.round(i * stride, 3)).toList();
    stripTimes.set(spreadTimes);
  }

  /** Unless the user has typed times of their own. */
  void fitStripToTheRun() {
    if (stripTimes.get().equals(spreadTimes) && display.run().reached() > 0) {
      spreadStripOver(display.run().reached());
    }
  }

  Layout layout() {
    Document document = display.run().document().get().with(display.run().scenario().get());
    boolean movie = output.get().isMovie();
    Layout layout =
        Layout.of(choices(size.get(), followsShots.get()), document)
            .printed(print.get().filter(paper -> !movie));
    Layout shown = movie ? layout : layout.without(SlidePart.SHOTS);
    return shown.charts().isEmpty() && output.get().isChartsAlone()
        ? shown.withCharts(Series.USUAL)
        : shown;
  }

  /** Gives the movie the recording's length. */
  void lastAsRecorded(double seconds) {
    duration.set(Math.max(3, Math.min(60, Math.rint(seconds))));
  }

  private void switchDefaults(Output before, Output after) {
    heightsLeft.put(before, size.get().height());
    size.set(
        PixelSize.ofShape(
            size.get().ratio(),
            heightsLeft.getOrDefault(
                after,
                after == Output.MP4
                    ? display.movie().get().size().height()
                    : after.usualHeight())));
    if (fps.get() == usualFps(before)) {
      fps.set(usualFps(after));
    }
    if (after.isChartsAlone() && charts.get().isEmpty()) {
      charts.set(Series.USUAL);
    }
  }

  private static double usualFps(Output kind) {
    return kind == Output.GIF ? GIF_FPS : MovieChoices.USUAL.timing().fps();
  }

  /** Hears of a change to any option. */
  void onChange(Runnable listener) {
    labels.subscribe(listener);

    Stream.<ObservableValue<?>>of(
            output,
            charts,
            size,
            fps,
            duration,
            hold,
            logTime,
            title,
            light,
            keepZoom,
            print,
            followsShots,
            stripTimes,
            recording.marked(),
            display.view(),
            display.camera(),
            display.run().scenario())
        .forEach(option -> option.addListener((changed, before, after) -> listener.run()));
  }

  TimeSpan span() {
    return output.get().isMovie()
        ? new TimeSpan(recording.from(), recording.to(), logTime.get())
        : new TimeSpan(display.run().screenTime(), display.run().screenTime(), logTime.get());
  }

  Still still() {
    Output kind = output.get();
    return new Still(
        kind == Output.SVG
            ? Still.Kind.CHARTS_SVG
            : kind == Output.CHARTS ? Still.Kind.CHARTS : Still.Kind.FIELD,
        kind == Output.STRIP && print.get().isPresent()
            ? layout().withSize(Print.PAGE_OF_A_STRIP)
            : layout(),
        kind == Output.STRIP ? stripTimes.get() : List.of(display.run().screenTime()),
        logTime.get(),
        true);
  }

  /** What Copy takes while the panel is closed. */
  Still stillOfTheScreen() {
    Layout layout =
        Layout.of(
            choices(PixelSize.FULL_HD, false),
            display.run().document().get().with(display.run().scenario().get()));
    return new Still(Still.Kind.FIELD, layout, List.of(display.run().screenTime()), false, false);
  }

  /**
   * What the options ask for.
   *
   * @throws InvalidValueException if it cannot be made
   */
  Export export() {
    Export export =
        output.get().isMovie()
            ? new Movie(
                MovieFormat.valueOf(output.get().name()),
                layout(),
                new FrameClock(span(), fps.get(), duration.get(), hold.get()))
            : still();
    if (layout().charts().stream().anyMatch(Series::isOfTheField)
        && display.run().whyNot(MemoryBudget.Analysis.CHARTS).isPresent()) {
      throw new InvalidValueException(
          "chart", "", "of the crystal needs more memory than Java may use on this grid");
    }
    export.checkMemory(display.run().budget(), display.run().grid());
    return export;
  }
}
