package pfclab.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import pfclab.Fixtures;
import pfclab.Slow;
import pfclab.analysis.Crystal;
import pfclab.analysis.FieldAnalysis;
import pfclab.analysis.Phase;
import pfclab.scenario.Parameter;
import pfclab.scenario.Scenario;
import pfclab.scenario.SchemeName;
import pfclab.scenario.StepChoice;
import pfclab.spectral.Field;
import pfclab.spectral.FourierTransform;
import pfclab.spectral.Grid;
import pfclab.spectral.SpectralField;
import pfclab.spectral.Wavenumbers;
import pfclab.stepping.Guarantee;

class ThermalNoiseTest {
  private static Scenario liquid(Grid grid, double temperature, Map<Parameter, Double> more) {
    Scenario plain =
        Fixtures.liquid(grid, Map.of(Parameter.MEAN, 0.35, Parameter.THERMAL_NOISE, temperature));
    return plain.withSettings(plain.settings().with(more));
  }

  /** The variance that a mode with this rate of decay keeps, of what white noise would give it. */
  private static double filtered(double rate) {
    // The noise's spectrum is sinc⁴(ω/2), and the mode's response is a Lorentzian.
    return IntStream.range(0, 4000)
        .mapToDouble(i -> rate * Math.tan(Math.PI / 2 * (i + 0.5) / 4000) / 2)
        .map(x -> Math.pow(Math.sin(x) / x, 4))
        .average()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "BDF2, 0.125, 2",
    "BDF2, 2, 2",
    "BDF3, 0.5, 2",
    "CN, 0.5, 2",
    "CNCS, 0.125, 2",
    "BDF2, 0.5, 1",
    "BDF2, 0.5, 3"
  })
  @Slow
  void theLiquidsStructureFactorIsThatOfTheory(SchemeName scheme, double tau, int dimension) {
    int side = List.of(4096, 64, 24).get(dimension - 1);
    Grid grid =
        new Grid(Collections.nCopies(dimension, 1.5 * side), Collections.nCopies(dimension, side));
    double temperature = 1e-6;
    Simulation run =
        new Simulation(
            liquid(
                    grid,
                    temperature,
                    Map.of(Parameter.TAU, tau, Parameter.ITERATION_TOLERANCE, 1e-6))
                .withScheme(scheme),
            row -> {});
    Wavenumbers modes = new Wavenumbers(grid);
    DoubleUnaryOperator stiffness = k2 -> 3 * 0.35 * 0.35 - 0.25 + (1 - k2) * (1 - k2);
    double[] ones = new double[2 * grid.modes()];
    Arrays.fill(ones, Math.sqrt(0.5 * grid.cells() * temperature / grid.cellVolume()));
    SpectralField field = new SpectralField(grid);
    Map<Double, DoubleSummaryStatistics> ratios =
        Map.of(
            0.7,
            new DoubleSummaryStatistics(),
            1.0,
            new DoubleSummaryStatistics(),
            1.25,
            new DoubleSummaryStatistics());
    Map<Double, Double> expected = new HashMap<>();
    for (int time = 40; time <= 500; time += 4) {
      run.reach(time);
      run.sample(time, field.values());
      new FourierTransform(grid).forward(field.values(), field.spectrum());
      ratios.forEach(
          (k, ratio) -> {
            DoublePredicate near = k2 -> Math.abs(Math.sqrt(k2) - k) < 0.06;
            ratio.accept(
                modes.sum(field.spectrum(), k2 -> near.test(k2) ? stiffness.applyAsDouble(k2) : 0)
                    / expected.computeIfAbsent(
                        k,
                        any ->
                            modes.sum(
                                ones,
                                k2 ->
                                    near.test(k2)
                                        ? filtered(k2 * stiffness.applyAsDouble(k2))
                                        : 0)));
          });
    }
    ratios.forEach(
        (k, ratio) -> assertThat(ratio.getAverage()).as("at k = %s", k).isCloseTo(1, within(0.05)));
  }

  @Test
  void shorterStepsAndAFinerGridFollowTheSamePath() {
    Function<Double, Field> stepped =
        tau ->
            Fixtures.runToEnd(
                    liquid(
                        Fixtures.square(32), 1e-4, Map.of(Parameter.TAU, tau, Parameter.END, 30.0)))
                .field();
    Field exact = stepped.apply(1 / 32.0);
    double coarse = Fixtures.distance(stepped.apply(0.25), exact);
    assertThat(coarse)
        .isLessThan(
            0.02
                * Fixtures.distance(
                    exact, Fixtures.start(liquid(Fixtures.square(32), 0, Map.of()))));
    assertThat(coarse / Fixtures.distance(stepped.apply(0.125), exact)).isGreaterThan(3);
    Field fine =
        Fixtures.runToEnd(
                liquid(
                    new Grid(List.of(32.0, 32.0), List.of(64, 64)),
                    1e-4,
                    Map.of(Parameter.TAU, 0.25, Parameter.END, 30.0)))
            .field();
    assertThat(
            Fixtures.distance(
                Field.filledBy(
                    exact.grid(),
                    values ->
                        Arrays.setAll(values, cell -> fine.get(cell / 32 * 128 + cell % 32 * 2))),
                stepped.apply(0.25)))
        .isLessThan(1e-6);
  }

  @ParameterizedTest
  @EnumSource(StepChoice.class)
  void theStepsDoNotCollapseTheMassStaysAndNothingIsGuaranteed(StepChoice choice) {
    Fixtures.Result result =
        Fixtures.runToEnd(
            choice.applyTo(liquid(Fixtures.square(32), 7e-4, Map.of(Parameter.END, 20.0))));
    assertThat(20.0 / result.steps().size())
        // A tolerance of 3e-4 shortens the floor to 0.25·√0.3 = 0.137.
        .isGreaterThanOrEqualTo(choice == StepChoice.ACCURATE ? 0.136 : 0.25);
    assertThat(result.rows())
        .allSatisfy(
            row -> {
              assertThat(row.mass().drift()).isCloseTo(0, within(1e-10));
              assertThat(row.guarantee()).isEqualTo(Guarantee.DOES_NOT_APPLY);
            });
  }

  @Test
  void aNoisyCrystalKeepsItsAtoms() {
    Crystal found =
        FieldAnalysis.of(
                Fixtures.runToEnd(
                        LoadTest.crystal(
                            12,
                            14,
                            96,
                            96,
                            Map.of(Parameter.THERMAL_NOISE, 2.5e-3, Parameter.END, 50.0)))
                    .field())
            .crystal();
    assertThat(found.atoms()).hasSize(12 * 14);
    assertThat(found.solidFraction()).isGreaterThan(0.97);
  }

  @ParameterizedTest
  @CsvSource({"1, 2048", "3, 32"})
  void aNoisyLiquidIsNoSolidInOtherDimensions(int dimension, int side) {
    Grid grid =
        new Grid(Collections.nCopies(dimension, 1.25 * side), Collections.nCopies(dimension, side));
    assertThat(
            FieldAnalysis.of(
                    Fixtures.runToEnd(liquid(grid, 5e-3, Map.of(Parameter.END, 30.0))).field())
                .solidFraction())
        .isLessThan(0.01);
  }

  @ParameterizedTest
  @CsvSource({"0.30, 7e-4", "0.31, 2.5e-3", "0.35, 0.01", "0.35, 0.1"})
  void aNoisyLiquidIsNoCrystal(double mean, double temperature) {
    Crystal found =
        FieldAnalysis.of(
                Fixtures.runToEnd(
                        liquid(
                            Fixtures.square(128),
                            temperature,
                            Map.of(Parameter.MEAN, mean, Parameter.END, 50.0)))
                    .field())
            .crystal();
    assertThat(found.phase()).isEqualTo(Phase.LIQUID);
    assertThat(found.atoms()).isEmpty();
  }
}
