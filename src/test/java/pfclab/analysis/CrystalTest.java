package pfclab.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import pfclab.Fixtures;
import pfclab.Slow;
import pfclab.model.Material;
import pfclab.simulation.Simulation;
import pfclab.spectral.Field;
import pfclab.spectral.Grid;

class CrystalTest {
  private static final double A = 4 * Math.PI / Math.sqrt(3);

  static Field field(Grid grid, DoubleBinaryOperator value) {
    return Field.filledBy(
        grid,
        values ->
            Arrays.setAll(
                values,
                cell ->
                    value.applyAsDouble(
                        cell % grid.count(0) * grid.spacing(0),
                        Math.floorDiv(cell, grid.count(0)) * grid.spacing(1))));
  }

  static double lattice(double x, double y, double degrees) {
    return IntStream.range(0, 3)
        .mapToDouble(j -> Math.toRadians(degrees + 90 + 120 * j))
        .map(direction -> Math.cos(x * Math.cos(direction) + y * Math.sin(direction)))
        .sum();
  }

  private static Crystal crystalOf(Field field) {
    return FieldAnalysis.of(field).crystal();
  }

  @Test
  void everyAtomAndTheAngleOfAnyLatticeThatFitsItsBox() {
    Random random = new Random(5);
    for (int i = 0; i < 30; i++) {
      // The side is m steps along one row and n along the next, so any such lattice is periodic.
      int m = 8 + random.nextInt(6);
      int n = random.nextInt(13) - 6;
      double side = A * Math.sqrt(m * m + m * n + n * n);
      double angle = -Math.toDegrees(Math.atan2(n * Math.sqrt(3) / 2, m + n / 2.0));
      double stretch = 0.93 + 0.14 * random.nextDouble();
      double mean = (i % 2 == 0 ? 1 : -1) * 0.285;
      double shift = 50 * random.nextDouble();
      double fineness = 0.4 + 0.4 * random.nextDouble();
      Grid grid =
          new Grid(
              List.of(stretch * side, stretch * side * Math.sqrt(3)),
              List.of(2 * (int) (fineness * side), 2 * (int) side));
      FieldAnalysis analysis =
          FieldAnalysis.of(
              field(
                  grid,
                  (x, y) ->
                      mean
                          - Math.signum(mean)
                              * 0.23
                              * lattice(x / stretch + shift, y / stretch, angle)
                          + 0.05 * (random.nextDouble() - 0.5)));
      Crystal crystal = analysis.crystal();
      int atoms = 2 * (m * m + m * n + n * n);
      assertThat(crystal.atoms()).hasSize(atoms).allMatch(atom -> atom.excess() == 0);
      assertThat(crystal.solidFraction()).isEqualTo(1);
      assertThat(crystal.latticeSpacing()).isCloseTo(stretch * A, within(0.01));
      assertThat(crystal.grains()).extracting(Crystal.Grain::atoms).containsExactly(atoms);
      assertThat(Math.IEEEremainder(crystal.grains().get(0).angle() - angle, 60))
          .isCloseTo(0, within(0.2));
      assertThat(
              Math.IEEEremainder(
                  analysis.orientation().degreesAt(random.nextInt(grid.cells())) - angle, 60))
          .isCloseTo(0, within(0.2));
      Field height =
          field(
              grid,
              (x, y) ->
                  (lattice(x / stretch + shift, y / stretch, angle) / lattice(0, 0, 0) + 0.5)
                      / 1.5);
      Orientation orientation = analysis.orientation();
      for (int cell = 0; cell < grid.cells(); cell += 97) {
        assertThat(orientation.reliefAt(cell)).isCloseTo(height.get(cell), within(0.05));
      }
    }
  }

  @Test
  void aLatticeStretchedOneWayAndSqueezedTheOtherHasNoDefects() {
    Grid grid = new Grid(List.of(1.06 * 12 * A, 0.94 * 7 * Math.sqrt(3) * A), List.of(96, 80));
    Crystal crystal =
        crystalOf(field(grid, (x, y) -> -0.3 + 0.25 * lattice(x / 1.06, y / 0.94, 0)));
    assertThat(crystal.atoms()).hasSize(12 * 14).allMatch(atom -> atom.excess() == 0);
    assertThat(crystal.grains())
        .singleElement()
        .satisfies(grain -> assertThat(grain.angle()).isCloseTo(0, within(0.2)));
  }

  @Test
  void aGrainAcrossTheCornerOfTheBoxIsOneGrainWhoseEdgeIsNoDefect() {
    Grid grid = Fixtures.square(128);
    Crystal crystal =
        crystalOf(
            field(
                grid,
                (x, y) -> {
                  double dx = grid.nearestImage(0, x);
                  double dy = grid.nearestImage(1, y);
                  return 0.285
                      - 0.115
                          * (1 - Math.tanh((Math.hypot(dx, dy) - 40) / 2))
                          * lattice(dx, dy, 17);
                }));
    assertThat(crystal.fives() + crystal.sevens()).isZero();
    assertThat(crystal.grains())
        .singleElement()
        .satisfies(grain -> assertThat(grain.angle()).isCloseTo(17, within(0.2)));
    assertThat(crystal.solidFraction()).isCloseTo(Math.PI * 40 * 40 / 128 / 128, within(0.04));
  }

