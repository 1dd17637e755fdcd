package pfclab.stepping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pfclab.Fixtures;
import pfclab.scenario.Parameter;
import pfclab.scenario.Scenario;
import pfclab.scenario.SchemeName;
import pfclab.scenario.Settings;
import pfclab.scenario.StepChoice;
import pfclab.scenario.Timeline;
import pfclab.simulation.Checkpoint;
import pfclab.simulation.Simulation;
import pfclab.spectral.Field;
import pfclab.spectral.Grid;

/** The step controls where they are tried hardest: faint waves, a quick torch and thermal noise. */
class HardStepsTest {
  private static double span(Field field) {
    DoubleSummaryStatistics values =
        IntStream.range(0, field.grid().cells()).mapToDouble(field::get).summaryStatistics();
    return values.getMax() - values.getMin();
  }

  private static Field withUniformSteps(Scenario scenario, double tau) {
    return Fixtures.runToEnd(
            scenario
                .withScheme(SchemeName.BDF3)
                .withSettings(scenario.settings().with(Map.of(Parameter.TAU, tau))))
        .field();
  }

  @Test
  void fastLeavesALiquidFlatForAsLongAsItShould() {
    assertThat(span(Fixtures.runToEnd(Fixtures.fault("fast-freezes-early")).field()))
        .isCloseTo(0.0475, within(0.0025));
  }

  /** A wave of |k| = 1 grows or decays as exp((ε − 3p²)t), however faint it is. */
  @ParameterizedTest
  @CsvSource({"BDF3, 0.2, 1e-9", "BDF2, 0.2, 1e-9", "BDF3, -0.2, 1e-11", "BDF3, 0.35, 1e-4"})
  void aFaintWaveFollowsTheLinearTheory(SchemeName scheme, double mean, double amplitude) {
    Grid line = new Grid(List.of(2 * Math.PI), List.of(16));
    Field start =
        Field.filledBy(
            line, phi -> Arrays.setAll(phi, i -> mean + amplitude * Math.cos(i * line.spacing(0))));
    Settings settings =
        new Settings(Map.of(Parameter.EPSILON, 0.25, Parameter.END, 80.0))
            .with(StepChoice.FAST.controls());
    Scenario wave = new Scenario(line, Optional.of(start), 1, scheme, settings, Timeline.EMPTY);
    double theory = 2 * amplitude * Math.exp(80 * (0.25 - 3 * mean * mean));
    assertThat(span(Fixtures.runToEnd(wave).field()) / theory).isCloseTo(1, within(0.03));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.5e-6, 1e-10})
  void roundOffDoesNotHoldAMeltedLiquidAtShortSteps(double error) {
    Scenario melting =
        Fixtures.seeded(
                Map.of(
                    Parameter.MEAN, 0.5,
                    Parameter.ERROR, error,
                    Parameter.TAU_MAX, 10.0,
                    Parameter.NOISE, 1e-3,
                    Parameter.END, 1500.0))
            .withScheme(SchemeName.BDF3);
    assertThat(Fixtures.runToEnd(melting).steps())
        .filteredOn(row -> row.time() > 1000 && row.time() < 1490)
        .isNotEmpty()
        .allMatch(row -> row.report().tau() == 10);
  }

  @ParameterizedTest
  @ValueSource(strings = {"bdf2", "bdf3"})
  void aCheckpointAmongFaintWavesKeepsTheBits(String scheme) {
    Scenario faint = Fixtures.fault("fast-freezes-early", "stepping.scheme=" + scheme);
    Simulation unbroken = new Simulation(faint, row -> {});
    unbroken.reach(20);
    Checkpoint checkpoint = unbroken.checkpoint();
    unbroken.reach(40);
    Simulation restored = new Simulation(faint, row -> {});
    restored.restore(checkpoint, faint);
    restored.reach(40);
    assertThat(restored.fieldAt(40)).isEqualTo(unbroken.fieldAt(40));
  }

  /** The default steps are off by 0.4% of the range in the first of these. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "[[0,10,12],[200,10,12],[203,50,12],[206,10,12]]",
        "[[0,10,12],[200,11,12],[203,50,12],[206,10,12]]",
        "[[0,10,12],[200,10,12],[225,30,12]]"
      })
  void fastMeetsATorchThatSetsOff(String track) {
    Scenario torch = Fixtures.fault("fast-quick-torch", "zone.1.track=" + track);
    Field exact = withUniformSteps(torch, 0.05);
    assertThat(Fixtures.distance(Fixtures.runToEnd(torch).field(), exact) / span(exact))
        .isLessThan(0.004);
  }

  @ParameterizedTest
  @CsvSource({"TOLERANCE, BDF2, 1e-3", "ERROR, BDF3, 1.5e-6"})
  void underNoiseATighterSettingGivesASmallerError(
      Parameter control, SchemeName scheme, double usual) {
    Scenario noisy =
        Fixtures.seeded(Map.of(Parameter.THERMAL_NOISE, 5e-4, Parameter.END, 8.0))
            .withScheme(scheme);
    Field exact = withUniformSteps(noisy, 1.0 / 1024);
    List<Double> errors = new ArrayList<>();
    for (double share : List.of(1.0, 0.3, 1e-2, 1e-4)) {
      Fixtures.Result result =
          Fixtures.runToEnd(
              noisy.withSettings(noisy.settings().with(Map.of(control, share * usual))));
      assertThat(result.steps().stream().allMatch(row -> row.report().tau() == 0.25))
          .isEqualTo(share == 1);
      errors.add(Fixtures.distance(result.field(), exact));
    }
    assertThat(errors).isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(errors.get(3)).isLessThan(errors.get(0) / 100);
  }
}
