package pfclab.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pfclab.Fixtures;
import pfclab.Slow;
import pfclab.model.Lattice;
import pfclab.scenario.Bicrystal;
import pfclab.scenario.Scenario;
import pfclab.scenario.StepChoice;
import pfclab.simulation.HistoryRow;
import pfclab.simulation.Snapshot;
import pfclab.storage.ScenarioReader;

/** What is measured on runs of materials other than the paper's. */
class OtherMaterialsTest {
  @TempDir Path folder;

  private Scenario scenario(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("run.toml"), text);
    return StepChoice.FAST.applyTo(
        new ScenarioReader(Fixtures.BUDGET).read(file, List.of()).document().scenario());
  }

  @ParameterizedTest
  @Slow
  @CsvSource({"7, 0.3", "12, -0.3", "36.87, -0.3"})
  void aSquareBicrystalHasFranksNumberOfDislocationsAndItsAngle(double asked, double mean)
      throws IOException {
    Scenario run =
        scenario(
            """
        domain.size = [150, 80]
        model = { material = "square", epsilon = 0.3 }
        initial = { mean = %s, bicrystal = %s }
        stepping.end = 150
        """
                .formatted(mean, asked));
    double degrees = Bicrystal.of(run.grid(), run.settings()).orElseThrow().degrees();
    CrystalStats end = new Analyser().stats(MixedRunsTest.endOf(run));
    double perBoundary = run.grid().length(1) * 2 * Math.sin(Math.toRadians(degrees / 2)) / 6.2838;
    assertThat(end.of(Series.DISLOCATIONS)).isCloseTo(2 * perBoundary, within(0.1));
    assertThat(end.of(Series.MISORIENTATION)).isCloseTo(degrees, within(0.3));
    assertThat(end.of(Series.GRAINS)).isEqualTo(2);
    assertThat(end.of(Series.BOUNDARY_ENERGY)).isPositive();
  }

  @Test
  void aShearedSquareCrystalStaysSquare() throws IOException {
    Crystal crystal =
        new Analyser()
            .of(
                MixedRunsTest.endOf(
                    scenario(
                        """
        domain.size = [50.27, 50.27]
        model = { material = "square", epsilon = 0.3 }
        initial.mean = -0.3
        stepping.end = 5
        patch = [{ shape = "everywhere" }]
        change = [{ at = 1, over = 3, shear = 0.2 }]
        """)))
            .crystal();
    assertThat(crystal.structures()).containsEntry(Structure.of(Lattice.SQUARE), 64);
    assertThat(crystal.dislocations()).isEmpty();
  }

  @Test
  void trianglesInTheSquareMaterialAreMeasuredAsTriangles() throws IOException {
    Crystal crystal =
        new Analyser()
            .of(
                MixedRunsTest.endOf(
                    scenario(
                        """
        domain.size = [72, 72]
        model = { material = "square", epsilon = 0.3, mode_penalty = 0.5 }
        initial.mean = 0.32
        stepping.end = 5
        patch = [{ center = [36, 36], size = 54, angle = 40, lattice = "triangular" }]
        """)))
            .crystal();
    assertThat(crystal.phase()).isEqualTo(Phase.TRIANGLES);
    assertThat(crystal.grains())
        .singleElement()
        .satisfies(grain -> assertThat(grain.angle()).isCloseTo(-20, within(0.3)));
  }

  @ParameterizedTest
  @Slow
  @CsvSource({"square, 0.3, 0.39", "fcc, 0.25, 0.36", "twelvefold, 0.5, -0.5", "cubic, 0.3, 0.39"})
  void aNoisyLiquidIsNoSolid(String material, double epsilon, double mean) throws IOException {
    Snapshot end =
        MixedRunsTest.endOf(
            scenario(
                """
        domain.size = [64, 64]
        model = { material = "%s", epsilon = %s, thermal_noise = 0.004 }
        initial.mean = %s
        stepping.end = 30
        """
                    .formatted(material, epsilon, mean)));
    assertThat(new Analyser().of(end).crystal().phase()).isEqualTo(Phase.LIQUID);
  }

  @Test
  void aQuasicrystalIsGivenNoNumberOfDefects() throws IOException {
    Scenario run =
        scenario(
            """
        domain.size = [84, 84]
        model = { material = "twelvefold", epsilon = 0.5 }
        initial.mean = -0.46
        stepping.end = 2
        patch = [{ center = [42, 42], size = 66, angle = 37 }]
        """);
    CrystalStats end = new Analyser().stats(MixedRunsTest.endOf(run));
    for (Series series : List.of(Series.DISLOCATIONS, Series.FIVES, Series.SEVENS)) {
      assertThat(series.suits(run)).isFalse();
      assertThat(series.cell(end.of(series))).isEmpty();
    }
    assertThat(Series.usualOfTheCrystal(run)).allMatch(series -> series.suits(run));
    assertThat(end.grains())
        .singleElement()
        .satisfies(grain -> assertThat(grain.angle()).isCloseTo(7, within(0.3)));
    assertThat(Series.cellsOfStructures(end))
        .containsEntry("atoms_twelvefold", Series.ATOMS.cell(end.of(Series.ATOMS)))
        .containsEntry("atoms_square", "0")
        .containsEntry("atoms_bcc", "");
  }

  @Test
  void aFlatLiquidHasNoEnergyOverTheLiquidWhileThePenaltyChanges() throws IOException {
    Scenario run =
        scenario(
            """
        domain.size = [16, 16]
        model = { material = "square", epsilon = 0.3, mode_penalty = 0.1 }
        initial = { mean = 0.4, noise = 0 }
        stepping.end = 9
        change = [{ at = 2, mode_penalty = 0.9 }, { at = 4, over = 3, mode_penalty = 0.3 }]
        """);
    ToDoubleFunction<HistoryRow> formula =
        Series.ENERGY_OVER_LIQUID.formulaOfRows(run).orElseThrow();
    assertThat(Fixtures.runToEnd(run).rows())
        .hasSizeGreaterThan(4)
        .allSatisfy(
            row ->
                assertThat(formula.applyAsDouble(row))
                    .as("t = %s", row.time())
                    .isCloseTo(0, within(1e-9)));
  }
}
