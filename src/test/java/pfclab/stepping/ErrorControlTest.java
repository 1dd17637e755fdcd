package pfclab.stepping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import pfclab.Fixtures;
import pfclab.experiments.Distance;
import pfclab.scenario.Change;
import pfclab.scenario.Edit;
import pfclab.scenario.Parameter;
import pfclab.scenario.Scenario;
import pfclab.scenario.SchemeChange;
import pfclab.scenario.SchemeName;
import pfclab.scenario.Settings;
import pfclab.scenario.StepChoice;
import pfclab.scenario.Timeline;
import pfclab.simulation.HistoryRow;
import pfclab.simulation.Simulation;
import pfclab.simulation.StepReport;
import pfclab.spectral.Field;
import pfclab.spectral.Grid;
import pfclab.storage.ScenarioWriter;

class ErrorControlTest {
  private static Scenario controlled(SchemeName scheme, double error, Edit... edits) {
    return Fixtures.seeded(
            Map.of(Parameter.END, 30.0, Parameter.ERROR, error, Parameter.TAU_MAX, 10.0), edits)
        .withScheme(scheme);
  }

  /** By another scheme, with very short steps. */
  private static Field reference() {
    Scenario scenario =
        Fixtures.seeded(
            Map.of(
                Parameter.END,
                30.0,
                Parameter.ITERATION_TOLERANCE,
                1e-13,
                Parameter.TOLERANCE,
                1e-5,
                Parameter.TAU_MIN,
                1e-7,
                Parameter.TAU_MAX,
                0.002));
    return Fixtures.runToEnd(scenario.withScheme(SchemeName.CN)).field();
  }

  @Test
  void aSmallerValueGivesASmallerError() {
    Field reference = reference();
    for (SchemeName scheme : List.of(SchemeName.BDF2, SchemeName.BDF3)) {
      double before = Double.POSITIVE_INFINITY;
      for (double error = 1e-4; error > 5e-10; error /= 10) {
        double distance =
            Distance.between(Fixtures.runToEnd(controlled(scheme, error)).field(), reference)
                .relative();
        assertThat(distance).as("%s at %s", scheme, error).isLessThan(before / 2);
        before = distance;
      }
    }
  }

  /** The box leaves the seed room to grow. The reference is by BDF2, iterated to the end. */
  @ParameterizedTest
  @CsvSource({"0.25, 0.285", "0.5, 0.4", "0.25, -0.285"})
  void theFittedIterationFollowsAFrontMoreExactlyForAboutTheSameCost(double epsilon, double mean) {
    Scenario usual =
        Fixtures.seeded(
                Map.of(Parameter.END, 80.0, Parameter.EPSILON, epsilon, Parameter.MEAN, mean))
            .withGrid(Fixtures.square(128));
    Map<Parameter, Double> shortSteps =
        Map.of(
            Parameter.ERROR, 1e-9, Parameter.TAU_MIN, 1e-6, Parameter.ITERATION_TOLERANCE, 1e-11);
    Field reference =
        Fixtures.runToEnd(usual.withSettings(usual.settings().with(shortSteps))).field();
    Scenario fast = StepChoice.FAST.applyTo(usual);
    Fixtures.Result fitted = Fixtures.runToEnd(fast);
    Fixtures.Result unfitted =
        Fixtures.runToEnd(
            fast.withSettings(fast.settings().with(Map.of(Parameter.ITERATION_FIT, 0.0))));
    assertThat(Distance.between(fitted.field(), reference).relative())
        .isLessThan(Distance.between(unfitted.field(), reference).relative());
    assertThat(iterationsOf(fitted)).isLessThan(1.15 * iterationsOf(unfitted));
  }

  private static double iterationsOf(Fixtures.Result run) {
    return run.steps().stream().mapToInt(row -> row.report().iterations()).sum();
  }

  @ParameterizedTest
  @EnumSource(names = {"BDF2", "BDF3"})
  void itKeepsTheErrorTheBoundsTheRatioAndTheMass(SchemeName scheme) {
    Scenario scenario = controlled(scheme, 1e-6);
    Fixtures.Result run =
        Fixtures.runToEnd(
            scenario.withSettings(
                scenario
                    .settings()
                    .with(
                        Map.of(
                            Parameter.TAU_MAX,
                            0.6,
                            Parameter.TAU_MIN,
                            1e-3,
                            Parameter.MAX_RATIO,
                            50.0))));
    List<StepReport> steps = run.steps().stream().map(HistoryRow::report).toList();
    double cap = scheme == SchemeName.BDF3 ? 1.3 : 3.561;
    assertThat(steps.subList(0, steps.size() - 1))
        .allMatch(step -> step.tau() >= 1e-3 && step.tau() <= 0.6 && step.ratio() <= cap + 1e-12)
        .allMatch(step -> step.tau() == 1e-3 || step.error() <= 1e-6)
        .anyMatch(step -> step.tau() == 0.6);
    assertThat(run.rows()).allMatch(row -> Math.abs(row.mass().drift()) < 1e-11);
    assertThat(run.rows().stream().anyMatch(row -> row.guarantee() == Guarantee.HOLDS))
        .isEqualTo(scheme == SchemeName.BDF2);
  }

