package pfclab.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import pfclab.Fixtures;
import pfclab.experiments.Distance;
import pfclab.replay.TimeLeft;
import pfclab.scenario.Parameter;
import pfclab.scenario.Scenario;
import pfclab.scenario.StepChoice;
import pfclab.simulation.RunDriver;
import pfclab.simulation.Simulation;
import pfclab.spectral.Field;
import pfclab.storage.ScenarioWriter;
import pfclab.storage.fields.Npy;
import pfclab.storage.files.BadInputException;
import pfclab.storage.files.StagedFile;

/**
 * Times our solver and the SciPy baseline to the same error. Ours is the choice Fast, or that with
 * another error.
 */
public final class BaselineRace {

  private static final int ROUNDS = 7;

  private static final double SEARCH_STRIDE = 1.05;

  private record Timed(Field field, double seconds, long transforms) {}

  /** What a command printed, and the seconds from its start to its exit. */
  private record Ran(String output, double seconds) {}

  private record Found(Scenario scenario, long transforms) {}

  private final String python;
  private final Path folder = Files.createDirectories(Path.of("target/race"));
  private final Scenario start;
  private final double error;
  private final Field reference;

  BaselineRace(String python, Scenario start, double error, double referenceStep)
      throws IOException, InterruptedException {
    this.python = python;
    this.start = start;
    this.error = error;
    StagedFile.replace(
        folder.resolve("initial.npy"), output -> Npy.write(Fixtures.start(start), output));
    reference = baseline(referenceStep).field();
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Scenario usual = Fixtures.preset("three-grains").scenario();
    BaselineRace race = inAPlane(arguments[0], usual);
    race.run("256²");
    race.measureChoices();
    inAPlane(arguments[0], usual.withGrid(Fixtures.square(512))).run("512²");
    inAPlane(
            arguments[0],
            Fixtures.preset(
                    "three-grains",
                    "patch.1.center=40,30",
                    "patch.1.angle=7",
                    "patch.2.center=150,120",
                    "patch.2.angle=26",
                    "patch.3.center=70,200",
                    "patch.3.size=36")
                .scenario())
        .run("256², other seeds");
  }

  private static BaselineRace inAPlane(String python, Scenario start)
      throws IOException, InterruptedException {
    return new BaselineRace(python, start.withEnd(400), 1e-4, 0.1);
  }

  private double errorOf(Timed run) {
    return Distance.between(run.field(), reference).relative();
  }

  void run(String name) throws IOException, InterruptedException {
    double step = start.grid().dimension() == 3 ? 4 : 2;
    while (!isExactEnough(step)) {
      step = start.end() / Math.ceil(SEARCH_STRIDE * start.end() / step);
    }
    Found ours = fast();
    double[] theirs = new double[ROUNDS];
    double[] warm = new double[ROUNDS];
    double[] whole = new double[ROUNDS];
    // The first command after a build also makes the launcher's archive of classes.
    ourCommand(ours.scenario());
    for (int round = 0; round < ROUNDS; round++) {
      Ran baseline = baselineCommand(step);
      theirs[round] = baseline.seconds();
      warm[round] = Double.parseDouble(baseline.output()) / warm(ours.scenario()).seconds();
      whole[round] = baseline.seconds() / ourCommand(ours.scenario()).seconds();
    }
    System.out.printf(
        Locale.ROOT,
        "%s: the baseline's command takes %s s in %.0f FFT pairs, at step %.3f%n",
        name,
        Median.of(DoubleStream.of(theirs)),
        4 * start.end() / step,
        step);
    System.out.printf(
        Locale.ROOT,
        "  ours takes %d pairs at error = %s, and is off by %.1e%n  the baseline's time over ours: %s for the solving alone, and %s for whole commands%n",
        ours.transforms() / 2,
        ours.scenario().settings().get(Parameter.ERROR),
        errorOf(warm(ours.scenario())),
        Median.of(DoubleStream.of(warm)),
        Median.of(DoubleStream.of(whole)));
  }

  /**
   * Takes the largest of a few round errors that is exact enough. In a plane the first is Fast's
   * own.
   */
  private Found fast() {
    Scenario scenario = StepChoice.FAST.applyTo(start);
    double own = scenario.settings().get(Parameter.ERROR);
    for (double perStep :
        List.of(5e-5, 3e-5, 2e-5, 1e-5, 5e-6, 3e-6, own, 1e-6, 7e-7, 5e-7, 3e-7, 1e-7)) {
      if (perStep > own && start.grid().dimension() == 2) {
        continue;
      }
      Scenario tried =
          scenario.withSettings(scenario.settings().with(Map.of(Parameter.ERROR, perStep)));
      Timed run = warm(tried);
      if (errorOf(run) <= error) {
        return new Found(tried, run.transforms());
      }
    }
    throw new AssertionError("no error is small enough");
  }

  private void measureChoices() {
    for (StepChoice choice : StepChoice.values()) {
      Scenario scenario = choice.applyTo(start);
      Fixtures.Result result = Fixtures.runToEnd(scenario);
      System.out.printf(
          Locale.ROOT,
          "%s: error %.1e in %d steps of %.2f FFT pairs%n",
          choice.label(),
          errorOf(new Timed(result.field(), 0, 0)),
          result.last().step(),
          result.steps().stream()
              .mapToInt(row -> row.report().iterations())
              .average()
              .orElseThrow());
    }
  }

  private static Timed warm(Scenario scenario) {
    RunDriver run = RunDriver.toItsEnd(new Simulation(scenario, row -> {}));
    double before = TimeLeft.now();
    Field field = run.fieldAt(scenario.end());
    return new Timed(field, TimeLeft.now() - before, run.current().transforms());
  }

  private boolean isExactEnough(double step) throws IOException, InterruptedException {
    try {
      return errorOf(baseline(step)) <= error;
    } catch (BadInputException blownUp) {
      return false;
    }
  }

  private Ran ourCommand(Scenario scenario) throws IOException, InterruptedException {
    ScenarioWriter.save(Fixtures.untitled(scenario), folder.resolve("ours.toml"));
    Path results = Files.createTempDirectory(folder, "ours");
    return ran("./pfclab", "run", folder.resolve("ours.toml"), "--out", results);
  }

  private Timed baseline(double step) throws IOException, InterruptedException {
    double seconds = Double.parseDouble(baselineCommand(step).output());
    return new Timed(Fixtures.field(folder.resolve("theirs.npy"), start.grid()), seconds, 0);
  }

  private Ran baselineCommand(double step) throws IOException, InterruptedException {
    return ran(
        python,
        "src/bench/baseline.py",
        folder.resolve("initial.npy"),
        "--size",
        start.grid().size(),
        "--epsilon",
        start.settings().get(Parameter.EPSILON),
        "--end",
        start.end(),
        "--method",
        "etd4rk",
        "--step",
        step,
        "--out",
        folder.resolve("theirs.npy"));
  }

  private static Ran ran(Object... command) throws IOException, InterruptedException {
    double before = TimeLeft.now();
    Process process =
        new ProcessBuilder(
                Stream.of(command)
                    .flatMap(part -> part instanceof List<?> list ? list.stream() : Stream.of(part))
                    .map(String::valueOf)
                    .toList())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(command[0] + " failed");
    }
    return new Ran(text, TimeLeft.now() - before);
  }
}
