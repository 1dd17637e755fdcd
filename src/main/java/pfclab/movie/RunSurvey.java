package pfclab.movie;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import pfclab.analysis.Analyser;
import pfclab.analysis.CrystalStats;
import pfclab.analysis.Curves;
import pfclab.analysis.GrainNumbers;
import pfclab.analysis.Measurements;
import pfclab.analysis.Sampled;
import pfclab.analysis.Series;
import pfclab.document.ColorRange;
import pfclab.document.Document;
import pfclab.document.Layer;
import pfclab.document.ViewSettings;
import pfclab.render.field.FrameRenderer;
import pfclab.render.field.LayerPainter;
import pfclab.render.field.LineSample;
import pfclab.render.field.SpaceTime;
import pfclab.render.slide.SlideContent;
import pfclab.render.slide.TimeSpan;
import pfclab.replay.ReplaySampler;
import pfclab.simulation.Snapshot;
import pfclab.spectral.Grid;

/** Finds the colour range and the curves for pictures at some times, solving ahead if it must. */
record RunSurvey(ReplaySampler sampler, TimeSpan span) {
  private static final int STATS_SAMPLES = 120;
  private static final int LINE_SAMPLES = 500;

  SlideContent contentFor(double[] times, List<ViewSettings> shown) {
    Document document = sampler.document().with(sampler.document().view().on(grid()));
    List<ViewSettings> views = SteadyRange.viewsOf(document.view(), shown);
    boolean charts = shown.stream().anyMatch(view -> !view.charts().isEmpty());
    List<CrystalStats> stats =
        statsFor(shown.stream().flatMap(view -> view.charts().stream()).toList());
    SpaceTime past =
        grid().dimension() == 1
            ? new SpaceTime(
                along(chartedTimes(LINE_SAMPLES), LineSample::new), span.chartsFrom(), span.to())
            : SpaceTime.NONE;
    double first = times[0];
    double last = times[times.length - 1];
    List<ViewSettings> fitted =
        views.stream()
            .filter(view -> takesRange(view) && view.range() == ColorRange.Fitted.AUTO)
            .toList();
    boolean looksAhead = !fitted.isEmpty() || (charts && !sampler.knowsRowsThrough(last));
    sampler.seek(first, looksAhead ? last : first);
    if (looksAhead) {
      sampler.keepState();
    }
    Snapshot start = sampler.ownFieldAt(first);
    Map<Layer, ColorRange.Fixed> ranges = new EnumMap<>(Layer.class);
    for (ViewSettings view : views) {
      if (!fitted.contains(view)) {
        ranges.put(
            view.layer(),
            takesRange(view) && view.range() instanceof ColorRange.Fixed fixed
                ? fixed
                : SteadyRange.ofCrystal(document.with(view), start.schedule(), times));
      }
    }
    addFieldRanges(fitted, times, ranges);
    if (looksAhead) {
      sampler.seek(last, last);
    }
    List<ViewSettings> ofRowsAlone =
        shown.stream().map(view -> view.withCharts(charts ? Series.USUAL : List.of())).toList();
    List<SlideContent> others =
        sampler.compared().stream()
            .map(other -> new RunSurvey(other, span).contentFor(times, ofRowsAlone))
            .toList();
    others.forEach(
        other ->
            other
                .ranges()
                .forEach((layer, range) -> ranges.merge(layer, range, ColorRange.Fixed::union)));
    return new SlideContent(
        document,
        ranges,
        span,
        charts ? Optional.of(curves(others).with(Sampled.of(stats))) : Optional.empty(),
        past);
  }

  private boolean takesRange(ViewSettings view) {
    return LayerPainter.of(view.layer(), grid()).takesRange();
  }

  private Grid grid() {
    return sampler.document().scenario().grid();
  }

  /** Some charts also sample the key times from t = 0, so grains are numbered as in tables. */
  private List<CrystalStats> statsFor(List<Series> charts) {
    if (charts.stream().noneMatch(series -> series.needsSamples(sampler.document().scenario()))) {
      return List.of();
    }
    DoubleStream keys =
        charts.stream().anyMatch(Series::needsKeyTimes)
            ? GrainNumbers.keyTimes(grid(), span.to()).stream().mapToDouble(time -> time)
            : DoubleStream.empty();
    DoubleStream times = DoubleStream.concat(chartedTimes(STATS_SAMPLES), keys).distinct().sorted();
    return Measurements.completed(along(times, new Analyser()::stats)).stream()
        .filter(sample -> sample.time() >= span.chartsFrom())
        .toList();
  }

  private DoubleStream chartedTimes(int count) {
    TimeSpan charted = new TimeSpan(span.chartsFrom(), span.to(), span.logarithmic());
    return span.to() == 0 ? DoubleStream.of(0) : new FrameClock(charted, 1, count + 1, 0).times();
  }

  private <T> List<T> along(DoubleStream times, Function<Snapshot, T> measure) {
    Snapshot snapshot = new Snapshot(grid());
    return times
        .mapToObj(
            time -> {
              sampler.capture(time, span.to(), snapshot);
              if (time == span.from()) {
                sampler.keepState();
              }
              return measure.apply(snapshot);
            })
        .toList();
  }

  private void addFieldRanges(
      List<ViewSettings> views, double[] times, Map<Layer, ColorRange.Fixed> ranges) {
    if (!views.isEmpty()) {
      Snapshot snapshot = new Snapshot(grid());
      FrameRenderer renderer = new FrameRenderer();
      for (double time : times) {
        sampler.capture(time, times[times.length - 1], snapshot);
        views.forEach(
            view ->
                ranges.merge(
                    view.layer(), renderer.rangeOf(snapshot, view), ColorRange.Fixed::union));
      }
    }
  }

  private Curves curves(List<SlideContent> others) {
    RowCollector rows = new RowCollector(span);
    sampler.forEachRow(rows::add);
    Curves own = rows.curves();
    List<String> names = others.isEmpty() ? List.of() : sampler.document().runNames(span.to());
    IntFunction<Curves> curvesOf =
        run -> run == 0 ? own : others.get(run - 1).curves().orElseThrow();
    return own.comparing(
        IntStream.range(0, names.size())
            .mapToObj(run -> new Curves.Named(names.get(run), curvesOf.apply(run).rows()))
            .toList());
  }
}
