package pfclab.movie;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import pfclab.analysis.Tally;
import pfclab.render.Analyser;
import pfclab.render.FrameRenderer;
import pfclab.render.Snapshot;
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

/** Samples a run at any time, going on from the nearest state that is known. */
public final class Footage {
  private static final int TALLIES = 120;

  private final Document document;
  private final Watcher watcher;
  private final HistoryLog history;
  private final List<Checkpoint> checkpoints;
  private Simulation run;
  private long nextRow;

  public Footage(Reel reel, Watcher watcher) {
    this.watcher = watcher;
    document = reel.document().with(reel.document().view().on(reel.document().scenario().grid()));
    history = reel.history().first(reel.history().size());
    checkpoints = new ArrayList<>(reel.checkpoints());
    run = fromTheStart();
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
        kinds.stream().anyMatch(ChartKind::isOfTheCrystal) ? tallies(stretch) : List.of();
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
    return new Subject(
        document,
        range,
        stretch,
        charts ? Optional.of(curves(stretch).with(tallies)) : Optional.empty());
  }

  /** Progress is shown as a share of {@code goal}, unless that is 0. */
  public void capture(double time, double goal, Snapshot into) {
    seek(time, goal);
    into.capture(run, time);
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

  private List<Tally> tallies(Stretch stretch) {
    Snapshot snapshot = new Snapshot(document.scenario().grid());
    Analyser analyser = new Analyser();
    DoubleStream times =
        stretch.to() == 0
            ? DoubleStream.of(0)
            : new FrameClock(
                    new Stretch(stretch.chartsFrom(), stretch.to(), stretch.logarithmic()),
                    1,
                    TALLIES + 1,
                    0)
                .times();
    return times
        .mapToObj(
            time -> {
              capture(time, stretch.to(), snapshot);
              if (time == stretch.from()) {
                checkpoints.add(run.checkpoint());
              }
              return Tally.of(time, analyser.of(snapshot).crystal());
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

  private Curves curves(Stretch stretch) {
    CurveCutter cutter = new CurveCutter(stretch);
    history.forEach(cutter::add);
    run.openRows().stream().skip(history.size() - nextRow).forEach(cutter::add);
    return cutter.curves();
  }
}
