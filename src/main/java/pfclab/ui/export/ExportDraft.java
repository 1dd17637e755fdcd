package pfclab.ui.export;

import java.math.RoundingMode;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import pfclab.analysis.Series;
import pfclab.document.Document;
import pfclab.document.MovieChoices;
import pfclab.document.MovieChoices.Timing;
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
import pfclab.ui.state.Display;
import pfclab.ui.state.Recording;
import pfclab.ui.state.ShownRun;

/**
 * The panel's view model. The movie's options belong to the document, and each property here only
 * shows one of them and changes it. They may not yet agree with each other.
 */
final class ExportDraft {
  /** Two ratios of sides that differ by less than this differ only by rounding to whole pixels. */
  static final double SAME_SHAPE = 0.005;

  private static final double GIF_FPS = 15;
  private static final int STRIP_PANELS = 4;

  final ObjectProperty<Output> output = new SimpleObjectProperty<>(Output.MP4);
  final ObjectProperty<PixelSize> size = new SimpleObjectProperty<>(PixelSize.FULL_HD);
  final ObjectProperty<Double> fps = new SimpleObjectProperty<>(0.0);
  final ObjectProperty<Double> duration = new SimpleObjectProperty<>(0.0);
  final ObjectProperty<Double> hold = new SimpleObjectProperty<>(0.0);
  final BooleanProperty logTime = new SimpleBooleanProperty();
  final StringProperty title = new SimpleStringProperty("");
  final ObjectProperty<Set<SlidePart>> labels = new SimpleObjectProperty<>(Set.of());
  final ObjectProperty<List<Series>> charts = new SimpleObjectProperty<>(List.of());
  final BooleanProperty light = new SimpleBooleanProperty();
  final BooleanProperty keepZoom = new SimpleBooleanProperty();

  // A document does not hold the options that only pictures have.
  final ObjectProperty<Optional<Print>> print = new SimpleObjectProperty<>(Optional.empty());
  final ObjectProperty<List<Double>> stripTimes = new SimpleObjectProperty<>(List.of());
  private final ObjectProperty<PixelSize> pictureSize =
      new SimpleObjectProperty<>(PixelSize.ULTRA_HD);

  private final Display display;
  private final Recording recording;
  private final Map<Output, PixelSize> sizesLeft = new EnumMap<>(Output.class);
  private List<Double> spreadTimes = List.of();
  private Output movieOutput = Output.MP4;

  /** Whether the movie follows shots, which then decide its framing. */
  final BooleanBinding followsShots;

  ExportDraft(Display display, Recording recording, ObservableValue<Boolean> darkTheme) {
    this.display = display;
    this.recording = recording;
    ShownRun run = display.run();
    followsShots =
        Bindings.createBooleanBinding(
            () ->
                output.get().isMovie()
                    && display.movie().parts().contains(SlidePart.SHOTS)
                    && !run.document().get().lesson().shots().isEmpty(),
            output,
            display.presentation(),
            run.document());
    output.subscribe(this::switchDefaults);
    linkOptions();
    run.forEachOpening(
        opened -> {
          suggestOptions(darkTheme.getValue());
          spreadStripOver(opened.scenario().end());
        });
    darkTheme.subscribe((before, dark) -> display.adjustMovie(movie -> movie.withLight(!dark)));
  }

  private void linkOptions() {
    linkTiming(fps, Timing::fps, Timing::withFps);
    linkTiming(duration, Timing::duration, Timing::withDuration);
    linkTiming(hold, Timing::hold, Timing::withHold);
    linkTiming(logTime, Timing::logarithmic, Timing::withLogarithmic);
    linkMovie(labels, MovieChoices::parts, MovieChoices::withParts);
    linkMovie(light, MovieChoices::light, MovieChoices::withLight);
    linkMovie(
        charts,
        movie ->
            movie.charts().isEmpty() && output.get().isChartsAlone()
                ? Series.USUAL
                : movie.charts(),
        MovieChoices::withCharts);
    Supplier<String> ownTitle = () -> display.run().document().get().title();
    linkMovie(
        title,
        movie -> movie.title().orElseGet(ownTitle),
        (movie, text) ->
            movie.withTitle(text.equals(ownTitle.get()) ? Optional.empty() : Optional.of(text)));
    link(keepZoom, () -> display.presentation().get().filmsTheZoom(), display::filmTheZoom);
    link(size, () -> sizeOf(output.get()), this::setSize);
  }

  private <T> void linkTiming(
      Property<T> option, Function<Timing, T> read, BiFunction<Timing, T, Timing> write) {
    linkMovie(
        option,
        movie -> read.apply(movie.timing()),
        (movie, value) -> movie.withTiming(timing -> write.apply(timing, value)));
  }

