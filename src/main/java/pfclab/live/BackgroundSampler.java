package pfclab.live;

import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pfclab.analysis.GrainNumbers;
import pfclab.analysis.Sampled;
import pfclab.replay.ProgressMonitor;
import pfclab.replay.ReplaySampler;
import pfclab.replay.ReplaySource;
import pfclab.scenario.Scenario;
import pfclab.simulation.Snapshot;
import pfclab.simulation.SolverFailure;
import pfclab.spectral.Grid;
import pfclab.storage.runs.Source;

/**
 * Keeps samples of the field along the run, on a thread of its own. It samples what passes on
 * screen when it has time, and fills the gaps by replaying the run, so the solver never waits.
 */
public final class BackgroundSampler<T> implements AutoCloseable {
  /**
   * What to measure, and how often.
   *
   * @param whole whether the compared runs and an abandoned future are replayed too
   * @param points it keeps between this many samples and twice as many, plus those from the screen
   */
  public record Plan<T>(
      Predicate<Grid> suits, boolean whole, int points, Function<Snapshot, T> sampler) {}

  private static final long REST_AFTER_A_FAILURE_MILLIS = 300;

  /** A wide gap spans this many spacings. */
  private static final int WIDE_GAP = 8;

  private final Plan<T> plan;
  private final RenderWorker renderer;
  private final SimulationWorker solver;
  private final Consumer<Sampled<T>> onChange;
  private final Worker worker;
  private final Runnable wake;
  private volatile @Nullable Scenario wanted;
  private volatile boolean numbering;

  // The rest belongs to its thread.

  private final NavigableMap<Double, T> samples = new TreeMap<>();
  private List<Scenario> sampledRuns = List.of();
  private final NavigableMap<Double, T> abandoned = new TreeMap<>();
  private Optional<Scenario> abandonedRun = Optional.empty();
  private boolean failed;

  /** The two consumers are called on its thread. */
  public BackgroundSampler(
      Plan<T> plan,
      RenderWorker renderer,
      SimulationWorker solver,
      Consumer<Sampled<T>> onChange,
      Consumer<Notice> notices) {
    this.plan = plan;
    this.renderer = renderer;
    this.solver = solver;
    this.onChange = onChange;
    worker = new Worker("sampler", Runnable::run, notices);
    wake = worker.onDemand(this::work, "The run's past could not be filled in");
  }

  /**
   * Call it at each frame with the scenario on screen, or with null while no samples are needed.
   */
  public void follow(@Nullable Scenario scenario) {
    wanted = scenario;
    if (scenario != null) {
      wake.run();
    }
  }

  /**
   * Says whether grains' numbers are on show. They agree with those of tables and movies only if
   * the run is also sampled at their key times, which takes more replaying.
   */
  public void numberGrains(boolean shown) {
    numbering = shown;
  }

  private void work() throws InterruptedException, ExecutionException {
    if (failed) {
      // A replay that fails at every frame would otherwise take a whole core.
      Thread.sleep(REST_AFTER_A_FAILURE_MILLIS);
    }
    failed = true;
    try {
      RunStatus status = lookAtTheScreen();
      fillGaps(status);
      if (abandonedRun.isPresent() && !status.playing()) {
        fillAbandoned(status);
      }
    } catch (CancellationException | SolverFailure overtaken) {
      // The next frame says what is wanted now, and the window reports a failing solver itself.
    }
    failed = false;
  }

  private RunStatus lookAtTheScreen() throws InterruptedException, ExecutionException {
    RenderWorker.Shown shown = renderer.copyOfShown().get();
    RunStatus status = shown.status();
    Scenario scenario = status.scenario();
    List<Scenario> runs = status.opened().with(scenario).runs();
    Optional<Scenario> replaced =
        status
            .abandoned()
            .filter(future -> plan.whole() && runs.size() == 1 && !future.rows().isEmpty())
            .map(Abandoned::scenario);
    if (!runs.equals(sampledRuns) || !replaced.equals(abandonedRun)) {
      if (!replaced.equals(abandonedRun)) {
        abandoned.clear();
        replaced
            .filter(run -> sampledRuns.size() == 1)
            .ifPresent(run -> abandoned.putAll(samples.headMap(sampledRuns.get(0).partsFrom(run))));
        abandonedRun = replaced;
      }
      samples.tailMap(partingTime(runs), true).clear();
      sampledRuns = runs;
      publish();
    }
    if (!scenario.equals(wanted)
        || !plan.suits().test(scenario.grid())
        || status.position().seeking().isPresent()) {
      throw new CancellationException();
    }
    thin(status);
    double time = shown.snapshot().time();
    if (isMissing(samples, time, status.playing() ? spacing(status) / 2 : spacing(status) / 100)) {
      record(shown.snapshot());
    }
    return status;
  }

  /** The first time at which any of these runs differs from the one that was sampled. */
  private double partingTime(List<Scenario> runs) {
    return runs.size() != sampledRuns.size()
        ? 0
        : IntStream.range(0, runs.size())
            .mapToDouble(run -> sampledRuns.get(run).partsFrom(runs.get(run)))
            .min()
            .orElseThrow();
  }

  /** The time between samples. As a power of two, it lets a growing run reuse its old samples. */
  private double spacing(double reached) {
    return Math.scalb(1.0, Math.getExponent(Math.max(1e-6, reached) / plan.points()));
  }

