package pfclab.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pfclab.Fixtures;
import pfclab.Slow;
import pfclab.scenario.Parameter;
import pfclab.scenario.Scenario;
import pfclab.scenario.SchemeName;
import pfclab.scenario.Settings;
import pfclab.scenario.Timeline;
import pfclab.spectral.Field;
import pfclab.spectral.Grid;

class PhaseDiagramTest {
  private static Conditions at(Material material, int dimension, double epsilon, double mean) {
    return new Conditions(material, dimension, epsilon, 0, mean);
  }

  /** The means come from a NumPy program that relaxes each cell on a grid. */
  @ParameterizedTest
  @CsvSource({
    "PAPER, 0.1, TRIANGULAR, , 0.196064, 0.206806",
    "PAPER, 0.25, TRIANGULAR, , 0.294015, 0.341517",
    "PAPER, 0.5, TRIANGULAR, , 0.385364, 0.514198",
    "PAPER, 0.25, STRIPES, TRIANGULAR, 0.093293, 0.128951",
    "SQUARE, 0.3, SQUARE, , 0.36396, 0.37931"
  })
  void phasesOfAPlaneCoexistWhereTheCommonTangentTouches(
      Material material,
      double epsilon,
      Lattice inner,
      @Nullable Lattice outer,
      double innerMean,
      double outerMean) {
    for (double sign : new double[] {-1, 1}) {
      double mean = sign * (0.75 * innerMean + 0.25 * outerMean);
      List<PhaseDiagram.Share> phases = Theory.at(at(material, 2, epsilon, mean)).phases();
      assertThat(phases)
          .extracting(PhaseDiagram.Share::lattice)
          .containsExactly(Optional.of(inner), Optional.ofNullable(outer));
      assertThat(phases.get(0).mean()).isCloseTo(sign * innerMean, within(1e-5));
      assertThat(phases.get(1).mean()).isCloseTo(sign * outerMean, within(1e-5));
      assertThat(phases.get(0).fraction()).isCloseTo(0.75, within(1e-3));
      assertThat(phases.get(1).fraction()).isCloseTo(0.25, within(1e-3));
    }
  }

  @Slow
  @ParameterizedTest
  @CsvSource({
    "PAPER, 0.3, BCC, 0.34916, 0.39279",
    "PAPER, 0.5, FCC, 0.44836, 0.52909",
    "FCC, 0.1, FCC, 0.21629, 0.22139"
  })
  void theRightLatticeMeltsInSpace(
      Material material, double epsilon, Lattice lattice, double solid, double liquid) {
    PhaseDiagram diagram = PhaseDiagram.of(at(material, 3, epsilon, 0));
    assertThat(diagram.equilibriumAt((solid + liquid) / 2).get(0).lattice()).contains(lattice);
    assertThat(diagram.solidus()).isCloseTo(solid, within(1e-5));
    assertThat(diagram.liquidus()).isCloseTo(liquid, within(1e-5));
    assertThat(PhaseDiagram.roughly(at(material, 3, epsilon, 0)).liquidus())
        .isCloseTo(liquid, withinPercentage(0.5));
  }

  /**
   * The paper's stripes have a tricritical point at ε = 9/38, where the transition becomes first
   * order.
   */
  @Test
  void stripesOnALineFadeAtTheSpinodalOnlyBelowTheTricriticalPoint() {
    PhaseDiagram below = PhaseDiagram.of(at(Material.PAPER, 1, 0.23, 0));
    assertThat(below.solidus())
        .isEqualTo(below.liquidus())
        .isCloseTo(Math.sqrt(0.23 / 3), within(1e-5));
    PhaseDiagram above = PhaseDiagram.of(at(Material.PAPER, 1, 0.245, 0));
    assertThat(Math.sqrt(0.245 / 3)).isStrictlyBetween(above.solidus() + 1e-3, above.liquidus());
  }

  @Test
  void onlyTheLiquidIsStableAboveTheMeltingPoint() {
    Theory theory = Theory.at(at(Material.PAPER, 2, -0.1, 0));
    assertThat(theory.crystals()).isEmpty();
    assertThat(theory.phases()).containsExactly(new PhaseDiagram.Share(Optional.empty(), 0, 1));
  }

  /**
   * It is a material with every k² multiplied by a factor, so that its lattices relax on another
   * ring.
   */
  private record Rescaled(FreeEnergy own, double factor) implements FreeEnergy {
    @Override
    public double epsilon() {
      return own.epsilon();
    }

    @Override
    public double stiffness(double k2) {
      return own.stiffness(factor * k2);
    }

    @Override
    public double stiffnessSlope(double k2) {
      return factor * own.stiffnessSlope(factor * k2);
    }

    @Override
    public List<DoubleUnaryOperator> stiffnessRoots() {
      return own.stiffnessRoots().stream().map(root -> root.compose(k2 -> factor * k2)).toList();
    }

    @Override
    public List<Double> rings() {
      return own.rings().stream().map(ring -> ring / factor).toList();
    }

    @Override
    public boolean isLatticeWave(double k2) {
      return own.isLatticeWave(factor * k2);
    }
  }

