package pfclab.benchmarks;

import java.io.IOException;
import java.lang.ref.Reference;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.openjdk.jmh.runner.RunnerException;
import pfclab.Fixtures;
import pfclab.analysis.Analyser;
import pfclab.analysis.FieldAnalysis;
import pfclab.document.Camera;
import pfclab.document.Layer;
import pfclab.document.ViewSettings;
import pfclab.render.Viewport;
import pfclab.render.field.RunsRenderer;
import pfclab.render.field.SpaceTime;
import pfclab.replay.TimeLeft;
import pfclab.scenario.Scenario;
import pfclab.simulation.Execution;
import pfclab.simulation.MemoryBudget;
import pfclab.simulation.Simulation;
import pfclab.simulation.Snapshot;

/**
 * The speed of three dimensions: of a step, of the whole solution against SciPy, of a sample, and
 * of turning the atoms.
 */
public final class SpaceTimings {
  private static final int ROUNDS = 7;
  private static final int PICTURES = 30;

  private SpaceTimings() {}

  /** The argument is a Python that has SciPy. */
  public static void main(String[] arguments)
      throws IOException, InterruptedException, RunnerException {
    Kernels.inSpace();
    turning();
    Scenario twoGrains =
        Fixtures.preset(
                "grains-3d",
                "domain.size=120,120,120",
                "patch.1.center=35,60,60",
                "patch.2.center=85,60,60",
                "patch.1.size=30",
                "patch.2.size=30",
                "stepping.end=200")
            .scenario();
    sampling(twoGrains);
    new BaselineRace(arguments[0], twoGrains, 1e-3, 0.25).run("96³, two grains of bcc");
  }

  /** The field is analysed once, as it is when the user turns a paused run. */
  private static void turning() {
    Scenario full =
        Fixtures.preset(
                "bcc-3d",
                "domain.size=124.4,124.4,115.5",
                "domain.points=96,96,96",
                "patch.1.shape=everywhere")
            .scenario();
    Snapshot snapshot = new Snapshot(full.grid());
    snapshot.capture(new Simulation(full, row -> {}), 0);
    RunsRenderer renderer = new RunsRenderer(false);
    ViewSettings view = ViewSettings.DEFAULT.withLayer(Layer.STRUCTURE);
    for (double zoom : new double[] {1, 2}) {
      Viewport viewport = Viewport.of(new Camera(zoom, Optional.empty()), full.grid(), 1920, 1080);
      int[] pixels = new int[viewport.width() * viewport.height()];
      double[] rates = new double[ROUNDS];
      for (int round = 0; round < ROUNDS; round++) {
        double start = TimeLeft.now();
        for (int picture = 0; picture < PICTURES; picture++) {
          renderer.render(
              snapshot,
              0,
              view.withView3d(view.view3d().withAzimuth(12.0 * picture)),
              SpaceTime.NONE,
              viewport,
              pixels);
        }
        rates[round] = PICTURES / (TimeLeft.now() - start);
      }
      System.out.printf(
          "Pictures a second of %d atoms that are turned, at %dx%d: %s%n",
          new Analyser().of(snapshot).spaceCrystal().atoms().size(),
          viewport.width(),
          viewport.height(),
          Median.of(DoubleStream.of(rates)));
    }
  }

  /**
   * Times a whole sample, with every series and grain, against the run's own steps. The two take
   * turns, since a shared machine's speed drifts. By then the grains fill most of the box.
   */
  static void sampling(Scenario scenario) {
    Simulation run = new Simulation(scenario, row -> {}, new Execution(2, () -> false));
    run.reach(scenario.end());
    Snapshot snapshot = new Snapshot(scenario.grid());
    snapshot.capture(run, scenario.end());
    long before = Measuring.heapInUse();
    Analyser analyser = new Analyser();
    double[] samples = new double[3 * ROUNDS];
    double[] ratios = new double[samples.length];
    for (int round = 0; round < samples.length; round++) {
      double start = TimeLeft.now();
      analyser.stats(snapshot);
      double between = TimeLeft.now();
      run.step();
      samples[round] = 1e3 * (between - start);
      ratios[round] = (between - start) / (TimeLeft.now() - between);
    }
    FieldAnalysis analysis = analyser.of(snapshot);
    analysis.solidFraction();
    try {
      System.out.printf(
          "A sample of %d atoms over a step: %s; it takes %s ms, holds %d MB, and is allowed %d MB%n",
          analysis.census().atoms().size(),
          Median.of(DoubleStream.of(ratios).skip(ROUNDS)),
          Median.of(DoubleStream.of(samples).skip(ROUNDS)),
          (Measuring.heapInUse() - before) >> 20,
          MemoryBudget.Analysis.TABLES.bytesFor(scenario.grid()) >> 20);
    } finally {
      Reference.reachabilityFence(List.of(analyser, run));
    }
  }
}
