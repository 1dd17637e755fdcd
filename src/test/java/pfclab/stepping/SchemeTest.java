package pfclab.stepping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import pfclab.Fixtures;
import pfclab.experiments.paper.ForcedExample;
import pfclab.scenario.Parameter;
import pfclab.scenario.Patch;
import pfclab.scenario.Scenario;
import pfclab.scenario.SchemeName;
import pfclab.simulation.Cost;
import pfclab.simulation.Simulation;

/** What every scheme must do. */
class SchemeTest {
  private static Scenario steered(SchemeName scheme, Map<Parameter, Double> settings) {
    return Fixtures.seeded(
            settings,
            Fixtures.change(1, Parameter.EPSILON, 0.3, 2),
            Fixtures.disk(2, 2.5, Patch.Kind.NOISE, 4, 4, 6))
        .withScheme(scheme)
        .withEnd(4);
  }

  @ParameterizedTest
  @EnumSource(SchemeName.class)
  void hasItsOrderOnUniformAndOnAlternatingSteps(SchemeName scheme) {
    ForcedExample example = new ForcedExample(16);
    for (double lean : new double[] {0, 0.2}) {
      IntToDoubleFunction error =
          count ->
              example.error(
                  scheme,
                  new TimeMesh(
                      IntStream.range(0, count)
                          .mapToObj(i -> (1 + (i % 2 == 0 ? lean : -lean)) / count)
                          .toList()),
                  () -> false);
      assertThat(Math.log(error.applyAsDouble(160) / error.applyAsDouble(320)) / Math.log(2))
          .isCloseTo(scheme.order(), within(0.1));
    }
  }

  @ParameterizedTest
  @EnumSource(SchemeName.class)
  void keepsMassAndAgreesWithBdf2OnAdaptiveSteps(SchemeName scheme) {
    Fixtures.Result run =
        Fixtures.runToEnd(
            steered(scheme, Map.of(Parameter.TOLERANCE, 2e-4, Parameter.TAU_MIN, 1e-5)));
    assertThat(run.rows()).allMatch(row -> Math.abs(row.mass().drift()) < 1e-11);
    assertThat(
            Fixtures.distance(
                run.field(),
                Fixtures.runToEnd(
                        steered(
                            SchemeName.BDF2,
                            Map.of(Parameter.TOLERANCE, 1e-4, Parameter.TAU_MIN, 1e-5)))
                    .field()))
        .isLessThan(1e-4);
    assertThat(run.rows().stream().anyMatch(row -> row.guarantee() == Guarantee.HOLDS))
        .isEqualTo(scheme == SchemeName.BDF2);
  }

  @ParameterizedTest
  @EnumSource(SchemeName.class)
  void goesOnFromACheckpointWithTheSameBitsAndCountsItsTransforms(SchemeName scheme) {
    Scenario scenario = steered(scheme, Map.of(Parameter.TAU, 0.25));
    Simulation unbroken = new Simulation(scenario, row -> {});
    unbroken.reach(1.5);
    Simulation resumed = new Simulation(scenario, row -> {});
    resumed.restore(unbroken.checkpoint(), scenario);
    unbroken.reach(4);
    resumed.reach(4);
    assertThat(resumed.fieldAt(4)).isEqualTo(unbroken.fieldAt(4));
    // The count leaves out only the transform of the bare liquid, before its first seed.
    assertThat(resumed.cost()).isEqualTo(new Cost(16, unbroken.transforms() - 1));
  }

  @Test
  void theKernelsObeyThePapersLemmasOnRandomMeshes() {
    Random random = new Random(6);
    for (int draw = 0; draw < 50; draw++) {
      TimeMesh mesh = TimeMesh.random(1, 20, random);
      Bdf2Kernels kernels = new Bdf2Kernels(mesh);
      for (int n : new int[] {1, 2, 7, 20}) {
        for (int k : IntStream.rangeClosed(1, n).toArray()) {
          assertThat(
                  IntStream.rangeClosed(k, n)
                      .mapToDouble(j -> kernels.orthogonal(n, j) * kernels.bdf2(j, k))
                      .sum())
              .isCloseTo(n == k ? 1 : 0, within(1e-9));
          double product =
              IntStream.rangeClosed(k + 1, n)
                  .mapToDouble(mesh::ratio)
                  .map(r -> r * r / (1 + 2 * r))
                  .reduce(1, (a, b) -> a * b);
          assertThat(kernels.orthogonal(n, k))
              .isPositive()
              .isCloseTo(product / kernels.bdf2(k, k), withinPercentage(1e-9));
        }
        assertThat(IntStream.rangeClosed(1, n).mapToDouble(k -> kernels.orthogonal(n, k)).sum())
            .isCloseTo(mesh.step(n), withinPercentage(1e-9));
      }
    }
  }

  @Test
  void bothKernelsArePositiveDefiniteForRatiosUnderTheLimitAndNotFarBeyondIt() {
    Random random = new Random(7);
    for (int draw = 0; draw < 100; draw++) {
      boolean extreme = draw < 2;
      Bdf2Kernels kernels =
          new Bdf2Kernels(
              new TimeMesh(
                  Stream.iterate(
                          1.0, step -> step * (extreme ? 3.56 : 0.05 + 3.51 * random.nextDouble()))
                      .limit(16)
                      .toList()));
      assertThat(isPositiveDefinite(kernels::bdf2, 16)).isTrue();
      assertThat(isPositiveDefinite(kernels::orthogonal, 16)).isTrue();
    }
    assertThat(
            isPositiveDefinite(
                new Bdf2Kernels(
                        new TimeMesh(Stream.iterate(1.0, step -> 8 * step).limit(16).toList()))
                    ::bdf2,
                16))
        .isFalse();
  }

  /** Whether elimination in the symmetric part meets only positive pivots. */
  private static boolean isPositiveDefinite(ToDoubleBiFunction<Integer, Integer> kernel, int size) {
    double[][] matrix = new double[size][size];
    for (int n = 0; n < size; n++) {
      for (int k = 0; k <= n; k++) {
        matrix[n][k] += kernel.applyAsDouble(n + 1, k + 1);
        matrix[k][n] += kernel.applyAsDouble(n + 1, k + 1);
      }
    }
    for (int pivot = 0; pivot < size; pivot++) {
      if (matrix[pivot][pivot] <= 0) {
        return false;
      }
      for (int row = pivot + 1; row < size; row++) {
        double factor = matrix[row][pivot] / matrix[pivot][pivot];
        for (int column = pivot; column < size; column++) {
          matrix[row][column] -= factor * matrix[pivot][column];
        }
      }
    }
    return true;
  }
}
