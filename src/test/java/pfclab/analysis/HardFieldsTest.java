package pfclab.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static pfclab.analysis.CrystalTest.field;
import static pfclab.analysis.CrystalTest.lattice;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import pfclab.Fixtures;
import pfclab.Slow;
import pfclab.spectral.Field;
import pfclab.spectral.Grid;

/** Fields that are built from a known displacement, so that the right answer is known too. */
class HardFieldsTest {
  private static final double A = 4 * Math.PI / Math.sqrt(3);
  private static final double ROWS = Math.sqrt(3) * A;

  private final Random random = new Random(12);

  private static double inside(double distance, double edge) {
    return 0.5 - 0.5 * Math.tanh((distance - edge) / 2);
  }

  /** A disk of crystal round a hole, displaced by the Burgers vector once round it. */
  private Crystal holed(double radius, double degrees, Place burgers, int sign) {
    double cx = 90 + A * random.nextDouble();
    double cy = 90 + A * random.nextDouble();
    return FieldAnalysis.of(
            field(
                Fixtures.square(192),
                (x, y) -> {
                  double r = Math.hypot(x - cx, y - cy);
                  double turns = Math.atan2(y - cy, x - cx) / (2 * Math.PI);
                  return sign
                      * (0.3
                          - 0.25
                              * (inside(r, 80) - inside(r, radius))
                              * lattice(x - burgers.x() * turns, y - burgers.y() * turns, degrees));
                }))
        .crystal();
  }

  @Test
  @Slow
  void aHoleHoldsTheBurgersVectorThatMadeIt() {
    SoftAssertions softly = new SoftAssertions();
    int[][] slips = {{0, 0}, {1, 0}, {0, 1}, {2, 0}, {1, 1}};
    for (int i = 0; i < 40; i++) {
      int[] slip = slips[i % slips.length];
      int count = slip[0] + slip[1];
      double degrees = 360 * random.nextDouble();
      double radius = (count < 2 ? 4 : 12) + 8 * random.nextDouble();
      Place burgers = new Place(A * (slip[0] + slip[1] / 2.0), slip[1] * ROWS / 2).turned(degrees);

      List<Crystal.Dislocation> found =
          holed(radius, degrees, burgers, i % 2 * 2 - 1).dislocations();

      softly.assertThat(found).as("case %d, radius %.1f", i, radius).hasSize(count);
      softly
          .assertThat(
              found.stream()
                  .map(Crystal.Dislocation::burgers)
                  .reduce(burgers, Place::minus)
                  .length())
          .as("case %d", i)
          .isLessThan(0.3 * A);
    }
    softly.assertAll();
  }

  @Test
  void aPoolIsNoCore() {
    assertThat(holed(40, 0, new Place(A, 0), 1).dislocations()).isEmpty();
  }

  @Test
  void aCrystalBesideStripesHasNoDefects() {
    SoftAssertions softly = new SoftAssertions();
    Grid grid = new Grid(List.of(24 * A, 10 * ROWS), List.of(176, 128));
    int[][] waves = {{0, 20}, {28, 0}, {17, 16}, {24, 10}, {8, 19}};
    for (int i = 0; i < 20; i++) {
      int[] wave = waves[i % waves.length];
      int sign = i % 2 * 2 - 1;
      double half = 30 + 40 * random.nextDouble();
      FieldAnalysis analysis =
          FieldAnalysis.of(
              field(
                  grid,
                  (x, y) -> {
                    double slab = inside(Math.abs(x - 12 * A), half);
                    double stripes =
                        Math.cos(
                            2
                                * Math.PI
                                * (wave[0] * x / grid.length(0) + wave[1] * y / grid.length(1)));
                    return sign
                        * (0.12 - 0.28 * slab * lattice(x, y, 0) - 0.5 * (1 - slab) * stripes);
                  }));
      Crystal crystal = analysis.crystal();
      softly
          .assertThat(List.of(crystal.fives(), crystal.sevens(), crystal.dislocations().size()))
          .as("case %d", i)
          .containsOnly(0);
      softly
          .assertThat((double) crystal.atoms().size())
          .as("case %d", i)
          .isCloseTo(20 * 2 * half / A, within(40.0));
      softly.assertThat(analysis.stripes()[0]).isGreaterThan(0.3);
      softly.assertThat(analysis.stripes()[88]).isZero();
      softly.assertThat(analysis.orientation().isStriped(0)).isTrue();
    }
    softly.assertAll();
  }

  @Test
  @Slow
  void aLabyrinthHasNoGapsThatLookLikeLiquid() {
    Field labyrinth =
        Fixtures.runToEnd(
                Fixtures.preset(
                        "stripes",
                        "domain.size=128,128",
                        "domain.points=128,128",
                        "stepping.end=200")
                    .scenario())
            .field();
    assertThat(Arrays.stream(FieldAnalysis.of(labyrinth).stripes()).min().orElseThrow())
        .isPositive();
  }

  @Test
  void aStrainedCrystalKeepsEveryAtom() {
    for (double strain : new double[] {-0.2, -0.12, 0, 0.12, 0.2}) {
      for (int slip = 0; slip <= (Math.abs(strain) < 0.2 ? 3 : 1); slip++) {
        Grid grid =
            new Grid(List.of((1 + strain) * 16 * A, (1 - strain) * 8 * ROWS), List.of(128, 112));
        double shear = slip * A / (8 * ROWS);
        int sign = slip % 2 * 2 - 1;
        Crystal crystal =
            FieldAnalysis.of(
                    field(
                        grid,
                        (x, y) ->
                            sign
                                    * (0.28
                                        - 0.26
                                            * lattice(
                                                x / (1 + strain) - shear * y / (1 - strain),
                                                y / (1 - strain),
                                                0))
                                + 0.02 * random.nextDouble()))
                .crystal();
        assertThat(crystal.phase()).as("%s, %s", strain, shear).isEqualTo(Phase.TRIANGLES);
        assertThat(crystal.atoms()).hasSize(256).allMatch(atom -> atom.excess() == 0);
        assertThat(crystal.grains()).extracting(Crystal.Grain::atoms).containsExactly(256);
      }
    }
  }

  @Test
  void aSmoothlyBentCrystalIsOneGrain() {
    Grid grid = new Grid(List.of(32 * A, 12 * ROWS), List.of(224, 144));
    for (int i = 0; i < 12; i++) {
      double slope = 0.08 + 0.015 * i;
      double phase = 7 * random.nextDouble();
      boolean along = i % 2 == 0;
      double k = 2 * Math.PI / grid.length(along ? 0 : 1);
      Crystal crystal =
          FieldAnalysis.of(
                  field(
                      grid,
                      (x, y) -> {
                        double shift = slope / k * Math.sin(k * (along ? x : y) + phase);
                        return -0.28
                            + 0.26 * (along ? lattice(x, y - shift, 0) : lattice(x - shift, y, 0));
                      }))
              .crystal();
      assertThat(crystal.grains())
          .as("slope %s", slope)
          .extracting(Crystal.Grain::atoms)
          .containsExactly(768);
    }
  }

  @Test
  @Slow
  void aBoundaryWhoseCoresMeltKeepsFranksNumberAndPartsTwoGrains() {
    Crystal crystal =
        FieldAnalysis.of(
                Fixtures.runToEnd(
                        Fixtures.preset(
                                "low-angle-boundary", "initial.mean=0.305", "stepping.end=1000")
                            .scenario())
                    .field())
            .crystal();
    assertThat(crystal.dislocations()).hasSize(4).anyMatch(Crystal.Dislocation::isMelted);
    assertThat(crystal.grains()).hasSize(2);
  }
}
