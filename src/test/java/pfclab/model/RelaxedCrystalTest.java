package pfclab.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import pfclab.analysis.FieldAnalysis;
import pfclab.analysis.Filters;
import pfclab.spectral.Grid;

/**
 * The expected values are from a NumPy model that relaxes whole cells on a grid, with no symmetry.
 */
class RelaxedCrystalTest {
  @ParameterizedTest
  @CsvSource({
    "SQUARE, 0.3, 0, -0.3, SQUARE, 6.2838, -4.719",
    "SQUARE, 0.3, 0, -0.3, TRIANGULAR, 7.3208, -3.260",
    "SQUARE, 0.3, 0.2, -0.3, TRIANGULAR, 7.2948, -3.218",
    "SQUARE, 0.3, 0.2, 0.3, SQUARE, 6.4130, -2.469",
    "PAPER, 0.3, 0, -0.325, BCC, 8.957, -2.259",
    "PAPER, 0.3, 0, -0.325, HCP, 8.110, -2.152",
    "PAPER, 0.3, 0, 0.325, FCC, 11.531, -2.081",
    "PAPER, 0.3748, 0, -0.4, HCP, 8.180, -1.234",
    "PAPER, 0.3748, 0, -0.4, FCC, 11.620, -1.218",
    "PAPER, 0.3748, 0, -0.4, BCC, 9.041, -1.184",
    "PAPER, 0.5, 0, -0.46, FCC, 11.676, -2.955",
    "PAPER, 0.5, 0, -0.46, HCP, 8.233, -2.943",
    "PAPER, 0.5, 0, -0.46, BCC, 9.121, -2.738",
    "FCC, 0.1, 0, -0.2, FCC, 10.927, -0.183",
    "FCC, 0.1, 0, -0.2, HCP, 8.218, -0.156",
    "FCC, 0.1, 0, -0.2, BCC, 9.409, -0.140",
    "CUBIC, 0.3, 0, -0.325, CUBIC, 6.2832, -3.490",
    "CUBIC, 0.3, 0, -0.325, BCC, 8.886, -3.386"
  })
  void itAgreesWithAnotherProgram(
      Material material,
      double epsilon,
      double penalty,
      double mean,
      Lattice lattice,
      double spacing,
      double thousandths) {
    FreeEnergy energy = material.energy(epsilon, penalty);
    RelaxedCrystal crystal = RelaxedCrystal.at(lattice, energy, mean).orElseThrow();
    assertThat(crystal.spacing()).isCloseTo(spacing, within(1e-3));
    assertThat(1000 * (crystal.energyDensity() - energy.liquidEnergy(mean)))
        .isCloseTo(thousandths, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource({
    "SQUARE, SQUARE, 0.3",
    "PAPER, HCP, -0.33",
    "CUBIC, CUBIC, 0.33",
    "TWELVEFOLD, STRIPES, -0.1"
  })
  void itsWavesAreAtRestWithItsEnergyAndPotential(Material material, Lattice lattice, double mean) {
    FreeEnergy energy = material.energy(0.3, 0);
    RelaxedCrystal crystal = RelaxedCrystal.at(lattice, energy, mean).orElseThrow();
    List<Double> sides =
        lattice.cell().orElseThrow().sides().stream()
            .map(side -> side * crystal.spacing() / lattice.spacing())
            .toList();

    Grid grid = new Grid(sides, sides.stream().map(any -> 32).toList());
    double[] values =
        DoubleStream.of(new WavePattern(crystal.waves(), grid, Vector3D.ZERO).values())
            .map(wave -> mean + wave)
            .toArray();
    FieldAnalysis cell = new FieldAnalysis(new Filters(grid), values);

    assertThat(DoubleStream.of(cell.energyDensity(energy)).average().orElseThrow())
        .isCloseTo(crystal.energyDensity(), within(1e-9));
    // At rest μ is even, so it has no part along any of the crystal's waves.
    double[] mu = cell.potential(energy);
    assertThat(DoubleStream.of(mu).average().orElseThrow())
        .isCloseTo(crystal.potential(), within(1e-9));
    for (Wave wave : crystal.waves().stream().filter(each -> each.k().getNorm() < 3).toList()) {
      double[] along =
          new WavePattern(List.of(new Wave(wave.k(), 1, wave.phase())), grid, Vector3D.ZERO)
              .values();
      assertThat(MathArrays.linearCombination(mu, along) / mu.length).isCloseTo(0, within(1e-6));
    }
    assertThat(values[0]).isCloseTo(crystal.densityAtAtoms(), within(1e-12));
    assertThat(Math.signum(values[0] - mean)).isEqualTo(-Math.signum(mean));
    DoubleUnaryOperator f = p -> crystal.followedTo(energy, p).orElseThrow().energyDensity();
    assertThat((f.applyAsDouble(mean + 1e-5) - f.applyAsDouble(mean - 1e-5)) / 2e-5)
        .isCloseTo(crystal.potential(), within(1e-8));
  }

  @ParameterizedTest
  @CsvSource({
    "TRIANGULAR, 6, 6, 12",
    "SQUARE, 4, 4, 8",
    "BCC, 8, 8, 24",
    "FCC, 12, 12, 24",
    "HCP, 12, 6, 12",
    "CUBIC, 6, 6, 24"
  })
  void aLatticeHasTheTextbooksCounts(
      Lattice lattice, int neighbours, int burgersVectors, int turns) {
    assertThat(lattice.cell().orElseThrow().neighbours()).hasSize(neighbours);
    assertThat(lattice.cell().orElseThrow().burgersVectors()).hasSize(burgersVectors);
    assertThat(lattice.symmetry().rotations()).hasSize(turns);
  }

  @ParameterizedTest
  @EnumSource(Material.class)
  void theSlopeAndTheRootsAreThoseOfTheSymbol(Material material) {
    Random random = new Random(1);
    for (int trial = 0; trial < 100; trial++) {
      FreeEnergy energy = material.energy(0.3, trial % 2 * 2 * random.nextDouble());
      double k2 = 5 * random.nextDouble();
      assertThat(energy.stiffnessSlope(k2))
          .isCloseTo(
              (energy.stiffness(k2 + 1e-6) - energy.stiffness(k2 - 1e-6)) / 2e-6, within(1e-6));
      assertThat(
              energy.stiffnessRoots().stream()
                  .mapToDouble(root -> Math.pow(root.applyAsDouble(k2), 2))
                  .sum())
          .isCloseTo(energy.stiffness(k2), within(1e-11));
    }
  }
}
