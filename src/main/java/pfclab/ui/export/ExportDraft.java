package pfclab.ui.export;

import java.math.RoundingMode;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import pfclab.live.Camera;
import pfclab.movie.Export;
import pfclab.movie.FrameClock;
import pfclab.movie.Movie;
import pfclab.movie.MovieFormat;
import pfclab.movie.Still;
import pfclab.render.slide.Framing;
import pfclab.render.slide.Layout;
import pfclab.render.slide.PixelSize;
import pfclab.render.slide.TimeSpan;
import pfclab.scenario.InvalidValueException;
import pfclab.simulation.MemoryBudget;
import pfclab.text.Decimal;
import pfclab.ui.state.Appearance;
import pfclab.ui.state.Display;
import pfclab.ui.state.Recording;

/** The panel's view model: the options as they stand, which may not yet agree with each other. */
final class ExportDraft {
  private static final double GIF_FPS = 15;
  private static final int STRIP_PANELS = 4;

  final ObjectProperty<Output> output = new SimpleObjectProperty<>(Output.MP4);
  final ObjectProperty<PixelSize> size = new SimpleObjectProperty<>(PixelSize.FULL_HD);
  final DoubleProperty fps = new SimpleDoubleProperty(FrameClock.USUAL_FPS);
  final DoubleProperty duration = new SimpleDoubleProperty(FrameClock.USUAL_DURATION);
  final DoubleProperty hold = new SimpleDoubleProperty(0);
  final BooleanProperty logTime = new SimpleBooleanProperty();
  final StringProperty title = new SimpleStringProperty("");
  final ObservableSet<Layout.Label> labels =
      FXCollections.observableSet(EnumSet.copyOf(Layout.USUAL_LABELS));
  final ObjectProperty<List<Series>> charts = new SimpleObjectProperty<>(List.of());
  final BooleanProperty light = new SimpleBooleanProperty();
  final BooleanProperty keepZoom = new SimpleBooleanProperty(true);

  /** Empty for times that are spread over what has been computed. */
  final ObjectProperty<List<Double>> stripTimes = new SimpleObjectProperty<>(List.of());

  private final Display display;
  private final Recording recording;
  private final Map<Output, Integer> heightsLeft = new EnumMap<>(Output.class);

  private double recordedSeconds = Double.NaN;

  ExportDraft(Display display, Recording recording, Appearance appearance) {
    this.display = display;
    this.recording = recording;
    appearance.dark().subscribe(dark -> light.set(!dark));
    display.run().document().subscribe(this::startOn);
    output.subscribe(this::switchDefaults);
  }

  private void startOn(Document opened) {
    title.set(opened.title());
    stripTimes.set(List.of());
    if (duration.get() == recordedSeconds) {
      duration.set(FrameClock.USUAL_DURATION);
    }
  }

  /** Gives the movie the recording's length. Opening another run restores the usual length. */
  void lastAsRecorded(double seconds) {
    recordedSeconds = Math.max(3, Math.min(60, Math.rint(seconds)));
    duration.set(recordedSeconds);
  }

  private void switchDefaults(Output before, Output after) {
    heightsLeft.put(before, size.get().height());
    size.set(
        PixelSize.ofShape(
            size.get().ratio(), heightsLeft.getOrDefault(after, after.usualHeight())));
    if (fps.get() == usualFps(before)) {
      fps.set(usualFps(after));
    }
    if (after.isChartsAlone() && charts.get().isEmpty()) {
      charts.set(Series.USUAL);
    }
  }

  private static double usualFps(Output kind) {
    return kind == Output.GIF ? GIF_FPS : FrameClock.USUAL_FPS;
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
            stripTimes,
            recording.marked(),
            display.view(),
            display.camera(),
            display.run().scenario())
        .forEach(option -> option.addListener((changed, before, after) -> listener.run()));
  }

  Layout layout() {
    Camera camera = display.camera().get();
    List<Series> suited =
        charts.get().stream().filter(kind -> kind.suits(display.run().scenario().get())).toList();
    List<Series> kinds = suited.isEmpty() && output.get().isChartsAlone() ? Series.USUAL : suited;
    return new Layout(
        size.get(),
        !light.get(),
        title.get(),
        labels,
        kinds,
        keepZoom.get()
            ? new Framing(Math.min(Framing.MOST_ZOOM, camera.zoom()), camera.across(), camera.up())
            : Framing.WHOLE);
  }

  TimeSpan span() {
    return output.get().isMovie()
        ? new TimeSpan(recording.from(), recording.to(), logTime.get())
        : new TimeSpan(display.run().screenTime(), display.run().screenTime(), logTime.get());
  }

  List<Double> timesOfStrip() {
    if (!stripTimes.get().isEmpty()) {
      return stripTimes.get();
    }
    double reached = display.run().reached();
    double stride = Decimal.round(Math.max(reached, 1) / (STRIP_PANELS - 1), 2, RoundingMode.DOWN);
    return IntStream.range(0, STRIP_PANELS).mapToObj(i -> Decimal.round(i * stride, 3)).toList();
  }

  Still still() {
    Output kind = output.get();
    return new Still(
        kind == Output.SVG
            ? Still.Kind.CHARTS_SVG
            : kind == Output.CHARTS ? Still.Kind.CHARTS : Still.Kind.FIELD,
        layout(),
        kind == Output.STRIP ? timesOfStrip() : List.of(display.run().screenTime()),
        logTime.get(),
        true);
  }

  /** What Copy takes while the panel is closed. */
  Still stillOfTheScreen() {
    Layout layout = layout().withSize(PixelSize.FULL_HD);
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