  private double spacing(RunStatus status) {
    return spacing(status.position().reached());
  }

  /** Once there are far too many samples, keeps the key ones and the first in each interval. */
  private void thin(RunStatus status) {
    Set<Double> keys = Set.copyOf(keyTimes(status, status.position().reached()));
    if (samples.size() > 5 * plan.points() + keys.size()) {
      double spacing = spacing(status);
      Set<Long> taken = new HashSet<>();
      samples
          .keySet()
          .removeIf(time -> !taken.add((long) (time / spacing)) && !keys.contains(time));
    }
  }

  private List<Double> keyTimes(RunStatus status, double until) {
    return numbering ? GrainNumbers.keyTimes(status.scenario().grid(), until) : List.of();
  }

  private boolean isMissing(NavigableMap<Double, T> known, double time, double within) {
    return known.subMap(time - within, true, time + within, true).isEmpty();
  }

  /** The wide gaps come first, so that a chart soon has its outline even if a sample is slow. */
  private void fillGaps(RunStatus status) throws InterruptedException, ExecutionException {
    if (status.playing() && status.scenario().grid().dimension() == 3) {
      // Here a replay takes a core from a solver that needs it, so only wide gaps are filled.
      double whole = Math.max(status.position().reached(), status.scenario().end());
      replayFor(gapsAndKeys(status, WIDE_GAP * spacing(whole)), status, now -> false);
      return;
    }
    List<Double> gaps = gapsAndKeys(status, spacing(status));
    replayFor(wideGaps(status), status, now -> false);
    replayFor(
        gaps.stream().filter(time -> !samples.containsKey(time)).toList(),
        status,
        now -> !wideGaps(now).isEmpty());
  }

  private List<Double> wideGaps(RunStatus status) {
    return gapsIn(samples, endOfFilling(status), WIDE_GAP * spacing(status));
  }

  private List<Double> gapsAndKeys(RunStatus status, double spacing) {
    double until = endOfFilling(status);
    return Stream.concat(
            gapsIn(samples, until, spacing).stream(),
            keyTimes(status, until).stream().filter(time -> !samples.containsKey(time)))
        .distinct()
        .sorted()
        .toList();
  }

  /** The newest stretch is left to the screen, or a replay would chase the solver for ever. */
  private static double endOfFilling(RunStatus status) {
    return status.position().reached() * (status.playing() ? 0.9 : 1);
  }

  /** Samples the run at these times, unless it changes or the rest becomes less urgent. */
  private void replayFor(List<Double> gaps, RunStatus status, Predicate<RunStatus> canWait)
      throws InterruptedException, ExecutionException {
    if (gaps.isEmpty()) {
      return;
    }
    ReplaySource replay = solver.replay(gaps).get();
    Scenario scenario = status.scenario();
    if (partingTime(replay.document().runs()) < Double.POSITIVE_INFINITY) {
      return;
    }
    List<Scenario> replayed = sampledRuns;
    ReplaySampler sampler =
        new ReplaySampler(
            plan.whole() ? replay : replay.alone(),
            ProgressMonitor.silent(() -> !scenario.equals(wanted)));
    Snapshot snapshot = new Snapshot(scenario.grid());
    for (double time : gaps) {
      sampler.capture(time, 0, snapshot);
      record(snapshot);
      if (canWait.test(lookAtTheScreen()) || !sampledRuns.equals(replayed)) {
        return;
      }
    }
  }

  private List<Double> gapsIn(NavigableMap<Double, T> known, double until, double spacing) {
    return IntStream.rangeClosed(0, (int) (until / spacing))
        .mapToObj(point -> point * spacing)
        .filter(time -> isMissing(known, time, time == 0 ? 0 : spacing))
        .toList();
  }

  /** For a chart that was opened after the edit. That future has no checkpoints of its own here. */
  private void fillAbandoned(RunStatus status) throws InterruptedException, ExecutionException {
    Optional<Abandoned> future =
        status.abandoned().filter(known -> abandonedRun.equals(Optional.of(known.scenario())));
    double until =
        future.map(known -> known.rows().get(known.rows().size() - 1).time()).orElse(-1.0);
    List<Double> gaps = future.isEmpty() ? List.of() : gapsIn(abandoned, until, spacing(until));
    if (gaps.isEmpty()) {
      return;
    }
    Scenario scenario = future.orElseThrow().scenario();
    ReplaySampler sampler =
        new ReplaySampler(
            ReplaySource.of(Source.of(status.opened().with(scenario))),
            ProgressMonitor.silent(() -> !status.scenario().equals(wanted)));
    Snapshot snapshot = new Snapshot(scenario.grid());
    for (double time : gaps) {
      sampler.capture(time, 0, snapshot);
      abandoned.put(time, plan.sampler().apply(snapshot));
      publish();
      if (lookAtTheScreen().playing() || !abandonedRun.equals(Optional.of(scenario))) {
        return;
      }
    }
  }

  private void record(Snapshot snapshot) {
    samples.put(snapshot.time(), plan.sampler().apply(snapshot));
    publish();
  }

  private void publish() {
    onChange.accept(new Sampled<>(List.copyOf(samples.values()), List.copyOf(abandoned.values())));
  }

  @Override
  public void close() {
    wanted = null;
    worker.close();
  }
}
