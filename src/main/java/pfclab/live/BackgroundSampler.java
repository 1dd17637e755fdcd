package pfclab.live;

import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pfclab.replay.ProgressMonitor;
import pfclab.replay.ReplaySampler;
import pfclab.replay.ReplaySource;
import pfclab.scenario.Scenario;
import pfclab.simulation.Snapshot;
import pfclab.simulation.SolverFailure;

/**
 * Keeps samples of the field along the run, on a thread of its own. It samples what passes on
 * screen when it has time, and fills the gaps by replaying the run, so the solver never waits.
 */
public final class BackgroundSampler<T> implements AutoCloseable {
  /**
   * What to measure, and how often.
   *
   * @param dimension runs of any other dimension are not sampled
   * @param points it keeps between this many samples and twice as many, plus those from the screen
   * @param sampler is given the compared runs too, except when a gap in one dimension is filled
   */
  public record Plan<T>(int dimension, int points, Function<Snapshot, T> sampler) {}

  private static final long REST_AFTER_A_FAILURE_MILLIS = 300;

  private final Plan<T> plan;
  private final RenderWorker renderer;
  private final SimulationWorker solver;
  private final Consumer<List<T>> onChange;
  private final Worker worker;
  private final Runnable wake;
  private volatile @Nullable Scenario wanted;

  // The rest belongs to its thread.

  private final NavigableMap<Double, T> samples = new TreeMap<>();
  private List<Scenario> sampledRuns = List.of();
  private boolean failed;

  /** The two consumers are called on its thread. */
  public BackgroundSampler(
      Plan<T> plan,
      RenderWorker renderer,
      SimulationWorker solver,
      Consumer<List<T>> onChange,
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

  private void work() throws InterruptedException, ExecutionException {
    if (failed) {
      // A replay that fails at every frame would otherwise take a whole core.
      Thread.sleep(REST_AFTER_A_FAILURE_MILLIS);
    }
    failed = true;
    try {
      fillGaps(lookAtTheScreen());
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
    if (!runs.equals(sampledRuns)) {
      samples.tailMap(partingTime(runs), true).clear();
      sampledRuns = runs;
      onChange.accept(List.copyOf(samples.values()));
    }
    if (!scenario.equals(wanted)
        || scenario.grid().dimension() != plan.dimension()
        || status.position().seeking().isPresent()) {
      throw new CancellationException();
    }
    thin(spacing(status));
    double time = shown.snapshot().time();
    if (isMissing(time, status.playing() ? spacing(status) / 2 : spacing(status) / 100)) {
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
  private double spacing(RunStatus status) {
    return Math.scalb(
        1.0, Math.getExponent(Math.max(1e-6, status.position().reached()) / plan.points()));
  }

  /** Once there are far too many samples, keeps only the first in each interval of this length. */
  private void thin(double spacing) {
    if (samples.size() > 5 * plan.points()) {
      Set<Long> taken = new HashSet<>();
      samples.keySet().removeIf(time -> !taken.add((long) (time / spacing)));
    }
  }

  private boolean isMissing(double time, double within) {
    return samples.subMap(time - within, true, time + within, true).isEmpty();
  }

  private void fillGaps(RunStatus status) throws InterruptedException, ExecutionException {
    double spacing = spacing(status);
    // The newest stretch is left to the screen, or a replay would chase the solver for ever.
    double until = status.position().reached() * (status.playing() ? 0.9 : 1);
    List<Double> gaps =
        IntStream.rangeClosed(0, (int) (until / spacing))
            .mapToObj(point -> point * spacing)
            .filter(time -> isMissing(time, time == 0 ? 0 : spacing))
            .toList();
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
            plan.dimension() == 1 ? replay.alone() : replay,
            ProgressMonitor.silent(() -> !scenario.equals(wanted)));
    Snapshot snapshot = new Snapshot(scenario.grid());
    for (double time : gaps) {
      sampler.capture(time, 0, snapshot);
      record(snapshot);
      lookAtTheScreen();
      if (!sampledRuns.equals(replayed)) {
        return;
      }
    }
  }

  private void record(Snapshot snapshot) {
    samples.put(snapshot.time(), plan.sampler().apply(snapshot));
    onChange.accept(List.copyOf(samples.values()));
  }

  @Override
  public void close() {
    wanted = null;
    worker.close();
  }
}
