package pfclab.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static pfclab.simulation.MaterialRuns.at;
import static pfclab.simulation.MaterialRuns.fast;
import static pfclab.simulation.MaterialRuns.heightOf;
import static pfclab.simulation.MaterialRuns.seeded;
import static pfclab.simulation.MaterialRuns.turned;
import static pfclab.simulation.MaterialRuns.with;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pfclab.Fixtures;
import pfclab.Slow;
import pfclab.analysis.Analyser;
import pfclab.analysis.BoxFit;
import pfclab.analysis.Crystal;
import pfclab.analysis.Place;
import pfclab.model.Lattice;
import pfclab.model.Material;
import pfclab.model.SeedAtoms;
import pfclab.scenario.Bicrystal;
import pfclab.scenario.Edit;
import pfclab.scenario.Parameter;
import pfclab.scenario.Patch;
import pfclab.scenario.Point;
import pfclab.scenario.Region;
import pfclab.scenario.Scenario;
import pfclab.scenario.Timeline;
import pfclab.scenario.Turn;
import pfclab.spectral.Deformation;

/** The geometry and the stiffness of lattices other than the paper's: seeds, cuts and boxes. */
class OtherLatticesTest {
  /** A perfect square crystal of so many cells along each side, at its relaxed spacing. */
  private static Scenario squares(int cells, Edit... more) {
    double side = cells * 6.2838;
    Scenario run = with(seeded(Material.SQUARE, 2, side), Map.of(Parameter.MEAN, -0.3));
    Patch seed = run.timeline().patches().get(0);
    Region all =
        new Region(Region.Shape.EVERYWHERE, seed.region().center(), List.of(side), List.of());
    return fast(run.withTimeline(new Timeline(List.of(seed.withRegion(all))).with(List.of(more))));
  }

  private static double energyDensityUnder(double stretchX, double stretchY, double shear) {
    Scenario run =
        squares(
            2,
            Fixtures.change(1, Parameter.STRETCH_X, stretchX, 0),
            Fixtures.change(1, Parameter.STRETCH_Y, stretchY, 0),
            Fixtures.change(1, Parameter.SHEAR, shear, 0));
    return Fixtures.runToEnd(run.withEnd(100)).last().energy()
        / (run.grid().volume() * (1 + stretchX) * (1 + stretchY));
  }

  /** The expected values are those of a separate relaxation of one cell, in NumPy. */
  @Test
  void theSquareLatticeHasItsElasticConstants() {
    double h = 0.002;
    double rest = energyDensityUnder(0, 0, 0);
    DoubleBinaryOperator stiffness =
        (x, y) ->
            (energyDensityUnder(x * h, y * h, 0) + energyDensityUnder(-x * h, -y * h, 0) - 2 * rest)
                / (h * h);
    double c11 = stiffness.applyAsDouble(1, 0);
    assertThat(c11).isCloseTo(0.3153, withinPercentage(2));
    assertThat(stiffness.applyAsDouble(1, 1) / 2 - c11).isCloseTo(0.1308, withinPercentage(2));
    assertThat(2 * (energyDensityUnder(0, 0, h) - rest) / (h * h))
        .isCloseTo(0.1308, withinPercentage(2));
  }

  /** The spacings are those of separate relaxations in NumPy. The wave is given in cells. */
  @ParameterizedTest
  @CsvSource({
    "SQUARE, SQUARE, 0.3, -0.3, 0, 6.2838, 1, 0, 0, 0",
    "SQUARE, SQUARE, 0.3, 0.3, 0.2, 6.4130, 1, 0, 0, 0.1",
    "SQUARE, TRIANGULAR, 0.3, -0.3, 0, 7.3208, 1, 0.57735027, 0, 0.1",
    "TWELVEFOLD, TWELVEFOLD, 0.5, -0.46, 0, 6.2832, 1, 0, 0, 0.1",
    "PAPER, BCC, 0.3, -0.325, 0, 8.957, 1, 1, 0, 0",
    "PAPER, HCP, 0.3, -0.325, 0, 8.110, 0, 0, 1.22474487, 0",
    "FCC, FCC, 0.1, -0.2, 0, 10.927, 1, 1, 1, 0",
    "CUBIC, CUBIC, 0.3, 0.325, 0, 6.2832, 1, 0, 0, 0"
  })
  @Slow
  void aSeedHasItsRelaxedSpacingAndItsTurnEvenUnderLoad(
      Material material,
      Lattice lattice,
      double epsilon,
      double mean,
      double penalty,
      double spacing,
      double x,
      double y,
      double z,
      double load) {
    boolean plane = lattice.dimension() == 2;
    Scenario plain =
        with(
            seeded(material, lattice.dimension(), plane ? 100 : 60),
            Map.of(
                Parameter.EPSILON,
                epsilon,
                Parameter.MEAN,
                mean,
                Parameter.MODE_PENALTY,
                penalty,
                Parameter.SHEAR,
                load,
                Parameter.STRETCH_Y,
                -load));
    Patch seed =
        plain
            .timeline()
            .patches()
            .get(0)
            .withLattice(Optional.of(lattice))
            .withTurn(new Turn(17, 25, 40))
            .withRegion(Region.disk(Point.middleOf(plain.grid()), plane ? 90 : 58));
    Snapshot field = at(plain.withTimeline(new Timeline(List.of(seed))), 0);
    Vector3D own = new Vector3D(x, y, z).scalarMultiply(2 * Math.PI / spacing);
    Vector3D k =
        turned(
            plane ? own : turned(turned(own, Vector3D.PLUS_K, 40), Vector3D.PLUS_I, 25),
            Vector3D.PLUS_K,
            17);
    double height = heightOf(k, field, 9);
    assertThat(height).isGreaterThan(0.03);
    // The peak of the spectrum lies within 0.0015 of that wavevector, along each axis.
    for (Vector3D axis :
        List.of(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K)
            .subList(0, lattice.dimension())) {
      assertThat(
              Math.max(
                  heightOf(k.add(0.003, axis), field, 9), heightOf(k.add(-0.003, axis), field, 9)))
          .isLessThan(height);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "SQUARE, 0, 17",
    "SQUARE, 70, 107",
    "SQUARE, 200, 197",
    "TRIANGULAR, 70, 77",
    "TRIANGULAR, 120, 137"
  })
  void aCutFollowsTheLatticeThatIsThere(Lattice lattice, double asked, double row) {
    Snapshot field = paintedWith(Material.SQUARE, lattice);
    LocalLattice.Row found =
        new LocalLattice(field.grid(), field.values(), 41, 38)
            .rowNearest(asked, Lattice.ofAtomsIn(2))
            .orElseThrow();
    double spacing = lattice == Lattice.SQUARE ? 6.2838 : 7.3208;
    assertThat(found.x()).isCloseTo(spacing * Math.cos(Math.toRadians(row)), within(0.02));
    assertThat(found.y()).isCloseTo(spacing * Math.sin(Math.toRadians(row)), within(0.02));
  }

