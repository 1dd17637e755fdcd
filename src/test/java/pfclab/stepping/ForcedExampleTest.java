package pfclab.stepping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pfclab.experiments.paper.ForcedExample;
import pfclab.scenario.SchemeName;

class ForcedExampleTest {
  @ParameterizedTest
  @CsvSource({"20, 3.4381e-5", "40, 8.7102e-6", "80, 2.1916e-6", "160, 5.4962e-7"})
  void uniformStepsGiveAnIndependentSolversErrors(int steps, double expected) {
    assertThat(
            new ForcedExample(128).error(SchemeName.BDF2, TimeMesh.uniform(1, steps), () -> false))
        .isCloseTo(expected, withinPercentage(0.01));
  }

  @Test
  void randomMeshesGiveSecondOrder() {
    assertThat(Math.log(typicalError(20) / typicalError(160)) / Math.log(8))
        .isCloseTo(2, within(0.2));
  }

  /** One mesh's error depends mostly on its last two steps, so take the RMS over many. */
  private static double typicalError(int steps) {
    Random random = new Random(steps);
    ForcedExample example = new ForcedExample(16);
    return Math.sqrt(
        IntStream.range(0, 60)
            .mapToDouble(
                mesh ->
                    Math.pow(
                        example.error(
                            SchemeName.BDF2, TimeMesh.random(1, steps, random), () -> false),
                        2))
            .average()
            .orElseThrow());
  }
}
