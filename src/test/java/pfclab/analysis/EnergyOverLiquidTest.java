package pfclab.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pfclab.Fixtures;
import pfclab.model.Lattice;
import pfclab.model.Material;
import pfclab.model.RelaxedCrystal;
import pfclab.scenario.Parameter;
import pfclab.scenario.Scenario;
import pfclab.scenario.StepChoice;
import pfclab.scenario.Timeline;
import pfclab.simulation.Simulation;
import pfclab.simulation.Snapshot;

class EnergyOverLiquidTest {
  private static double at(double time, Scenario scenario) {
    Simulation run = new Simulation(StepChoice.FAST.applyTo(scenario), row -> {});
    run.reach(time);
    Snapshot snapshot = new Snapshot(scenario.grid());
    snapshot.capture(run, time);
    return new Analyser().stats(snapshot).of(Series.ENERGY_OVER_LIQUID);
  }

  /** The whole box's energy is 270 below that of a uniform liquid of its mass. */
  @ParameterizedTest
  @CsvSource({
    "wall, -0.3, 0",
    "wall, -0.3, 25",
    "wall, 0.34, 25",
    "heat, 0.3, 0",
    "substrate, 0.36, 0"
  })
  void plainLiquidBesideAZoneHasAlmostNone(String kind, double mean, double time) {
    Scenario scenario = Fixtures.fault("wall-mean", "zone.1.kind=" + kind, "initial.mean=" + mean);
    assertThat(at(time, scenario)).isCloseTo(0, within(1.0));
    assertThat(Series.ENERGY_OVER_LIQUID.needsSamples(scenario)).isTrue();
  }

  @Test
  void withNoZoneTheTableAgreesWithTheHistory() {
    Scenario seeded = Fixtures.seeded(Map.of(Parameter.END, 20.0, Parameter.SHEAR, 0.05));
    Fixtures.Result result = Fixtures.runToEnd(StepChoice.FAST.applyTo(seeded));
    assertThat(at(20, seeded))
        .isCloseTo(
            Series.ENERGY_OVER_LIQUID
                .formulaOfRows(seeded)
                .orElseThrow()
                .applyAsDouble(result.last()),
            within(1e-5));
  }

  @Test
  void aCrystalBesideAWallGainsAboutWhatItsAreaGainsInTheBulk() {
    Scenario liquid =
        Fixtures.fault(
            "wall-mean",
            "initial.mean=-0.25",
            "change.1.mean=-0.25",
            "domain.size=96,50.3",
            "zone.1.size=24,60",
            "patch.1.shape=everywhere");
    // The crystal comes first, or it would be painted over the wall's fill.
    Scenario walled =
        liquid.withTimeline(
            new Timeline(List.copyOf(liquid.timeline().patches())).with(liquid.timeline().zones()));
    double gain =
        RelaxedCrystal.at(Lattice.TRIANGULAR, Material.PAPER.energy(0.25, 0), 0.25)
                .orElseThrow()
                .energyDensity()
            - Material.PAPER.energy(0.25, 0).liquidEnergy(0.25);
    assertThat(at(100, walled) / (gain * (96 - 26) * 50.3)).isBetween(0.7, 1.1);
  }
}