  /** A faint wave grows as exp(σt), so its derivatives, and with them the estimate, are known. */
  @ParameterizedTest
  @CsvSource({"BDF2, 0.2222", "BDF3, 0.1364"})
  void theEstimateIsNearTheTrueErrorOfAStep(SchemeName scheme, double errorConstant) {
    Grid line = new Grid(List.of(2 * Math.PI), List.of(16));
    Field start =
        Field.filledBy(line, phi -> Arrays.setAll(phi, i -> 1e-4 * Math.cos(i * line.spacing(0))));
    Settings settings =
        new Settings(
            Map.of(
                Parameter.EPSILON,
                0.25,
                Parameter.TAU,
                0.1,
                Parameter.END,
                4.0,
                Parameter.ITERATION_TOLERANCE,
                1e-15));
    Fixtures.Result run =
        Fixtures.runToEnd(
            new Scenario(line, Optional.of(start), 1, scheme, settings, Timeline.EMPTY));
    double truth =
        errorConstant * Math.pow(0.25 * 0.1, scheme.order() + 1) * 1e-4 * Math.E / Math.sqrt(2);
    assertThat(run.last().report().error()).isBetween(truth, 2 * truth);
  }

  @Test
  void aRampIsNotMetLateByALongStep() {
    Change ramp = Fixtures.change(103, Parameter.MEAN, 0.3, 1);
    Scenario liquid =
        Fixtures.liquid(Fixtures.square(8), Map.of(Parameter.END, 120.0))
            .withTimeline(new Timeline(List.of(ramp)));
    Simulation run = new Simulation(StepChoice.FAST.applyTo(liquid), row -> {});
    run.reach(100);
    assertThat(run.openRow().report().tau()).isEqualTo(10);
    run.reach(103.5);
    assertThat(run.fieldAt(103.5).mean()).isCloseTo(0.2925, within(1e-5));
  }

  @Test
  void betweenLevelsBdf3IsAsExactAsAtThem() {
    Scenario scenario = Fixtures.seeded(Map.of(Parameter.TAU, 0.4)).withScheme(SchemeName.BDF3);
    Simulation run = new Simulation(scenario, row -> {});
    List<Field> levels = new ArrayList<>();
    for (int step = 22; step <= 25; step++) {
      while (run.cost().steps() < step) {
        run.step();
      }
      levels.add(run.fieldAt(run.time()));
    }
    Simulation again = new Simulation(scenario, row -> {});
    again.reach(9.8);
    double cubic =
        (levels.get(0).get(500)
                - 5 * levels.get(1).get(500)
                + 15 * levels.get(2).get(500)
                + 5 * levels.get(3).get(500))
            / 16;
    assertThat(again.fieldAt(9.8).get(500)).isCloseTo(cubic, within(1e-13));
  }

  @Test
  void aSchemeWithNoEstimateRefusesItByName() {
    assertThatThrownBy(
            () -> Fixtures.preset("three-grains", "stepping.scheme=cn", "stepping.error=1e-6"))
        .hasMessageContainingAll("stepping.error", "cn");
    assertThatThrownBy(
            () ->
                controlled(
                    SchemeName.BDF3,
                    1e-6,
                    new SchemeChange(5, Edit.Origin.SCRIPT, SchemeName.CNCS)))
        .hasMessageContaining("cncs at t = 5");
    assertThatThrownBy(() -> Fixtures.preset("three-grains", "stepping.error=1e-13"))
        .hasMessageContaining("from 1e-12 to 1");
    assertThat(
            controlled(
                    SchemeName.BDF3,
                    1e-6,
                    new SchemeChange(5, Edit.Origin.SCRIPT, SchemeName.CN),
                    Fixtures.change(5, Parameter.ERROR, 0, 0))
                .schemeAt(5))
        .isEqualTo(SchemeName.CN);
  }

  @Test
  void aRunThatTurnsFastAndBackGoesOnFromAFileWithTheSameBits(@TempDir Path out)
      throws IOException {
    Scenario scenario =
        Fixtures.seeded(
            Map.of(Parameter.END, 40.0),
            new SchemeChange(3, Edit.Origin.SCRIPT, SchemeName.BDF3),
            Fixtures.change(3, Parameter.ERROR, 1e-6, 0),
            Fixtures.change(12, Parameter.EPSILON, 0.3, 15),
            new SchemeChange(33, Edit.Origin.SCRIPT, SchemeName.BDF2),
            Fixtures.change(33, Parameter.ERROR, 0, 0));
    ScenarioWriter.save(Fixtures.untitled(scenario), out.resolve("fast.toml"));
    Fixtures.pfclab("run", out.resolve("fast.toml"), "--threads", 1, "--out", out.resolve("whole"));
    Fixtures.pfclab(
        "run",
        out.resolve("fast.toml"),
        "--threads",
        3,
        "--set",
        "stepping.end=20",
        "--out",
        out.resolve("parts"));
    assertThat(
            Fixtures.pfclab(
                    "run",
                    out.resolve("parts/run.pfc"),
                    "--set",
                    "stepping.end=40",
                    "--out",
                    out.resolve("parts"))
                .err())
        .isEmpty();
    for (String name : List.of("final.npy", "history.csv")) {
      assertThat(out.resolve("parts").resolve(name))
          .hasSameBinaryContentAs(out.resolve("whole").resolve(name));
    }
    assertThat(Files.readAllLines(out.resolve("whole/history.csv")).get(0))
        .endsWith("guaranteed,error");
  }

  @Test
  void aTimeJustPassedCanStillBeSampledButNotOneBeforeAnEdit() {
    Scenario scenario =
        controlled(SchemeName.BDF3, 1e-7, Fixtures.change(20, Parameter.TAU_MAX, 5, 0));
    Simulation ahead = new Simulation(scenario, row -> {});
    ahead.reach(10);
    double time = (ahead.earliestTime() + ahead.time()) / 2;
    Simulation there = new Simulation(scenario, row -> {});
    there.reach(time);
    assertThat(time).isLessThan(ahead.time());
    assertThat(Fixtures.distance(ahead.fieldAt(time), there.fieldAt(time))).isLessThan(1e-6);
    while (ahead.time() < 20) {
      ahead.step();
    }
    assertThat(ahead.earliestTime()).isEqualTo(20);
  }
}
