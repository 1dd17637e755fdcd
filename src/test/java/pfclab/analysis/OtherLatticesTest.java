package pfclab.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static pfclab.analysis.CrystalTest.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import pfclab.Fixtures;
import pfclab.Slow;
import pfclab.model.Lattice;
import pfclab.spectral.Field;
import pfclab.spectral.Grid;

/**
 * Squares, mixtures and quasicrystals that are built from formulas, and analysed as foreign fields.
 */
class OtherLatticesTest {
  private static final double A = 2 * Math.PI;
  private static final Structure SQUARE = Structure.of(Lattice.SQUARE);

  private final Random random = new Random(22);

  private static double wave(double x, double y, double k, double degrees) {
    return Math.cos(
        k * (x * Math.cos(Math.toRadians(degrees)) + y * Math.sin(Math.toRadians(degrees))));
  }

  /** The waves of the diagonals have {@code second} times the height of the others. */
  private static double squares(double x, double y, double degrees, double second) {
    double along = wave(x, y, 1, degrees);
    double across = wave(x, y, 1, degrees + 90);
    return 0.27 * (along + across + 2 * second * along * across);
  }

  private static double quasicrystal(double x, double y, double degrees) {
    return 0.13
        * IntStream.range(0, 6)
            .mapToDouble(
                i ->
                    wave(x, y, 1, degrees + 30 * i)
                        + wave(x, y, 2 * Math.cos(Math.PI / 12), degrees + 15 + 30 * i))
            .sum();
  }

  private static double inside(double distance, double edge) {
    return 0.5 - 0.5 * Math.tanh((distance - edge) / 2);
  }

  @Test
  void everyAtomAndTheAngleOfAnySquareLatticeThatFitsItsBox() {
    for (int i = 0; i < 16; i++) {
      // The side is m steps along one row and n along the other, so the lattice is periodic.
      int m = 7 + random.nextInt(3);
      int n = random.nextInt(15) - 7;
      double angle = -Math.toDegrees(Math.atan2(n, m));
      double stretch = random.nextDouble(0.96, 1.13);
      double side = stretch * A * Math.hypot(m, n);
      double sign = i % 2 * 2 - 1;
      double second = i / 2 % 4 * 0.25;
      int points = 2 * (int) (random.nextDouble(0.5, 0.7) * side);
      Grid grid = new Grid(List.of(side, side), List.of(points, points));
      FieldAnalysis analysis =
          FieldAnalysis.of(
              field(
                  grid,
                  (x, y) ->
                      sign * (0.3 - squares(x / stretch + 1, y / stretch, angle, second))
                          + 0.04 * (random.nextDouble() - 0.5)));
      Crystal crystal = analysis.crystal();
      assertThat(crystal.phase().name()).as("case %d", i).isEqualTo("square");
      assertThat(crystal.atoms())
          .hasSize(m * m + n * n)
          .allMatch(atom -> atom.structure().equals(SQUARE) && atom.bonds().size() == 4);
      assertThat(crystal.dislocations()).isEmpty();
      assertThat(crystal.solidFraction()).isEqualTo(1);
      assertThat(crystal.latticeSpacing()).isCloseTo(stretch * A, within(0.01));
      assertThat(crystal.grains()).hasSize(1);
      for (double read :
          List.of(
              crystal.grains().get(0).angle(),
              analysis.orientation().degreesAt(random.nextInt(grid.cells())))) {
        assertThat(Math.IEEEremainder(read - angle, 90)).isCloseTo(0, within(0.2));
      }
      assertThat(analysis.strain(lattice -> A)[7]).isCloseTo(stretch * stretch - 1, within(0.01));
      assertThat(analysis.isPlainlyOfAnotherMaterial()).isTrue();
    }
  }

  @Test
  void theAmplitudeOfSquaresIsTwiceTheHeightOfTheirLongestWaves() {
    Grid grid = new Grid(List.of(8 * A, 8 * A), List.of(64, 64));
    assertThat(FieldAnalysis.of(field(grid, (x, y) -> squares(x, y, 0, 0.6) - 0.3)).amplitude()[99])
        .isCloseTo(2 * 0.27, withinPercentage(3));
  }