  @Test
  void aDislocationHasTheBurgersVectorThatMadeIt() {
    for (double degrees : new double[] {0, 60, 180, -100}) {
      double bx = A * Math.cos(Math.toRadians(degrees));
      double by = A * Math.sin(Math.toRadians(degrees));
      Crystal crystal =
          crystalOf(
              field(
                  Fixtures.square(128),
                  (x, y) -> {
                    double turns = Math.atan2(y - 64.3, x - 64.4) / (2 * Math.PI);
                    return -0.285
                        + 0.115
                            * (1 - Math.tanh((Math.hypot(x - 64, y - 64) - 50) / 2))
                            * lattice(x - bx * turns, y - by * turns, degrees);
                  }));
      assertThat(crystal.dislocations()).hasSize(1);
      Place burgers = crystal.dislocations().get(0).burgers();
      assertThat(Math.hypot(burgers.x() - bx, burgers.y() - by)).isLessThan(0.1 * A);
    }
  }

  @Test
  @Slow
  void liquidStripesAndNoiseHaveNoAtoms() {
    Random random = new Random(2);
    Grid grid = new Grid(List.of(40 * Math.PI, 40 * Math.PI), List.of(128, 128));
    for (double noise : new double[] {0, 1e-9, 0.01, 0.3, 5}) {
      Crystal liquid =
          crystalOf(field(grid, (x, y) -> 0.285 + noise * (2 * random.nextDouble() - 1)));
      assertThat(liquid)
          .extracting(Crystal::phase, Crystal::atoms, Crystal::grains)
          .containsExactly(Phase.LIQUID, List.of(), List.of());
    }
    assertThat(
            crystalOf(
                field(
                    grid, (x, y) -> 0.5 * Math.cos(0.6 * x + 0.8 * y) + 0.1 * random.nextDouble())))
        .extracting(Crystal::phase, Crystal::atoms)
        .containsExactly(Phase.STRIPES, List.of());
    Simulation labyrinth =
        new Simulation(
            Fixtures.preset("stripes", "domain.size=128,128", "domain.points=128,128").scenario(),
            row -> {});
    for (double time : new double[] {10, 20, 30, 50, 100}) {
      labyrinth.reach(time);
      assertThat(crystalOf(labyrinth.fieldAt(time)).atoms()).isEmpty();
    }
  }

  @Test
  void aTiltBoundaryHasFranksNumberOfDislocationsAndTheirVectorsCancel() {
    Crystal crystal =
        crystalOf(
            Fixtures.runToEnd(Fixtures.preset("low-angle-boundary", "stepping.end=100").scenario())
                .field());
    long perBoundary = Math.round(100.79 * 2 * Math.sin(Math.toRadians(8.256 / 2)) / A);
    assertThat(crystal.dislocations()).hasSize((int) (2 * perBoundary));
    assertThat(crystal.fives()).isEqualTo(crystal.sevens());
    assertThat(crystal.dislocations().stream().mapToDouble(each -> each.burgers().x()).sum())
        .isCloseTo(0, within(0.1 * A));
    assertThat(crystal.grains())
        .hasSize(2)
        .allSatisfy(grain -> assertThat(Math.abs(grain.angle())).isCloseTo(4.128, within(0.2)));
  }

  @Test
  void theScalarLayersAndThePatternOfOneModeFollowItsFormulas() {
    Grid grid = new Grid(List.of(14 * A, 8 * Math.sqrt(3) * A), List.of(128, 128));
    FieldAnalysis analysis =
        FieldAnalysis.of(field(grid, (x, y) -> 0.285 - 0.4703 / 2 * lattice(x, y, 0)));
    assertThat(
            DoubleStream.of(analysis.energyDensity(Material.PAPER.energy(0.25, 0)))
                .average()
                .orElseThrow())
        .isCloseTo(0.0305875, within(1e-7));
    assertThat(analysis.amplitude()[77]).isCloseTo(0.4703, withinPercentage(1));
    double atom = 0.285 - 1.5 * 0.4703;
    assertThat(analysis.potential(Material.PAPER.energy(0.25, 0))[0])
        .isCloseTo(0.285 + atom * (atom * atom - 0.25), within(1e-9));
    int middle = Diffraction.SIDE / 2;
    int ring = (int) (middle / Diffraction.REACH);
    assertThat(analysis.diffraction().at(middle, middle + ring)).isGreaterThan(0.5);
    assertThat(analysis.diffraction().at(middle + ring, middle)).isLessThan(1e-6);
  }

  @Test
  @Slow
  void anyGridCanBeAnalysed() {
    Random random = new Random(9);
    double[] lengths = {1e-3, 3, 7.3, 13, 40, 1e6};
    for (int i = 0; i < 150; i++) {
      Grid grid =
          new Grid(
              List.of(lengths[random.nextInt(6)], lengths[random.nextInt(6)]),
              List.of(2 + 2 * random.nextInt(20), 2 + 2 * random.nextInt(20)));
      FieldAnalysis analysis =
          FieldAnalysis.of(
              field(grid, (x, y) -> 0.2 * lattice(x, y, 0) + 0.1 * random.nextDouble()));
      assertThat(analysis.crystal().solidFraction()).isBetween(0.0, 1.0);
      assertThat(analysis.orientation().certaintyAt(0)).isBetween(0.0, 1.0);
      assertThat(analysis.diffraction().at(0, 0)).isBetween(0.0, 1.0);
    }
  }
}
