package pfclab.benchmarks;

import java.lang.management.ManagementFactory;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.DoubleStream;
import pfclab.Fixtures;
import pfclab.live.Frame;
import pfclab.live.Notice;
import pfclab.live.RenderWorker;
import pfclab.live.RunStatus;
import pfclab.live.SimulationWorker;
import pfclab.live.Steering;
import pfclab.render.ChartStyle;
import pfclab.render.chart.ChartOptions;
import pfclab.render.chart.Figure;
import pfclab.render.chart.HistoryCharts;
import pfclab.replay.TimeLeft;
import pfclab.scenario.Edit;
import pfclab.scenario.Parameter;
import pfclab.scenario.Patch;
import pfclab.scenario.Scenario;
import pfclab.simulation.MemoryBudget;
import pfclab.storage.runs.Source;

/** A million steps with edits, through the window's own threads. */
public final class Endurance {
  private static final int STEPS = 1_000_000;
  private static final int STEPS_BETWEEN_EDITS = 2000;

  private Endurance() {}

  public static void main(String[] arguments) throws InterruptedException {
    Scenario scenario = Fixtures.seeded(Map.of(Parameter.END, 1e9));
    Random random = new Random(1);
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, fault) -> {
          System.err.println(thread.getName() + " failed: " + fault);
          Runtime.getRuntime().halt(1);
        });
    try (RenderWorker renderer = new RenderWorker(Fixtures.BUDGET, () -> {}, Endurance::tell);
        SimulationWorker worker =
            new SimulationWorker(
                Source.of(Fixtures.untitled(scenario)),
                new MemoryBudget(Runtime.getRuntime().maxMemory()),
                renderer,
                Endurance::tell)) {
      worker.setSpeed(Double.POSITIVE_INFINITY);
      worker.setPlaying(true);
      long edits = 0;
      for (long reports = 1; reports <= 10; ) {
        RunStatus status = next(renderer);
        if (status.latestRow().step() > edits * STEPS_BETWEEN_EDITS) {
          edits++;
          if (random.nextBoolean()) {
            worker.place(
                Fixtures.disk(1, 0, Patch.Kind.LIQUID, 32 * random.nextDouble(), 16, 12)
                    .withOrigin(Edit.Origin.HAND),
                status.time());
          } else {
            worker.steer(
                new Steering(
                    Map.of(Parameter.EPSILON, 0.25 + 0.05 * random.nextDouble()),
                    status.time(),
                    OptionalLong.empty()));
          }
        }
        if (status.latestRow().step() >= reports * STEPS / 10) {
          reports++;
          report(worker, renderer, status);
        }
      }
    }
  }

  private static void tell(Notice notice) {
    System.out.println(notice.text());
  }

  private static RunStatus next(RenderWorker renderer) throws InterruptedException {
    for (Optional<Frame> frame = renderer.takeFrame(); ; frame = renderer.takeFrame()) {
      if (frame.isPresent()) {
        return frame.get().status();
      }
      Thread.sleep(2);
    }
  }

  private static void report(SimulationWorker worker, RenderWorker renderer, RunStatus status)
      throws InterruptedException {
    double start = TimeLeft.now();
    worker.setPlaying(false);
    worker.seek(0.97 * status.time());
    for (RunStatus seen = next(renderer);
        !worker.isAnsweredBy(seen) || seen.position().seeking().isPresent();
        seen = next(renderer)) {}
    double rewind = TimeLeft.now() - start;
    double charts =
        DoubleStream.generate(() -> secondsToChart(status)).limit(10).min().orElseThrow();
    System.gc();
    System.out.printf(
        Locale.ROOT,
        "%8d steps: %3d MB in use, charts %.1f ms, a rewind by 3%% %.0f ms%n",
        status.latestRow().step(),
        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20,
        1e3 * charts,
        1e3 * rewind);
    worker.seek(status.time());
    worker.setPlaying(true);
    for (RunStatus seen = next(renderer); !worker.isAnsweredBy(seen); seen = next(renderer)) {}
  }

  private static double secondsToChart(RunStatus status) {
    double start = TimeLeft.now();
    new HistoryCharts(
            status.curves(), status.scenario(), ChartOptions.DEFAULT, new ChartStyle(true, 14))
        .charts()
        .forEach(chart -> Figure.of(chart, 400, 200));
    return TimeLeft.now() - start;
  }
}
