package pfclab.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;

/** Draws small runs in which a crystal meets walls, heat, noise and deformation. */
final class MixedRuns {
  private MixedRuns() {}

  /** The text of a scenario, which a failing test can print for {@code pfclab run}. */
  static String draw(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double width = random.nextDouble(56, 100);
    double height = random.nextDouble(56, 100);
    double epsilon = random.nextDouble(0.2, 0.4);
    double sign = random.nextBoolean() ? 1 : -1;
    double fineness = random.nextDouble(0.45, 0.6);
    List<String> lines = new ArrayList<>();
    lines.add(
        line(
            "domain = { size = [%.2f, %.2f], points = [%d, %d] }",
            width, height, 2 * (int) (fineness * width), 2 * (int) (fineness * height)));
    lines.add(
        line(
            "model = { epsilon = %.3f, thermal_noise = %.5f }",
            epsilon, random.nextInt(3) == 0 ? random.nextDouble(1e-4, 2e-3) : 0));
    lines.add(
        line(
            "initial = { mean = %.3f, noise = 0.01, random_seed = %d }",
            sign * Math.sqrt(epsilon) * random.nextDouble(0.48, 0.57), seed));
    lines.add(
        List.of(
                "stepping = { end = 150, tolerance = 1e-2 }",
                "stepping = { end = 150, scheme = 'bdf3', error = 1.5e-6, tau_max = 10 }",
                "stepping = { end = 150, tau = 0.5 }")
            .get(random.nextInt(3)));
    for (int patch = 1 + random.nextInt(3); patch > 0; patch--) {
      lines.add(
          line(
              "[[patch]]\ncenter = [%.1f, %.1f]\nsize = %.1f\nangle = %.1f",
              random.nextDouble(width),
              random.nextDouble(height),
              random.nextDouble(26, 44),
              random.nextDouble(60)));
    }
    for (int zone = random.nextInt(4); zone > 0; zone--) {
      boolean wall = random.nextInt(3) > 0;
      lines.add(
          line(
              "[[zone]]\nkind = '%s'\ncenter = [%.1f, %.1f]\nstrength = %.2f\nat = %d",
              wall ? "wall" : "heat",
              random.nextDouble(width),
              random.nextDouble(height),
              wall ? random.nextDouble(0.4, 1) : random.nextDouble(-0.8, 0.6),
              random.nextInt(3) == 0 ? 40 : 0));
      lines.add(
          random.nextInt(4) == 0
              ? line("size = [%.1f, %.2f]", random.nextDouble(8, 16), height)
              : line("size = %.1f", random.nextDouble(10, 28)));
    }
    if (random.nextBoolean()) {
      lines.add(
          line(
              "[[change]]\nat = 60\nover = 60\nstretch_x = %.3f\nstretch_y = %.3f\nshear = %.3f",
              random.nextDouble(-0.08, 0.08),
              random.nextDouble(-0.08, 0.08),
              random.nextDouble(-0.15, 0.15)));
    }
    return String.join("\n", lines);
  }

  private static String line(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }
}
