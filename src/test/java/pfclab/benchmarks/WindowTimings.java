package pfclab.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.logging.Logger;
import java.util.stream.DoubleStream;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.stage.Stage;
import pfclab.Fixtures;
import pfclab.document.Document;
import pfclab.replay.TimeLeft;
import pfclab.scenario.Edit;
import pfclab.scenario.Patch;
import pfclab.scenario.Scenario;
import pfclab.scenario.StepChoice;
import pfclab.simulation.MemoryBudget;
import pfclab.simulation.Simulation;
import pfclab.storage.runs.Source;
import pfclab.storage.session.UserFolders;
import pfclab.storage.session.WindowSettings;
import pfclab.ui.shell.MainWindow;
import pfclab.ui.state.RunViewModel;

/** Measures the real window, on whatever display there is. */
public final class WindowTimings {
  private static final int SECONDS = 10;

  /** After this the count of pulses ends, because counting them keeps a paused window awake. */
  private static final long TIMED_NANOS = 3 * SECONDS * 1_000_000_000L;

  private static final AtomicLong PULSES = new AtomicLong();
  private static final AtomicLong FRAMES = new AtomicLong();
  private static final DoubleAccumulator LONGEST_STALL = new DoubleAccumulator(Math::max, 0);

  private WindowTimings() {}

  public static void main(String[] arguments) throws Exception {
    Document preset = Fixtures.preset("three-grains", "stepping.end=1e6");
    Scenario scenario = preset.scenario().withGrid(Fixtures.square(Integer.parseInt(arguments[0])));
    Document document = preset.with(StepChoice.valueOf(arguments[1]).applyTo(scenario));
    RunViewModel model = open(document);
    while (FRAMES.get() == 0) {
      Thread.sleep(5);
    }
    Thread.sleep(1000L * SECONDS);
    LONGEST_STALL.reset();
    PULSES.set(0);
    long frames = FRAMES.get();
    double time = onFx(model.run()::screenTime);
    Thread.sleep(1000L * SECONDS);
    System.out.printf(
        Locale.ROOT,
        "%s²: at a speed of %.0f, %.0f new pictures and %.0f pulses a second; longest stall of the FX thread %.0f ms%n",
        arguments[0],
        (onFx(model.run()::screenTime) - time) / SECONDS,
        (FRAMES.get() - frames) / (double) SECONDS,
        PULSES.get() / (double) SECONDS,
        1e3 * LONGEST_STALL.get());
    measurePanning(model);
    double[] delays = new double[9];
    for (int i = 0; i < delays.length; i++) {
      delays[i] = delayOfAnEdit(model, 20 * i);
    }
    Arrays.sort(delays);
    System.out.printf(
        Locale.ROOT,
        "  a seed shows after %.0f ms, and at worst %.0f%n",
        1e3 * delays[4],
        1e3 * delays[8]);
    compareWithNoWindow(model, document);
    // Long enough for the last autosave.
    Thread.sleep(25_000);
    Duration before = ProcessHandle.current().info().totalCpuDuration().orElseThrow();
    Thread.sleep(1000L * SECONDS);
    System.out.printf(
        Locale.ROOT,
        "  paused, it uses %.1f%% of a core%n",
        ProcessHandle.current().info().totalCpuDuration().orElseThrow().minus(before).toMillis()
            / (10.0 * SECONDS));
    System.exit(0);
  }

  private static RunViewModel open(Document document) throws Exception {
    Logger.getLogger("javafx").setLevel(java.util.logging.Level.SEVERE);
    Platform.startup(() -> {});
    return onFx(
        () -> {
          RunViewModel model =
              new MainWindow(
                      new Stage(),
                      Source.of(document),
                      new MemoryBudget(Runtime.getRuntime().maxMemory()),
                      UserFolders.allIn(Files.createTempDirectory(Path.of("target"), "state")),
                      WindowSettings.FIRST)
                  .model();
          model.run().frame().subscribe((before, after) -> FRAMES.incrementAndGet());
          new AnimationTimer() {
            private final long started = System.nanoTime();
            private long last;

            @Override
            public void handle(long now) {
              LONGEST_STALL.accumulate(last == 0 ? 0 : 1e-9 * (now - last));
              last = now;
              PULSES.incrementAndGet();
              if (now - started > TIMED_NANOS) {
                stop();
              }
            }
          }.start();
          return model;
        });
  }

  /** The picture is drawn again for each move, whether or not the solver has a new field. */
  private static void measurePanning(RunViewModel model) throws InterruptedException {
    long frames = FRAMES.get();
    double start = TimeLeft.now();
    while (TimeLeft.now() - start < 3) {
      Platform.runLater(() -> model.display().pan(1, 0));
      Thread.sleep(10);
    }
    System.out.printf(
        Locale.ROOT,
        "  %.0f pictures a second while it is panned%n",
        (FRAMES.get() - frames) / 3.0);
  }

  private static double delayOfAnEdit(RunViewModel model, double x) throws Exception {
    Thread.sleep(300);
    CompletableFuture<Double> shown = new CompletableFuture<>();
    double start = TimeLeft.now();
    Platform.runLater(
        () -> {
          model.run().scenario().subscribe((before, after) -> shown.complete(TimeLeft.now()));
          model
              .seeds()
              .place(
                  Fixtures.disk(1, 0, Patch.Kind.CRYSTAL, x, 10, 16).withOrigin(Edit.Origin.HAND));
        });
    return shown.get() - start;
  }

  private static void compareWithNoWindow(RunViewModel model, Document document) throws Exception {
    double[] ratios = new double[9];
    for (int round = 0; round < ratios.length; round++) {
      Platform.runLater(
          () ->
              model.begin(
                  Source.of(document.with(document.view().withSpeed(Double.POSITIVE_INFINITY)))));
      Thread.sleep(1000);
      long first = onFx(() -> model.run().status().orElseThrow().latestRow().step());
      Thread.sleep(3000);
      long last = onFx(() -> model.run().status().orElseThrow().latestRow().step());
      Platform.runLater(() -> model.controls().setPlaying(false));
      Simulation alone = new Simulation(document.scenario(), row -> {});
      while (alone.cost().steps() < first) {
        alone.step();
      }
      double start = TimeLeft.now();
      while (alone.cost().steps() < last) {
        alone.step();
      }
      ratios[round] = (TimeLeft.now() - start) / 3;
    }
    System.out.println(
        "  flat out, its steps a second over those with no window: "
            + Median.of(DoubleStream.of(ratios)));
  }

  static <T> T onFx(Callable<T> work) throws Exception {
    FutureTask<T> task = new FutureTask<>(work);
    Platform.runLater(task);
    return task.get();
  }
}
