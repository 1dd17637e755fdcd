package pfclab.benchmarks;

import java.util.EnumSet;
import java.util.stream.IntStream;
import pfclab.Fixtures;
import pfclab.model.Material;
import pfclab.replay.TimeLeft;
import pfclab.simulation.Simulation;
import pfclab.text.Spelling;

/**
 * What noise, zones, a ramped load and another material add to the time of each FFT pair, in Three
 * grains.
 */
public final class AddedTerms {
  private static final int ROUNDS = 15;
  private static final double END = 40;

  private AddedTerms() {}

  public static void main(String[] arguments) {
    compare("Thermal noise", "model.thermal_noise=7e-4");
    compare(
        "A still wall and a still heat zone",
        "zone.1.kind=wall",
        "zone.1.size=24,256",
        "zone.1.center=0,0",
        "zone.2.kind=heat",
        "zone.2.size=60");
    compare("A moving band of heat", "zone.1.size=44,256", "zone.1.velocity=0.15,0");
    compare("A moving disk of heat", "zone.1.size=24", "zone.1.velocity=0.5,0.5");
    compare(
        "A moving band of substrate",
        "zone.1.kind=substrate",
        "zone.1.size=256,20",
        "zone.1.velocity=0.1,0");
    compare("A ramp of shear", "change.1.shear=0.1", "change.1.over=1000");
    // These come last, since the paper's code is compiled again once it has met another material.
    double alone = fastestOfThePaper();
    for (Material material : EnumSet.complementOf(EnumSet.of(Material.PAPER))) {
      compare(
          "The material " + Spelling.of(material),
          "model.material=" + Spelling.of(material),
          "domain.points=256,256");
    }
    System.out.printf(
        "The paper's material, after the others have run: %.3f%n", fastestOfThePaper() / alone);
  }

  private static double fastestOfThePaper() {
    return IntStream.range(0, ROUNDS)
        .mapToDouble(round -> secondsPerTransform())
        .min()
        .orElseThrow();
  }

  private static void compare(String name, String... overrides) {
    secondsPerTransform(overrides);
    System.out.println(
        name
            + ": "
            + Median.of(
                IntStream.range(0, ROUNDS)
                    .mapToDouble(round -> secondsPerTransform(overrides) / secondsPerTransform())));
  }

  private static double secondsPerTransform(String... overrides) {
    Simulation run =
        new Simulation(Fixtures.preset("three-grains", overrides).scenario(), row -> {});
    run.reach(1);
    long transforms = run.transforms();
    double start = TimeLeft.now();
    run.reach(END);
    return (TimeLeft.now() - start) / (run.transforms() - transforms);
  }
}