  @Test
  @Slow
  void aPairInSquaresLiesAlongTheNearestRow() {
    Patch pair = Fixtures.disk(2, 5, Patch.Kind.DISLOCATIONS, 75, 75, 63).withAngle(70);
    List<Crystal.Dislocation> found =
        new Analyser().of(at(squares(24, pair), 30)).crystal().dislocations();
    assertThat(found).hasSize(2);
    Place apart = found.get(0).middle().minus(found.get(1).middle());
    assertThat(Math.abs(apart.y())).isCloseTo(63, within(10.0));
    assertThat(apart.x()).isCloseTo(0, within(7.0));
  }

  @Test
  void aQuasicrystalHasNoRowToCut() {
    Snapshot field = paintedWith(Material.TWELVEFOLD, Lattice.TWELVEFOLD);
    for (int x = 30; x < 50; x += 4) {
      Patch pair = Fixtures.disk(2, 0, Patch.Kind.DISLOCATIONS, x, 37, 30);
      assertThat(
              DislocationPair.of(
                  pair, field.material(), field.grid(), Deformation.NONE, field.values()))
          .isEmpty();
    }
  }

  private static Snapshot paintedWith(Material material, Lattice lattice) {
    Patch seed =
        Fixtures.disk(1, 0, Patch.Kind.CRYSTAL, 40, 40, 120)
            .withAngle(17)
            .withLattice(Optional.of(lattice));
    return at(
        with(seeded(material, 2, 80), Map.of(Parameter.MEAN, -0.3))
            .withTimeline(new Timeline(List.of(seed))),
        0);
  }

  @Test
  void aSquareBicrystalRepeatsAlongItsBoundaryAtAnyAngle() {
    Random random = new Random(4);
    for (int trial = 0; trial < 40; trial++) {
      double asked = trial < 2 ? 90 * trial : random.nextDouble(90);
      Scenario fitted =
          Bicrystal.fitted(
              with(
                  seeded(Material.SQUARE, 2, 150),
                  Map.of(Parameter.MEAN, -0.3, Parameter.BICRYSTAL, asked)));
      double degrees = fitted.settings().get(Parameter.BICRYSTAL);
      assertThat(degrees).isCloseTo(asked, within(2.0));
      assertThat(Bicrystal.fitted(fitted)).isEqualTo(fitted);
      double cells = fitted.grid().length(1) / 6.2838;
      for (double step :
          List.of(
              cells * Math.sin(Math.toRadians(degrees / 2)),
              cells * Math.cos(Math.toRadians(degrees / 2)))) {
        assertThat(step).isCloseTo(Math.rint(step), within(0.005));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 100.541", "90, 100.541", "45, 97.753"})
  void aBoxIsFittedToSquares(double angle, double side) {
    Scenario run = seeded(Material.SQUARE, 2, 100);
    Patch seed = run.timeline().patches().get(0).withAngle(angle);
    BoxFit fit =
        BoxFit.of(run.withTimeline(new Timeline(List.of(seed))), run.settings().freeEnergy(), -0.3)
            .orElseThrow();
    assertThat(fit.fitted().size())
        .allSatisfy(length -> assertThat(length).isCloseTo(side, within(0.005)));
  }

  @Test
  void aSketchOfASeedHasTheLatticesAtoms() {
    // Within 2.1 spacings lie 13 points of a square lattice, and 19 of a triangular one.
    assertThat(SeedAtoms.within(2.1 * Lattice.SQUARE.spacing(), Lattice.SQUARE)).hasSize(13);
    assertThat(SeedAtoms.within(2.1 * Lattice.TRIANGULAR.spacing(), Lattice.TRIANGULAR))
        .hasSize(19);
    assertThat(SeedAtoms.within(30, Lattice.TWELVEFOLD).size() % 12).isOne();
  }
}
