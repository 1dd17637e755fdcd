package pfclab.live;

import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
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
   * What to keep, of runs in one dimension.
   *
   * @param points it keeps between so many and twice as many, besides those that the screen passes
   */
  public record Plan<T>(int dimension, int points, Function<Snapshot, T> sampler) {}

  private final Plan<T> plan;
  private final Supplier<Future<RenderWorker.Shown>> screen;
  private final Function<List<Double>, Future<ReplaySource>> replays;
  private final Consumer<List<T>> onChange;
  private final Consumer<Notice> notices;
  private final Thread thread = new Thread(this::work, "pfclab-survey");
  private final Semaphore news = new Semaphore(0);
  private volatile @Nullable Scenario wanted;

  // The rest belongs to its thread.

  private final NavigableMap<Double, T> samples = new TreeMap<>();
  private @Nullable Scenario known;

  /** The two consumers are called on its thread. */
  public BackgroundSampler(
      Plan<T> plan,
      RenderWorker renderer,
      SimulationWorker solver,
      Consumer<List<T>> onChange,
      Consumer<Notice> notices) {
    this.plan = plan;
    screen = renderer::copyOfShown;
    replays = solver::replay;
    this.onChange = onChange;
    this.notices = notices;
    thread.setDaemon(true);

    thread.start();
  }

  /** Says that the screen has moved on in this run, or with null that no chart needs it now. */
  public void follow(@Nullable Scenario scenario) {
    wanted = scenario;
    if (scenario != null) {
      news.release();
    }
  }

  private void work() {
    try {
      while (true) {
        news.acquire();
        news.drainPermits();
        try {
          fillGaps(lookAtTheScreen());
        } catch (CancellationException | SolverFailure overtaken) {
          // The next frame says what is wanted now, and the window reports a failing solver itself.
        } catch (ExecutionException | RuntimeException | OutOfMemoryError fault) {
          notices.accept(Notice.error("The run's past can no longer be filled in: " + fault));
          return;
        }
      }
    } catch (InterruptedException closing) {
      Thread.currentThread().interrupt();
    }
  }

  private RunStatus lookAtTheScreen() throws InterruptedException, ExecutionException {
    RenderWorker.Shown shown = screen.get().get();
    RunStatus status = shown.status();
    Scenario scenario = status.scenario();
    if (!scenario.equals(known)) {
      samples.tailMap(known == null ? 0 : known.partsFrom(scenario), true).clear();
      known = scenario;
      onChange.accept(List.copyOf(samples.values()));
    }
    if (scenario.grid().dimension() != plan.dimension()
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

  /** A power of two, so that the points of a shorter run serve a longer one. */
  private double spacing(RunStatus status) {
    return Math.scalb(
        1.0, Math.getExponent(Math.max(1e-6, status.position().reached()) / plan.points()));
  }

  /** Keeps the first in each spacing, once a long run has left many more. */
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
    ReplaySource replay = replays.apply(gaps).get();
    Scenario scenario = status.scenario();
    if (Double.isFinite(replay.document().scenario().partsFrom(scenario))) {
      return;
    }
    ReplaySampler sampler =
        new ReplaySampler(replay.alone(), ProgressMonitor.silent(() -> !scenario.equals(wanted)));
    Snapshot snapshot = new Snapshot(scenario.grid());
    for (double time : gaps) {
      sampler.capture(time, 0, snapshot);
      record(snapshot);
      if (!lookAtTheScreen().scenario().equals(scenario)) {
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
    thread.interrupt();
  }
}
