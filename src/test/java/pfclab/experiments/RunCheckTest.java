package pfclab.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import pfclab.Fixtures;
import pfclab.replay.ProgressMonitor;
import pfclab.scenario.Parameter;
import pfclab.scenario.Scenario;
import pfclab.simulation.Simulation;
import pfclab.spectral.Grid;

class RunCheckTest {
  private static RunCheck.Result check(RunCheck kind, Scenario scenario) {
    Simulation run = new Simulation(scenario, row -> {});
    run.reach(5);
    return kind.run(
        scenario, 5, run.fieldAt(5), Fixtures.BUDGET, ProgressMonitor.silent(() -> false));
  }

  @Test
  void halvingTheStepsMovesTheResultByThreeQuartersOfItsError() {
    Scenario scenario =
        Fixtures.seeded(
            Map.of(
                Parameter.TOLERANCE,
                2e-3,
                Parameter.ITERATION_TOLERANCE,
                1e-12,
                Parameter.END,
                5.0));
    Fixtures.Result own = Fixtures.runToEnd(scenario);
    double error =
        Distance.between(
                own.field(),
                Fixtures.runToEnd(
                        scenario.withSettings(
                            scenario
                                .settings()
                                .with(Map.of(Parameter.TOLERANCE, 5e-5, Parameter.TAU_MIN, 1e-6))))
                    .field())
            .relative();
    RunCheck.Result result = check(RunCheck.HALVED_STEPS, scenario);
    assertThat(result.distance().relative() / error).isCloseTo(0.75, within(0.1));
    assertThat(result.steps() / (double) own.last().step()).isCloseTo(2, within(0.25));
  }

  @Test
  void aDoubledGridMovesACoarseRunAndNotAFineOne() {
    IntFunction<RunCheck.Result> moved =
        points ->
            check(
                RunCheck.DOUBLED_GRID,
                Fixtures.seeded(Map.of(Parameter.TAU, 0.25, Parameter.NOISE, 1e-3))
                    .withGrid(new Grid(List.of(32.0, 32.0), List.of(points, points))));
    RunCheck.Result coarse = moved.apply(16);
    RunCheck.Result fine = moved.apply(64);
    assertThat(coarse.distance().relative()).isGreaterThan(1e-3);
    assertThat(coarse.text()).contains("use more points");
    assertThat(fine.distance().relative()).isLessThan(1e-6);
    assertThat(fine.text()).endsWith("too little to see.");
  }
}
