package pfclab.movie;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pfclab.analysis.Tally;
import pfclab.render.Analyser;
import pfclab.render.FrameRenderer;
import pfclab.render.Snapshot;
import pfclab.render.SpaceTime;
import pfclab.render.Trail;
import pfclab.render.chart.ChartKind;
import pfclab.render.chart.Curves;
import pfclab.render.slide.Stretch;
import pfclab.render.slide.Subject;
import pfclab.simulation.Checkpoint;
import pfclab.simulation.Execution;
import pfclab.simulation.HistoryRow;
import pfclab.simulation.Moment;
import pfclab.simulation.Simulation;
import pfclab.storage.ColorRange;
import pfclab.storage.Document;
import pfclab.storage.runs.HistoryLog;
import pfclab.storage.runs.Source;

/** Samples a run at any time, going on from the nearest state that is known. */
public final class Footage {
  private static final int TALLIES = 120;
  private static final int TRAILS = 500;

  private final Document document;
  private final Watcher watcher;
  private final HistoryLog history;
  private final List<Checkpoint> checkpoints;
  private final List<Footage> compared;
  private Simulation run;
  private long nextRow;

  public Footage(Reel reel, Watcher watcher) {
    this.watcher = watcher;
    document = reel.document().with(reel.document().view().on(reel.document().scenario().grid()));
    history = reel.history().first(reel.history().size());
    checkpoints = new ArrayList<>(reel.checkpoints());
    run = fromTheStart();
    compared =
        document.runs().stream()
            .skip(1)
            .map(
                other ->
                    new Footage(
                        Reel.of(Source.of(document.withVariants(List.of()).with(other))), watcher))
            .toList();
  }

  private Simulation fromTheStart() {
    nextRow = 0;
    return new Simulation(
        document.scenario(),
        this::record,
        new Execution(Execution.AUTOMATIC, watcher::isCancelled));
  }

  private void record(HistoryRow row) {
    if (nextRow++ == history.size()) {
      history.add(row);
    }
  }

  /**
   * Finds the colour range and the curves for pictures at these times, solving ahead if it must.
   */
  Subject survey(Stretch stretch, double[] times, List<ChartKind> kinds) {
    boolean charts = !kinds.isEmpty();
    List<Tally> tallies =
        kinds.stream().anyMatch(ChartKind::isOfTheCrystal)
            ? along(stretch, TALLIES, new Analyser()::tally)
            : List.of();
    SpaceTime past =
        document.scenario().grid().dimension() == 1
            ? new SpaceTime(along(stretch, TRAILS, Trail::new), stretch.chartsFrom(), stretch.to())
            : SpaceTime.NONE;
    double first = times[0];
    double last = times[times.length - 1];
    boolean scalar = document.view().layer().isScalar();
    boolean fitsTheField = scalar && document.view().range() == ColorRange.Fitted.AUTO;
    boolean looksAhead = fitsTheField || (charts && history.countBefore(last) == history.size());
    double goal = looksAhead ? last : first;
    seek(first, goal);
    if (looksAhead) {
      checkpoints.add(run.checkpoint());
    }
    ColorRange.Fixed range =
        scalar && document.view().range() instanceof ColorRange.Fixed fixed
            ? fixed
            : fitsTheField ? fieldRange(times) : crystalRange(times);
    if (looksAhead) {
      seek(last, goal);
    }
    List<Subject> others =
        compared.stream()
            .map(other -> other.survey(stretch, times, charts ? ChartKind.USUAL : List.of()))
            .toList();
    return new Subject(
        document,
        others.stream().map(Subject::range).reduce(range, ColorRange.Fixed::union),
        stretch,
        charts ? Optional.of(curves(stretch, others).with(tallies)) : Optional.empty(),
        past);
  }

  /** Progress is shown as a share of {@code goal}, unless that is 0. */
  public void capture(double time, double goal, Snapshot into) {
    seek(time, goal);
    into.capture(run, time);
    List<Snapshot> buffers = into.companions(compared.size());
    IntStream.range(0, compared.size())
        .forEach(i -> compared.get(i).capture(time, goal, buffers.get(i)));
  }

  private void seek(double time, double goal) {
    checkpoints.stream()
        .filter(kept -> kept.moment().time() <= time)
        .max(Comparator.comparing(Checkpoint::moment, Moment.ORDER))
        .filter(best -> run.time() > time || best.moment().time() > run.time())
        .ifPresent(
            best -> {
              nextRow = best.moment().rows();
              run.restore(best, document.scenario());
            });
    if (run.time() > time) {
      run = fromTheStart();
    }
    while (!run.advanceTowards(time)) {
      if (goal > 0) {
        watcher.advanced(Watcher.Stage.SOLVING, run.time() / goal);
      }
    }
    if (watcher.isCancelled()) {
      throw new CancellationException();
    }
  }

  private <T> List<T> along(Stretch stretch, int count, Function<Snapshot, T> sampler) {
    Snapshot snapshot = new Snapshot(document.scenario().grid());

    DoubleStream times =
        stretch.to() == 0
            ? DoubleStream.of(0)
            : new FrameClock(
                    new Stretch(stretch.chartsFrom(), stretch.to(), stretch.logarithmic()),
                    1,
                    count + 1,
                    0)
                .times();
    return times
        .mapToObj(
            time -> {
              capture(time, stretch.to(), snapshot);
              if (time == stretch.from()) {
                checkpoints.add(run.checkpoint());
              }
              return sampler.apply(snapshot);
            })
        .toList();
  }

  private ColorRange.Fixed fieldRange(double[] times) {
    Snapshot snapshot = new Snapshot(document.scenario().grid());
    FrameRenderer renderer = new FrameRenderer();
    return DoubleStream.of(times)
        .mapToObj(
            time -> {
              capture(time, times[times.length - 1], snapshot);
              return renderer.rangeOf(snapshot, document.view());
            })
        .reduce(ColorRange.Fixed::union)
        .orElseThrow();
  }

  private ColorRange.Fixed crystalRange(double[] times) {
    return SteadyRange.ofCrystal(document, run.scheduleAt(times[0]), times);
  }

  private Curves curves(Stretch stretch, List<Subject> others) {
    CurveCutter cutter = new CurveCutter(stretch);
    history.forEach(cutter::add);
    run.openRows().stream().skip(history.size() - nextRow).forEach(cutter::add);
    List<Curves> all =
        Stream.concat(
                Stream.of(cutter.curves()),
                others.stream().map(other -> other.curves().orElseThrow()))
            .toList();
    return all.get(0)
        .comparing(
            IntStream.range(0, others.isEmpty() ? 0 : all.size())
                .mapToObj(i -> new Curves.Named(document.runNames().get(i), all.get(i).rows()))
                .toList());
  }
}
