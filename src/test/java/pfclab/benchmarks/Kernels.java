package pfclab.benchmarks;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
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
  private static final int ROUNDS = 9;

  /** The points along each side, and the number of threads. */
  @Param("256x256/2")
  public String setup;

  private Simulation run;
  private FourierTransform transform;
  private SpectralField field;

  @Setup
  public void start() {
    List<Integer> points =
        Stream.of(setup.replaceAll("/.*", "").split("x", -1)).map(Integer::valueOf).toList();
    Grid grid = new Grid(points.stream().map(Integer::doubleValue).toList(), points);
    int threads = Integer.parseInt(setup.replaceAll(".*/", ""));
    Scenario grains =
        Fixtures.preset(
                grid.dimension() == 2 ? "three-grains" : "bcc-3d",
                "stepping.tau=0.05",
                "stepping.iteration_tolerance=0.1")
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
    compare("A step over a pair at 512²", "step", "512x512/2", "pair", "512x512/2", 1);
    compare("Two threads over one at 1024²", "step", "1024x1024/1", "step", "1024x1024/2", 1);
    for (int side : new int[] {2048, 240, 384}) {
      compare(
          "Time per point, " + side + "² over 256²",
          "step",
          side + "x" + side + "/2",
          "step",
          "256x256/2",
          Math.pow(256.0 / side, 2));
    }
  }

  static void inSpace() throws RunnerException {
    for (int side : new int[] {96, 128}) {
      compare(
          "Time per point, " + side + "³ over 1024²",
          "step",
          side + "x" + side + "x" + side + "/2",
          "step",
          "1024x1024/2",
          1024 * 1024 / Math.pow(side, 3));
    }
  }

  /** A shared machine's speed drifts, so the two take turns, and each round gives a ratio. */
  private static void compare(
      String name,
      String kernel,
      String setup,
      String otherKernel,
      String otherSetup,
      double factor)
      throws RunnerException {
    double[] times = new double[ROUNDS];
    double[] ratios = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      times[round] = milliseconds(kernel, setup);
      ratios[round] = factor * times[round] / milliseconds(otherKernel, otherSetup);
    }
    System.out.printf(
        "%s: %s; the first takes %s ms%n",
        name, Median.of(DoubleStream.of(ratios)), Median.of(DoubleStream.of(times)));
  }

  /** In this process, which keeps its compiled code from one round to the next. */
  private static double milliseconds(String kernel, String setup) throws RunnerException {
    return 1e3
        / new Runner(
                new OptionsBuilder()
                    .include(Kernels.class.getName() + "." + kernel)
                    .param("setup", setup)
                    .forks(0)
                    .warmupIterations(1)
                    .warmupTime(TimeValue.milliseconds(400))
                    .measurementIterations(1)
                    .measurementTime(TimeValue.milliseconds(500))
                    .verbosity(VerboseMode.SILENT)
                    .build())
            .runSingle()
            .getPrimaryResult()
            .getScore();
  }
}
