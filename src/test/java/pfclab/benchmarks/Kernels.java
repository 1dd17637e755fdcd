package pfclab.benchmarks;

import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import pfclab.Fixtures;
import pfclab.scenario.Scenario;
import pfclab.simulation.Execution;
import pfclab.simulation.Simulation;
import pfclab.spectral.FourierTransform;
import pfclab.spectral.Grid;
import pfclab.spectral.SpectralField;

/** A whole step of one iteration, and a bare pair of transforms, on several grids. */
@State(Scope.Thread)
public class Kernels {
  /** The side, and the number of threads. */
  @Param({"240/2", "256/2", "384/2", "512/2", "1024/1", "1024/2", "2048/2"})
  public String setup;

  private Simulation run;
  private FourierTransform transform;
  private SpectralField field;

  @Setup
  public void start() {
    Grid grid = Fixtures.square(Integer.parseInt(setup.replaceAll("/.*", "")));
    int threads = Integer.parseInt(setup.replaceAll(".*/", ""));
    Scenario grains =
        Fixtures.preset("three-grains", "stepping.tau=0.05", "stepping.iteration_tolerance=0.1")
            .scenario();
    run = new Simulation(grains.withGrid(grid), row -> {}, new Execution(threads, () -> false));
    transform = new FourierTransform(grid, threads);
    field = new SpectralField(grid);
    run.sample(0, field.values());
  }

  @Benchmark
  public void step() {
    run.step();
  }

  @Benchmark
  public void pair() {
    transform.forward(field.values(), field.spectrum());
    transform.inverse(field.spectrum(), field.values());
  }

  public static void main(String[] arguments) throws RunnerException {
    Map<String, Double> seconds = new TreeMap<>();
    for (RunResult result :
        new Runner(
                new OptionsBuilder()
                    .include(Kernels.class.getName())
                    .forks(1)
                    .warmupIterations(2)
                    .warmupTime(TimeValue.seconds(1))
                    .measurementIterations(8)
                    .measurementTime(TimeValue.milliseconds(500))
                    .verbosity(VerboseMode.SILENT)
                    .build())
            .run()) {
      // Other load on the machine only ever slows a round, so the best is the steadiest.
      seconds.put(
          result.getPrimaryResult().getLabel() + " " + result.getParams().getParam("setup"),
          1 / result.getPrimaryResult().getStatistics().getMax());
    }
    seconds.forEach((name, time) -> print(name + ", in ms", 1e3 * time));
    print("A step over a pair at 512²", seconds.get("step 512/2") / seconds.get("pair 512/2"));
    print("Two threads over one at 1024²", seconds.get("step 1024/1") / seconds.get("step 1024/2"));
    for (int side : new int[] {2048, 240, 384}) {
      print(
          "Time per point, " + side + "² over 256²",
          seconds.get("step " + side + "/2")
              / seconds.get("step 256/2")
              * Math.pow(256.0 / side, 2));
    }
  }

  private static void print(String name, double value) {
    System.out.printf(Locale.ROOT, "%s: %.2f%n", name, value);
  }
}
