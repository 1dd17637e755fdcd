package pfclab.render.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.DoubleSummaryStatistics;
import java.util.Set;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pfclab.Fixtures;
import pfclab.Slow;
import pfclab.document.ColorRange;
import pfclab.model.Conditions;
import pfclab.model.LikelyCrystals;
import pfclab.model.Material;
import pfclab.scenario.Load;
import pfclab.scenario.Scenario;
import pfclab.simulation.Simulation;
import pfclab.simulation.Snapshot;

class CrystalRangesTest {
  /** The steady range is checked against the field that the solver grows. */
  @Slow
  @ParameterizedTest
  @CsvSource({
    "paper, 0.25, 0, 0.285",
    "square, 0.3, 0, -0.335",
    "square, 0.3, 0.5, 0.3",
    "twelvefold, 0.5, 0, -0.46",
    "fcc, 0.25, 0, 0.305",
    "cubic, 0.3, 0, 0.345"
  })
  void theDensitysRangeFitsTheCrystalThatGrows(
      String material, double epsilon, double penalty, double mean) {
    Scenario scenario =
        Fixtures.preset(
                "critical-nucleus",
                "domain.size=[84,84]",
                "domain.points=[120,120]",
                "model.material=" + material,
                "model.epsilon=" + epsilon,
                "model.mode_penalty=" + penalty,
                "initial.mean=" + mean,
                "patch.1.size=50",
                "patch.1.center=[42,42]",
                "patch.2.at=900",
                "patch.3.at=900",
                "stepping.error=1e-4")
            .scenario();
    Simulation run = new Simulation(scenario, row -> {});
    run.reach(60);
    Snapshot grown = new Snapshot(scenario.grid());
    grown.capture(run, 60);
    DoubleSummaryStatistics field = DoubleStream.of(grown.values()).summaryStatistics();
    CrystalRanges ranges = CrystalRanges.of(grown);
    double span = field.getMax() - field.getMin();
    ColorRange.Fixed range = ranges.density();
    assertThat(range.low()).isLessThan(field.getMin() + 0.05 * span);
    assertThat(range.high()).isGreaterThan(field.getMax() - 0.05 * span);
    // The range also allows for any lattice that nearly ties with this one.
    assertThat(span / (range.high() - range.low())).isGreaterThan(0.8);
    assertThat(ranges.crystals().densityAtAtoms().orElseThrow())
        .isCloseTo(mean > 0 ? field.getMin() : field.getMax(), within(0.1 * span));
  }

  @Property(tries = 40, seed = "7")
  void everyMaterialHasARangeRoundItsMean(
      @ForAll Material material,
      @ForAll @IntRange(min = 1, max = 3) int dimension,
      @ForAll @DoubleRange(min = -1, max = 1) double epsilon,
      @ForAll @DoubleRange(min = 0, max = 2) double penalty,
      @ForAll @DoubleRange(min = -2, max = 2) double mean) {
    ColorRange.Fixed range =
        new CrystalRanges(
                new Conditions(material, dimension, epsilon, penalty, mean), Set.of(), Load.NONE)
            .density();
    assertThat(mean).isStrictlyBetween(range.low(), range.high());
    assertThat(range.high() - range.low()).isBetween(0.01, 8.0);
  }

  @Test
  void theShearModulusOfTrianglesIsThatOfTheOneModeTheory() {
    double a = (0.18 + Math.sqrt(15 * 0.1 - 36 * 0.18 * 0.18) / 3) / 5;
    assertThat(
            LikelyCrystals.at(new Conditions(Material.PAPER, 2, 0.1, 0, 0.18), Set.of())
                .shearModulus())
        .isCloseTo(3 * a * a, withinPercentage(5));
  }
}
