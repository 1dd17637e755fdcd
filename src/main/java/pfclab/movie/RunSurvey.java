package pfclab.movie;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import pfclab.analysis.Analyser;
import pfclab.analysis.CrystalStats;
import pfclab.analysis.Curves;
import pfclab.analysis.Measurements;
import pfclab.analysis.Sampled;
import pfclab.analysis.Series;
import pfclab.document.ColorRange;
import pfclab.document.Document;
import pfclab.document.ViewSettings;
import pfclab.render.field.FrameRenderer;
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

  SlideContent contentFor(double[] times, List<Series> kinds) {
    Document document = sampler.document().with(sampler.document().view().on(grid()));
    ViewSettings view = document.view();
    boolean charts = !kinds.isEmpty();
    List<CrystalStats> stats =
        kinds.stream().anyMatch(Series::isOfTheField)
            ? Measurements.completed(along(STATS_SAMPLES, new Analyser()::stats))
            : List.of();
    SpaceTime past =
        grid().dimension() == 1
            ? new SpaceTime(along(LINE_SAMPLES, LineSample::new), span.chartsFrom(), span.to())
            : SpaceTime.NONE;
    double first = times[0];
    double last = times[times.length - 1];
    boolean fitsTheField = view.layer().isScalar() && view.range() == ColorRange.Fitted.AUTO;
    boolean looksAhead = fitsTheField || (charts && !sampler.knowsRowsThrough(last));
    sampler.seek(first, looksAhead ? last : first);
    if (looksAhead) {
      sampler.keepState();
    }
    ColorRange.Fixed range =
        view.layer().isScalar() && view.range() instanceof ColorRange.Fixed fixed
            ? fixed
            : fitsTheField
                ? fieldRange(view, times)
                : SteadyRange.ofCrystal(document, sampler.scheduleAt(first), times);
    if (looksAhead) {
      sampler.seek(last, last);
    }
    List<SlideContent> others =
        sampler.compared().stream()
            .map(other -> new RunSurvey(other, span))
            .map(other -> other.contentFor(times, charts ? Series.USUAL : List.of()))
            .toList();
    return new SlideContent(
        document,
        others.stream().map(SlideContent::range).reduce(range, ColorRange.Fixed::union),
        span,
        charts ? Optional.of(curves(others).with(Sampled.of(stats))) : Optional.empty(),
        past);
  }

  private Grid grid() {
    return sampler.document().scenario().grid();
  }

  private <T> List<T> along(int count, Function<Snapshot, T> measure) {
    Snapshot snapshot = new Snapshot(grid());
    TimeSpan charted = new TimeSpan(span.chartsFrom(), span.to(), span.logarithmic());
    DoubleStream times =
        span.to() == 0 ? DoubleStream.of(0) : new FrameClock(charted, 1, count + 1, 0).times();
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

  private ColorRange.Fixed fieldRange(ViewSettings view, double[] times) {
    Snapshot snapshot = new Snapshot(grid());
    FrameRenderer renderer = new FrameRenderer();
    return DoubleStream.of(times)
        .mapToObj(
            time -> {
              sampler.capture(time, times[times.length - 1], snapshot);
              return renderer.rangeOf(snapshot, view);
            })
        .reduce(ColorRange.Fixed::union)
        .orElseThrow();
  }

  private Curves curves(List<SlideContent> others) {
    RowCollector rows = new RowCollector(span);
    sampler.forEachRow(rows::add);
    Curves own = rows.curves();
    List<String> names = others.isEmpty() ? List.of() : sampler.document().runNames();
    IntFunction<Curves> curvesOf =
        run -> run == 0 ? own : others.get(run - 1).curves().orElseThrow();
    return own.comparing(
        IntStream.range(0, names.size())
            .mapToObj(run -> new Curves.Named(names.get(run), curvesOf.apply(run).rows()))
            .toList());
  }
}
