package pfclab.ui.export;

import java.math.RoundingMode;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pfclab.analysis.Series;
import pfclab.document.MovieChoices;
import pfclab.document.MovieChoices.Timing;
import pfclab.document.PixelSize;
import pfclab.document.SlidePart;
import pfclab.document.ViewSettings;
import pfclab.movie.Export;
import pfclab.movie.FrameClock;
import pfclab.movie.LessonPage;
import pfclab.movie.Movie;
import pfclab.movie.MovieFormat;
import pfclab.movie.Still;
import pfclab.render.slide.Layout;
import pfclab.render.slide.Print;
import pfclab.render.slide.TimeSpan;
import pfclab.scenario.InvalidValueException;
import pfclab.simulation.MemoryBudget;
import pfclab.text.Decimal;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.CurrentState;
import pfclab.ui.state.Display;
import pfclab.ui.state.Recording;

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
  final ObjectProperty<PixelSize> size;
  final ObjectProperty<Double> fps;
  final ObjectProperty<Double> duration;
  final ObjectProperty<Double> hold;
  final ObjectProperty<Boolean> logTime;
  final ObjectProperty<String> title;
  final ObjectProperty<Set<SlidePart>> labels;
  final ObjectProperty<List<Series>> charts;
  final ObjectProperty<Boolean> light;
  final ObjectProperty<Boolean> withNotes;

  // A document does not hold the options that only pictures have.
  final ObjectProperty<Optional<Print>> print = new SimpleObjectProperty<>(Optional.empty());
  final ObjectProperty<List<Double>> stripTimes;
  private final ObjectProperty<PixelSize> pictureSize =
      new SimpleObjectProperty<>(PixelSize.ULTRA_HD);

  private final Display display;
  private final Recording recording;
  private final Map<Output, PixelSize> sizesLeft = new EnumMap<>(Output.class);
  private final ObservableValue<Boolean> darkTheme;
  private final ObjectProperty<List<Double>> spreadTimes;
  private final ObjectProperty<Boolean> touched;
  private final ObjectProperty<Output> movieOutput = new SimpleObjectProperty<>(Output.MP4);

  /** Whether the movie follows shots, which then decide its framing. */
  final ObservableValue<Boolean> followsShots;

  ExportDraft(Display display, Recording recording, ObservableValue<Boolean> darkTheme) {
    this.display = display;
    this.recording = recording;
    this.darkTheme = darkTheme;
    CurrentState state = display.run().state();
    followsShots =
        Widgets.both(
            output.map(Output::isMovie), state.part(now -> now.work().document().filmsShots()));
    touched = state.choice(work -> false);
    spreadTimes = state.choice(work -> spreadOver(work.origin().document().scenario().end()));
    stripTimes = state.choice(work -> spreadTimes.get());
    output.subscribe(this::switchDefaults);

    fps = ofTiming(Timing::fps, Timing::withFps);
    duration = ofTiming(Timing::duration, Timing::withDuration);
    hold = ofTiming(Timing::hold, Timing::withHold);
    logTime = ofTiming(Timing::logarithmic, Timing::withLogarithmic);
    labels = ofMovie(MovieChoices::parts, MovieChoices::withParts);
    withNotes =
        ofMovie(
            movie -> movie.parts().contains(SlidePart.NOTES),
            (movie, with) -> movie.withPart(SlidePart.NOTES, with));
    light = ofMovie(MovieChoices::light, MovieChoices::withLight);
    Supplier<String> ownTitle = () -> display.run().document().get().title();
    title =
        ofMovie(
            movie -> movie.title().orElseGet(ownTitle),
            (movie, text) ->
                movie.withTitle(Optional.of(text).filter(typed -> !typed.equals(ownTitle.get()))));
    charts =
        state.property(
            () ->
                display.work().view().charts().isEmpty() && output.get().isChartsAlone()
                    ? Series.USUAL
                    : display.work().view().charts(),
            display::setCharts,
            output);
    size =
        state.property(() -> sizeOf(output.get()), this::setSize, output, movieOutput, pictureSize);
  }

  private <T> ObjectProperty<T> ofTiming(
      Function<Timing, T> read, BiFunction<Timing, T, Timing> write) {
    return ofMovie(
        movie -> read.apply(movie.timing()),
        (movie, value) -> movie.withTiming(timing -> write.apply(timing, value)));
  }

  private <T> ObjectProperty<T> ofMovie(
      Function<MovieChoices, T> read, BiFunction<MovieChoices, T, MovieChoices> write) {
    return display
        .run()
        .state()
        .property(
            () -> read.apply(movie()),
            value -> setMovie(write.apply(movie(), value)),
            movieOutput,
            darkTheme);
  }

  /**
   * Returns the movie's options. Until any is chosen, the ground suits the theme, and the size
   * suits the format.
   */
  private MovieChoices movie() {
    if (hasOptions()) {
      return display.movie();
    }
    return display
        .movie()
        .withLight(!darkTheme.getValue())
        .withSize(PixelSize.ofShape(PixelSize.FULL_HD.ratio(), movieOutput.get().usualHeight()))
        .withTiming(timing -> timing.withFps(usualFps(movieOutput.get())));
  }

  /** Whether the document or the user has chosen any option, other than the stretch to film. */
  private boolean hasOptions() {
    return touched.get()
        || !display
            .movie()
            .withTiming(timing -> timing.withSpan(0, OptionalDouble.empty()))
            .equals(MovieChoices.USUAL);
  }

  private void setMovie(MovieChoices chosen) {
    display.changeMovie(before -> chosen);
    touched.set(true);
  }

  private PixelSize sizeOf(Output kind) {
    return kind.isMovie() ? movie().size() : pictureSize.get();
  }

  private void setSize(PixelSize pixels) {
    if (output.get().isMovie()) {
      setMovie(movie().withSize(pixels));
    } else {
      pictureSize.set(pixels);
    }
  }

  private static List<Double> spreadOver(double last) {
    double stride = Decimal.round(Math.max(last, 1) / (STRIP_PANELS - 1), 2, RoundingMode.DOWN);
    return IntStream.range(0, STRIP_PANELS).mapToObj(i -> Decimal.round(i * stride, 3)).toList();
  }

  /** Spreads a strip over the run so far, unless the user has typed times of their own. */
  void fitStripToTheRun() {
    if (display.run().reached() > 0) {
      spreadTimes.set(spreadOver(display.run().reached()));
    }
  }

  /** Returns the view to export: the one on screen, or the one that a movie's shots start from. */
  ViewSettings view() {
    return followsShots.getValue() ? display.work().document().view() : display.view().get();
  }

  Layout layout() {
    boolean movie = output.get().isMovie();
    Layout layout = layoutOf(size.get()).printed(print.get().filter(paper -> !movie));
    Layout shown = movie ? layout : layout.without(SlidePart.SHOTS);
    return shown.charts().isEmpty() && output.get().isChartsAlone()
        ? shown.withCharts(Series.USUAL)
        : shown;
  }

  private Layout layoutOf(PixelSize pixels) {
    return Layout.of(display.work().document().with(movie().withSize(pixels)));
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
    } else if (!hasOptions()) {
      movieOutput.set(after);
    } else if (after != movieOutput.get()) {
      double usualBefore = usualFps(movieOutput.get());
      MovieChoices movie = movie();
      movieOutput.set(after);
      setMovie(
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
            print,
            followsShots,
            stripTimes,
            recording.marked(),
            display.view(),
            display.run().scenario())
        .forEach(option -> option.addListener((changed, before, after) -> listener.run()));
  }

  TimeSpan span() {
    return output.get().isMovie()
        ? new TimeSpan(recording.from(), recording.to(), logTime.get())
        : new TimeSpan(display.run().screenTime(), display.run().screenTime(), logTime.get());
  }

  private FrameClock clock() {
    return new FrameClock(span(), fps.get(), duration.get(), hold.get());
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
    Layout layout = layoutOf(PixelSize.FULL_HD);
    return new Still(Still.Kind.FIELD, layout, List.of(display.run().screenTime()), false, false);
  }

  /**
   * What the options ask for.
   *
   * @throws InvalidValueException if it cannot be made
   */
  Export export() {
    Export export =
        switch (output.get()) {
          case MP4, GIF, FRAMES ->
              new Movie(MovieFormat.valueOf(output.get().name()), layout(), clock());
          case PAGE -> new LessonPage(layout(), clock());
          case STILL, STRIP, CHARTS, SVG -> still();
        };
    if (layout().charts().stream().anyMatch(series -> series.needsSamples(display.run().present()))
        && display.run().whyNot(MemoryBudget.Analysis.CHARTS).isPresent()) {
      throw new InvalidValueException(
          "chart", "", "of the crystal needs more memory than Java may use on this grid");
    }
    export.checkMemory(display.run().budget(), display.run().grid());
    return export;
  }
}