  /** Returns a disk of squares that is displaced by the Burgers vector once round a hole. */
  private Crystal slipped(double degrees, Place burgers, double hole) {
    double cx = 60 + A * random.nextDouble();
    double cy = 60 + A * random.nextDouble();
    return FieldAnalysis.of(
            field(
                Fixtures.square(128),
                (x, y) -> {
                  double r = Math.hypot(x - cx, y - cy);
                  double turns = Math.atan2(y - cy, x - cx) / (2 * Math.PI);
                  return -0.3
                      + (inside(r, 52) - inside(r, hole))
                          * squares(x - burgers.x() * turns, y - burgers.y() * turns, degrees, 0.6);
                }))
        .crystal();
  }

  @Test
  void aDislocationAmongSquaresHasTheBurgersVectorThatMadeItAndSoHasItsCircuit() {
    for (int i = 0; i < 6; i++) {
      double degrees = random.nextDouble(360);
      Place burgers = new Place(A, 0).turned(degrees);
      Crystal crystal = slipped(degrees, burgers, -9);
      assertThat(crystal.dislocations()).as("case %d", i).hasSize(1);
      assertThat(crystal.dislocations().get(0).burgers().minus(burgers).length())
          .isLessThan(0.15 * A);
      assertThat(crystal.fives() + crystal.sevens()).isZero();
      BurgersCircuit circuit =
          BurgersCircuit.near(new Place(63, 63), 20, crystal, Fixtures.square(128)).orElseThrow();
      List<Place> path = circuit.path();
      assertThat(path.get(path.size() - 1).minus(path.get(0)).minus(burgers).length())
          .isLessThan(0.2 * A);
      // The extra row lies on the left of the Burgers vector.
      assertThat(circuit.halfRows())
          .singleElement()
          .satisfies(
              row ->
                  assertThat(burgers.cross(row.get(row.size() - 1).minus(circuit.core())))
                      .isGreaterThan(4 * A * A));
    }
  }

  @Test
  @Slow
  void aHoleAmongSquaresHoldsTheBurgersVectorThatMadeIt() {
    int[][] slips = {{0, 0}, {1, 0}, {0, 1}, {2, 0}, {1, 1}};
    for (int i = 0; i < 30; i++) {
      int[] slip = slips[i % slips.length];
      double degrees = random.nextDouble(360);
      Place burgers = new Place(A * slip[0], A * slip[1]).turned(degrees);
      int count = slip[0] + slip[1];
      List<Crystal.Dislocation> found =
          slipped(degrees, burgers, (count < 2 ? 4 : 11) + random.nextDouble(8)).dislocations();
      assertThat(found).as("case %d", i).hasSize(count);
      assertThat(
              found.stream()
                  .map(Crystal.Dislocation::burgers)
                  .reduce(burgers, Place::minus)
                  .length())
          .as("case %d", i)
          .isLessThan(0.3 * A);
    }
  }

  @Test
  void eachHalfOfAMixtureHasItsOwnStructureAndAngle() {
    Grid grid = new Grid(List.of(160.0, 96.0), List.of(160, 96));
    FieldAnalysis analysis =
        FieldAnalysis.of(
            field(
                grid,
                (x, y) ->
                    -0.3
                        + inside(Math.hypot(x - 40, y - 48), 35) * squares(x, y, 40, 0.6)
                        + inside(Math.hypot(x - 120, y - 48), 35)
                            * 0.25
                            * CrystalTest.lattice(x, y, -20)));
    Crystal crystal = analysis.crystal();
    assertThat(crystal.atoms())
        .allSatisfy(
            atom ->
                assertThat(atom.structure())
                    .isEqualTo(
                        Structure.of(atom.place().x() < 80 ? Lattice.SQUARE : Lattice.TRIANGULAR)));
    assertThat((double) crystal.structures().get(SQUARE))
        .isCloseTo(Math.PI * 35 * 35 / (A * A), withinPercentage(10));
    assertThat(crystal.grains())
        .extracting(grain -> Math.round(grain.angle()))
        .containsExactly(40L, -20L);
    assertThat(crystal.misorientation()).isNaN();
    assertThat(analysis.orientation().degreesAt(new Place(40, 48).cellIn(grid)))
        .isCloseTo(40, within(0.2));
    assertThat(analysis.orientation().degreesAt(new Place(120, 48).cellIn(grid)))
        .isCloseTo(-20, within(0.2));
  }