  private <T> void linkMovie(
      Property<T> option,
      Function<MovieChoices, T> read,
      BiFunction<MovieChoices, T, MovieChoices> write) {
    link(
        option,
        () -> read.apply(display.movie()),
        value -> display.changeMovie(movie -> write.apply(movie, value)));
  }

  /** Makes an option show a value. Only a different value, which the user gave, is written back. */
  private <T> void link(Property<T> option, Supplier<T> read, Consumer<T> write) {
    Stream.<ObservableValue<?>>of(
            display.presentation(), display.run().document(), output, pictureSize)
        .forEach(source -> source.subscribe(changed -> option.setValue(read.get())));
    option.subscribe(
        (before, after) -> {
          if (!after.equals(read.get())) {
            write.accept(after);
            option.setValue(read.get());
          }
        });
  }

  /** A document that has never been filmed gets a ground and a size that suit the panel. */
  private void suggestOptions(boolean darkTheme) {
    if (display.movie().equals(MovieChoices.USUAL) && !display.work().isEdited()) {
      PixelSize usual = PixelSize.ofShape(PixelSize.FULL_HD.ratio(), movieOutput.usualHeight());
      display.adjustMovie(
          movie ->
              movie
                  .withLight(!darkTheme)
                  .withSize(usual)
                  .withTiming(timing -> timing.withFps(usualFps(movieOutput))));
    }
  }

  private PixelSize sizeOf(Output kind) {
    return kind.isMovie() ? display.movie().size() : pictureSize.get();
  }

  private void setSize(PixelSize pixels) {
    if (output.get().isMovie()) {
      display.changeMovie(movie -> movie.withSize(pixels));
    } else {
      pictureSize.set(pixels);
    }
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
    boolean movie = output.get().isMovie();
    Layout layout =
        layoutOf(size.get(), followsShots.get()).printed(print.get().filter(paper -> !movie));
    Layout shown = movie ? layout : layout.without(SlidePart.SHOTS);
    return shown.charts().isEmpty() && output.get().isChartsAlone()
        ? shown.withCharts(Series.USUAL)
        : shown;
  }

  /** Where no shots frame the picture, it shows the part of the box that is on screen. */
  private Layout layoutOf(PixelSize pixels, boolean framedByShots) {
    Document document = display.work().document();
    Layout layout = Layout.of(document.movie().withSize(pixels), document);
    return framedByShots
        ? layout
        : layout.withFraming(keepZoom.get() ? display.framing() : Framing.WHOLE);
  }

  /** Gives the movie the recording's length. */
  void lastAsRecorded(double seconds) {
    duration.set(Math.max(3, Math.min(60, Math.rint(seconds))));
  }

  /** Each kind of output remembers its height. A look at a picture leaves the movie as it was. */
  private void switchDefaults(Output before, Output after) {
    sizesLeft.put(before, sizeOf(before));
    if (!after.isMovie()) {
      pictureSize.set(sizeFor(after, sizeOf(before).ratio()));
    } else if (after != movieOutput) {
      double usualBefore = usualFps(movieOutput);
      movieOutput = after;
      display.changeMovie(
          movie ->
              movie
                  .withSize(sizeFor(after, movie.size().ratio()))
                  .withTiming(
                      timing ->
                          timing.fps() == usualBefore ? timing.withFps(usualFps(after)) : timing));
    }
  }

  private PixelSize sizeFor(Output kind, double ratio) {
    PixelSize left = sizesLeft.get(kind);
    if (left == null) {
      return PixelSize.ofShape(ratio, kind.usualHeight());
    }
    return Math.abs(left.ratio() - ratio) < SAME_SHAPE
        ? left
        : PixelSize.ofShape(ratio, left.height());
  }

  private static double usualFps(Output kind) {
    return kind == Output.GIF ? GIF_FPS : MovieChoices.USUAL.timing().fps();
  }

  /** Hears of a change to any option. */
  void onChange(Runnable listener) {
    Stream.<ObservableValue<?>>of(
            output,
            labels,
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
    Layout layout = layoutOf(PixelSize.FULL_HD, false);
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
    if (layout().charts().stream().anyMatch(series -> series.needsSamples(display.run().present()))
        && display.run().whyNot(MemoryBudget.Analysis.CHARTS).isPresent()) {
      throw new InvalidValueException(
          "chart", "", "of the crystal needs more memory than Java may use on this grid");
    }
    export.checkMemory(display.run().budget(), display.run().grid());
    return export;
  }
}