  @Slow
  @Property(tries = 40, seed = "22")
  void noLatticeOnAnyRingLiesBelowTheEquilibrium(
      @ForAll Material material,
      @ForAll @IntRange(min = 1, max = 2) int dimension,
      @ForAll @DoubleRange(min = 0.01, max = 1) double epsilon,
      @ForAll @DoubleRange(min = 0, max = 0.5) double penalty,
      @ForAll @DoubleRange(min = 0, max = 0.8) double share) {
    double mean = share * Math.sqrt(epsilon);
    Conditions conditions = new Conditions(material, dimension, epsilon, penalty, mean);
    FreeEnergy energy = conditions.energy();
    PhaseDiagram diagram = PhaseDiagram.of(conditions);
    double equilibrium = 0;
    double mass = 0;
    for (PhaseDiagram.Share phase : diagram.equilibriumAt(mean)) {
      mass += phase.fraction() * phase.mean();
      equilibrium +=
          phase.fraction()
              * phase
                  .lattice()
                  .map(
                      lattice ->
                          diagram.crystalAt(lattice, phase.mean()).orElseThrow().energyDensity())
                  .orElse(energy.liquidEnergy(phase.mean()));
    }
    assertThat(diagram.equilibriumAt(0))
        .extracting(PhaseDiagram.Share::lattice)
        .containsExactly(Optional.of(Lattice.STRIPES));
    assertThat(mass).isCloseTo(mean, within(1e-12));
    assertThat(energy.liquidEnergy(mean)).isGreaterThan(equilibrium - 1e-10);
    for (Lattice lattice : conditions.periodicLattices()) {
      for (double ring : energy.rings()) {
        assertThat(
                RelaxedCrystal.at(lattice, new Rescaled(energy, ring), mean)
                    .map(RelaxedCrystal::energyDensity)
                    .orElse(Double.MAX_VALUE))
            .as("%s on k² = %s", lattice, ring)
            .isGreaterThan(equilibrium - 1e-10);
      }
    }
    assertThat(PhaseDiagram.roughly(conditions).liquidus())
        .isGreaterThanOrEqualTo(0.995 * diagram.liquidus());
  }

  /** The second ring, at k² = 4/3, holds a slightly higher minimum with a spacing of 6.28. */
  @Test
  void trianglesKeepToTheFirstOfTwoCloseRings() {
    for (double mean = 0.1; mean < 0.2; mean += 0.002) {
      assertThat(RelaxedCrystal.spacingAt(Lattice.TRIANGULAR, Material.FCC.energy(0.1, 0), mean))
          .isBetween(7.25, 7.32);
    }
  }

  @Test
  void aQuasicrystalHasNoDiagramSinceItOutlastsEveryLattice() {
    Conditions plane = at(Material.TWELVEFOLD, 2, 0.5, -0.46);
    assertThat(Theory.at(plane).phases()).isEmpty();
    assertThat(PhaseDiagram.roughly(plane).equilibriumAt(-0.46))
        .containsExactly(new PhaseDiagram.Share(Optional.of(Lattice.TWELVEFOLD), -0.46, 1));
    assertThat(at(Material.TWELVEFOLD, 3, 0.5, 0).hasAPhaseDiagram()).isFalse();
    assertThat(at(Material.TWELVEFOLD, 1, 0.5, 0).hasAPhaseDiagram()).isTrue();
  }

  @Slow
  @ParameterizedTest
  @CsvSource({"PAPER, 0", "SQUARE, 0.2", "CUBIC, 0"})
  void theMapAgreesWithEachDiagramBetweenItsRows(Material material, double penalty) {
    Conditions conditions = new Conditions(material, 2, 0, penalty, 0);
    List<PhaseMap.Region> regions = PhaseMap.finished(conditions).regions();
    for (double epsilon : new double[] {0.05, 0.28, 0.61, 0.93}) {
      assertThat(
              regions.stream()
                  .flatMap(region -> region.at(epsilon).stream())
                  .mapToDouble(PhaseMap.Slice::low)
                  .sorted()
                  .toArray())
          .containsExactly(
              PhaseDiagram.of(conditions.withEpsilon(epsilon)).spans().stream()
                  .mapToDouble(PhaseDiagram.Span::low)
                  .toArray(),
              within(3e-4));
    }
  }

  @Test
  void aFaintWaveGrowsAtTheTheorysRate() {
    Grid grid = new Grid(List.of(20 * Math.PI), List.of(64));
    Field wave =
        Field.filledBy(
            grid,
            values -> Arrays.setAll(values, i -> 0.1 + 1e-7 * Math.cos(0.9 * i * grid.spacing(0))));
    Scenario scenario =
        new Scenario(
            grid,
            Optional.of(wave),
            1,
            SchemeName.BDF2,
            new Settings(
                Map.of(
                    Parameter.EPSILON,
                    0.25,
                    Parameter.TAU,
                    0.01,
                    Parameter.END,
                    5.0,
                    Parameter.ITERATION_TOLERANCE,
                    1e-14)),
            Timeline.EMPTY);
    assertThat(Math.log((Fixtures.runToEnd(scenario).field().get(0) - 0.1) / 1e-7) / 5)
        .isCloseTo(Material.PAPER.energy(0.25, 0).growthRate(0.1, 0.9), withinPercentage(0.1));
  }
}