  @Test
  void aQuasicrystalHasTilesAndAnAngleButNoDefects() {
    Grid grid = new Grid(List.of(112.0, 112.0), List.of(160, 160));
    for (int sign : new int[] {-1, 1}) {
      double degrees = random.nextDouble(-14, 14);
      FieldAnalysis analysis =
          FieldAnalysis.of(
              field(
                  grid,
                  (x, y) ->
                      sign
                          * (0.46
                              - inside(Math.hypot(x - 56, y - 56), 45)
                                  * quasicrystal(x - 31, y - 70, degrees))));
      Crystal crystal = analysis.crystal();
      assertThat(crystal.phase().name()).isEqualTo("twelvefold");
      assertThat(crystal.isPeriodic()).isFalse();
      assertThat(crystal.solidFraction())
          .isCloseTo(Math.PI * 45 * 45 / grid.volume(), within(0.04));
      assertThat(crystal.latticeSpacing())
          .isCloseTo(Lattice.TWELVEFOLD.spacing(), withinPercentage(1));
      assertThat(crystal.dislocations()).isEmpty();
      assertThat(crystal.atoms()).hasSizeGreaterThan(110).allMatch(atom -> atom.excess() == 0);
      assertThat(crystal.grains())
          .singleElement()
          .satisfies(grain -> assertThat(grain.angle()).isCloseTo(degrees, within(0.3)));
      assertThat(analysis.orientation().degreesAt(new Place(56, 56).cellIn(grid)))
          .isCloseTo(degrees, within(0.3));
      assertThat(DoubleStream.of(analysis.strain(Lattice::spacing)))
          .allMatch(value -> value.isNaN());
    }
  }

  @Test
  void aSolidOfNoKnownLatticeIsDisordered() {
    Grid grid = Fixtures.square(128);
    // Five waves make a ten-fold pattern, four an eight-fold one, and forty a random one.
    for (int count : new int[] {4, 5, 40}) {
      double[] phases = random.doubles(count, 0, count > 5 ? 100 : 1e-9).toArray();
      Field field =
          field(
              grid,
              (x, y) ->
                  -0.3
                      + 0.45
                          / Math.sqrt(count)
                          * IntStream.range(0, count)
                              .mapToDouble(
                                  i -> wave(x + phases[i], y + phases[i] * i, 1, 180.0 * i / count))
                              .sum());
      assertThat(FieldAnalysis.of(field).crystal().phase())
          .as("%d waves", count)
          .isEqualTo(Phase.DISORDERED);
    }
  }

  @Test
  void aGlassOfRoundAtomsIsDisordered() {
    Grid grid = Fixtures.square(128);
    List<Place> atoms = new ArrayList<>();
    for (int trial = 0; trial < 8000; trial++) {
      Place place = new Place(random.nextDouble(128), random.nextDouble(128));
      if (atoms.stream().allMatch(other -> other.offsetFrom(place, grid).length() > 5.8)) {
        atoms.add(place);
      }
    }
    Field glass =
        Field.filledBy(
            grid,
            values -> {
              Arrays.fill(values, -0.6);
              atoms.forEach(
                  atom ->
                      AtomMap.forEachCellNear(
                          grid,
                          atom,
                          6,
                          (cell, distance) ->
                              values[cell] += 1.2 * Math.exp(-distance * distance / 4)));
            });
    Crystal crystal = FieldAnalysis.of(glass).crystal();
    assertThat(crystal.phase()).isEqualTo(Phase.DISORDERED);
    assertThat((double) crystal.structures().get(Structure.OTHER))
        .isCloseTo(atoms.size(), withinPercentage(15));
  }

  @Test
  void narrowTriangularGrainsThatAreThirtyDegreesApartAreNoQuasicrystal() {
    Grid grid = new Grid(List.of(48.0, 16 * A), List.of(64, 128));
    FieldAnalysis analysis =
        FieldAnalysis.of(
            field(
                grid,
                (x, y) -> {
                  double first = inside(Math.abs(x - 24), 12);
                  return -0.3
                      + 0.25
                          * (first * CrystalTest.lattice(x, y, 0)
                              + (1 - first) * CrystalTest.lattice(grid.nearestImage(0, x), y, 30))
                      + 0.6 * (random.nextDouble() - 0.5);
                }));
    assertThat(analysis.orientation().lattices()).containsExactly(Lattice.TRIANGULAR);
    assertThat(analysis.crystal().phase()).isEqualTo(Phase.TRIANGLES);
  }
}
