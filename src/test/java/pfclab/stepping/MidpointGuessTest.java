package pfclab.stepping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import pfclab.Fixtures;
import pfclab.experiments.Distance;
import pfclab.scenario.Parameter;
import pfclab.scenario.SchemeName;
import pfclab.spectral.SpectralField;

class MidpointGuessTest {
  private static double ringingParabola(int step) {
    return 2 - 3 * step + 0.5 * step * step + 7 * Math.cos(Math.PI * step);
  }

  @Test
  void itIsExactForAParabolaThatRings() {
    Levels levels = null;
    for (int step = 0; step < Levels.DEPTH; step++) {
      levels =
          new Levels(
              step,
              step == 0 ? 0 : 1,
              new SpectralField(new double[] {ringingParabola(step)}, new double[0]),
              levels);
    }
    double[] guess = new double[1];
    Interpolant.ofMidpoints(levels, 1).fill(0, 1, guess);
    assertThat(guess[0]).isCloseTo(ringingParabola(Levels.DEPTH), within(1e-12));
  }

  @Test
  void withItOnePassOfCrankNicolsonIsStableAndNearlyTheSolution() {
    DoubleFunction<Fixtures.Result> run =
        tolerance ->
            Fixtures.runToEnd(
                Fixtures.seeded(
                        Map.of(
                            Parameter.END,
                            100.0,
                            Parameter.TOLERANCE,
                            4e-3,
                            Parameter.TAU_MAX,
                            0.4,
                            Parameter.ITERATION_TOLERANCE,
                            tolerance))
                    .withScheme(SchemeName.CN));
    Fixtures.Result loose = run.apply(1e-3);
    assertThat(
            loose.steps().stream()
                .mapToInt(row -> row.report().iterations())
                .average()
                .orElseThrow())
        .isLessThan(1.2);
    assertThat(Distance.between(loose.field(), run.apply(1e-11).field()).relative())
        .isLessThan(1e-3);
  }
}
