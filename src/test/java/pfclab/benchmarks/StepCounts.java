package pfclab.benchmarks;

import java.util.Locale;
import java.util.Map;
import pfclab.Fixtures;
import pfclab.experiments.Distance;
import pfclab.scenario.Parameter;
import pfclab.scenario.Scenario;
import pfclab.scenario.StepChoice;
import pfclab.spectral.Field;

/**
 * The FFT pairs and the errors of Fast and of the default, on three runs that are hard to follow.
 */
public final class StepCounts {
  private StepCounts() {}

  public static void main(String[] arguments) {
    count(
        "Noise at ε = 0.2, to 200",
        "polycrystal-from-noise",
        "model.epsilon=0.2 initial.mean=0.1 initial.noise=0.02 stepping.end=200");
    count(
        "Three seeds, to 3000",
        "three-grains",
        "patch.1.center=64,32 patch.2.center=32,96 patch.3.center=96,96 stepping.end=3000");
    count(
        "A seed at ε = 0.75, to 500",
        "stripes",
        "model.epsilon=0.75 initial.mean=0.505 initial.noise=0 patch.1.size=34 stepping.end=500");
  }

  private static void count(String name, String preset, String keys) {
    Scenario usual =
        Fixtures.preset(
                preset,
                (keys + " domain.size=128,128 domain.points=128,128 stepping.max_ratio=")
                    .split(" ", -1))
            .scenario();
    Scenario fast = StepChoice.FAST.applyTo(usual);
    Map<Parameter, Double> exact =
        Map.of(Parameter.ERROR, 1e-11, Parameter.TAU_MIN, 1e-7, Parameter.TAU_MAX, 1.0);
    Field reference = Fixtures.runToEnd(fast.withSettings(fast.settings().with(exact))).field();
    System.out.println(
        name
            + ": the default takes "
            + describe(usual, reference)
            + ", and Fast "
            + describe(fast, reference));
  }

  private static String describe(Scenario scenario, Field reference) {
    Fixtures.Result run = Fixtures.runToEnd(scenario);
    return String.format(
        Locale.ROOT,
        "%d pairs for %.1e",
        run.steps().stream().mapToInt(row -> row.report().iterations()).sum(),
        Distance.between(run.field(), reference).relative());
  }
}
