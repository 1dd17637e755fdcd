package pfclab.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.RotationConvention;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import pfclab.Fixtures;
import pfclab.Slow;
import pfclab.analysis.Analyser;
import pfclab.analysis.BoxFit;
import pfclab.analysis.Crystal;
import pfclab.analysis.Place;
import pfclab.model.FreeEnergy;
import pfclab.model.Lattice;
import pfclab.model.Material;
import pfclab.model.RelaxedCrystal;
import pfclab.model.SeedAtoms;
import pfclab.model.SeedWaves;
import pfclab.model.Wave;
import pfclab.scenario.Bicrystal;
import pfclab.scenario.Edit;
import pfclab.scenario.MaterialChoice;
import pfclab.scenario.Parameter;
import pfclab.scenario.Patch;
import pfclab.scenario.Point;
import pfclab.scenario.Region;
import pfclab.scenario.Resolution;
import pfclab.scenario.Scenario;
import pfclab.scenario.SchemeName;
import pfclab.scenario.Settings;
import pfclab.scenario.StepChoice;
import pfclab.scenario.Timeline;
import pfclab.scenario.Turn;
import pfclab.scenario.Zone;
import pfclab.spectral.Deformation;
import pfclab.spectral.Field;
import pfclab.spectral.Grid;
import pfclab.storage.ScenarioWriter;

/** Runs of the materials other than the paper's. */
class MaterialsTest {
  /** One seed of a material in a cube or a square, at the settings of its recipe. */
  private static Scenario seeded(Material material, int dimension, double side, Edit... more) {
    Grid coarse = new Grid(Collections.nCopies(dimension, side), Collections.nCopies(dimension, 8));
    Region disk = Region.disk(Point.middleOf(coarse), 24);
    Patch seed = Fixtures.disk(1, 0, Patch.Kind.CRYSTAL, 0, 0, 1).withRegion(disk);
    Scenario paper = Fixtures.liquid(coarse, Map.of()).withTimeline(new Timeline(List.of(seed)));
    Scenario run = MaterialChoice.of(paper, material);
    return run.withTimeline(run.timeline().with(List.of(more)));
  }

  private static Scenario with(Scenario run, Map<Parameter, Double> values) {
    return run.withSettings(run.settings().with(values));
  }

  private static Scenario fast(Scenario run) {
    return with(run, StepChoice.FAST.controls()).withScheme(SchemeName.BDF3);
  }

  private static Snapshot at(Scenario run, double time) {
    return LoadTest.at(new Simulation(run, row -> {}), time);
  }

  /**
   * Returns the height of the wave with this wavevector, seen through a window round the middle.
   */
  private static double heightOf(Vector3D k, Snapshot field, double width) {
    Grid grid = field.grid();
    double real = 0;
    double imaginary = 0;
    double weights = 0;
    for (int cell = 0; cell < grid.cells(); cell++) {
      Vector3D offset = offsetOf(cell, grid);
      Deformation load = field.deformation();
      Vector3D place =
          new Vector3D(
              load.xOf(offset.getX(), offset.getY()), load.yOf(offset.getY()), offset.getZ());
      double weight = Math.exp(-place.getNormSq() / (2 * width * width));
      double part = weight * (field.values()[cell] - field.mean());
      real += part * Math.cos(k.dotProduct(place));
      imaginary += part * Math.sin(k.dotProduct(place));
      weights += weight;
    }
    return 2 * Math.hypot(real, imaginary) / weights;
  }

  private static Vector3D offsetOf(int cell, Grid grid) {
    int row = cell / grid.count(0);
    int plane = row / grid.count(1);
    return new Vector3D(
            cell % grid.count(0) * grid.spacing(0),
            row % grid.count(1) * grid.spacing(1),
            plane * grid.spacing(2))
        .subtract(Point.middleOf(grid).vector());
  }

  private static DoubleSummaryStatistics densitiesWhere(
      Snapshot field, Predicate<Vector3D> offset) {
    return IntStream.range(0, field.grid().cells())
        .filter(cell -> offset.test(offsetOf(cell, field.grid())))
        .mapToDouble(cell -> field.values()[cell])
        .summaryStatistics();
  }

  @ParameterizedTest
  @EnumSource(Material.class)
  void theLiquidOfEachRecipeIsStableAndItsGridIsFineEnough(Material material) {
    for (int dimension = 2; dimension <= 3; dimension++) {
      Scenario run = seeded(material, dimension, 64);
      FreeEnergy energy = run.settings().freeEnergy();
      assertThat(Resolution.coarsestOf(run).isTooCoarse()).isFalse();
      // The paper's own mean lies just inside the range where its liquid is unstable.
      assertThat(energy.rings())
          .allSatisfy(
              k2 ->
                  assertThat(energy.growthRate(run.recipe().mean(), Math.sqrt(k2)))
                      .isLessThan(material == Material.PAPER ? 0.01 : 0));
    }
  }

  @ParameterizedTest
  @EnumSource(Material.class)
  @Slow
  void eachRecipeGrowsItsLatticeInAPlane(Material material) {
    assertGrows(seeded(material, 2, 100), 100);
  }

  @ParameterizedTest
  @EnumSource(Material.class)
  @Slow
  void eachRecipeGrowsItsLatticeInSpace(Material material) {
    assertGrows(
        seeded(material, 3, material.recipeIn(3).seedSize() + 16),
        20 / material.recipeIn(3).epsilon());
  }

  private static void assertGrows(Scenario run, double time) {
    Scenario quick = with(fast(run), Map.of(Parameter.ERROR, 2e-5));
    Snapshot start = at(quick, 0);
    Snapshot end = at(quick, time);
    Lattice lattice = run.lattice();
    double scale =
        lattice.spacing() / RelaxedCrystal.spacingAt(lattice, end.freeEnergy(), end.mean());
    for (Wave wave : SeedWaves.longestOf(lattice)) {
      Vector3D k = wave.k().scalarMultiply(scale);
      assertThat(heightOf(k, end, 25)).isGreaterThan(1.2 * heightOf(k, start, 25));
    }
  }

  @ParameterizedTest
  @EnumSource(names = "PAPER", mode = EnumSource.Mode.EXCLUDE)
  @Slow
  void theMassIsKeptAndBdf2IsOfSecondOrder(Material material) {
    // Steps resolve the shortest waves only once a seed's sharp edge has smoothed out.
    Scenario seed =
        with(
            seeded(material, 2, 32),
            Map.of(Parameter.MEAN, 0.25, Parameter.MODE_PENALTY, 0.1, Parameter.END, 2.0));
    Field smooth = Fixtures.runToEnd(fast(seed)).field();
    List<Field> ends = new ArrayList<>();
    for (double tau : new double[] {0.04, 0.02, 0.01}) {
      Settings uniform =
          seed.settings()
              .without(Parameter.MEAN)
              .with(Map.of(Parameter.TAU, tau, Parameter.ITERATION_TOLERANCE, 1e-13));
      Fixtures.Result result =
          Fixtures.runToEnd(
              new Scenario(
                  seed.grid(), Optional.of(smooth), 1, SchemeName.BDF2, uniform, Timeline.EMPTY));
      ends.add(result.field());
      assertThat(
              IntStream.range(0, seed.grid().cells()).mapToDouble(result.field()::get).sum()
                  * seed.grid().cellVolume())
          .isCloseTo(0.25 * 32 * 32, within(1e-10));
    }
    double ratio =
        Fixtures.distance(ends.get(0), ends.get(1)) / Fixtures.distance(ends.get(1), ends.get(2));
    assertThat(Math.log(ratio) / Math.log(2)).isCloseTo(2, within(0.1));
  }

  @ParameterizedTest
  @EnumSource(names = "PAPER", mode = EnumSource.Mode.EXCLUDE)
  @Slow
  void rewindingSavingAndThreadsKeepTheBits(Material material, @TempDir Path folder)
      throws IOException {
    Scenario run =
        with(
            fast(
                seeded(
                    material,
                    2,
                    64,
                    Fixtures.change(1, Parameter.MODE_PENALTY, 0.3, 2),
                    Fixtures.change(1, Parameter.SHEAR, 0.02, 4),
                    Fixtures.disk(2, 2, Patch.Kind.CRYSTAL, 8, 8, 16)
                        .withLattice(Optional.of(Lattice.TRIANGULAR)),
                    zone(Zone.Kind.WALL, Region.disk(new Point(56, 32, 0), 12)))),
            Map.of(Parameter.THERMAL_NOISE, 1e-4, Parameter.END, 6.0));
    Simulation whole = new Simulation(run, row -> {}, new Execution(1, () -> false));
    whole.reach(1.5);
    Checkpoint early = whole.checkpoint();
    whole.reach(6);
    Simulation rewound = new Simulation(run, row -> {}, new Execution(3, () -> false));
    rewound.restore(early, run);
    rewound.reach(6);
    assertThat(Fixtures.distance(rewound.fieldAt(6), whole.fieldAt(6))).isZero();

    Path file =
        Files.writeString(
            folder.resolve("half.toml"),
            ScenarioWriter.toText(Fixtures.untitled(run.withEnd(2.5)), ""));
    Fixtures.pfclab("run", file, "--out", folder.resolve("half"));
    Fixtures.pfclab(
        "run",
        folder.resolve("half/run.pfc"),
        "--set",
        "stepping.end=6",
        "--out",
        folder.resolve("rest"));
    assertThat(
            Fixtures.distance(
                Fixtures.field(folder.resolve("rest/final.npy"), run.grid()),
                Fixtures.runToEnd(run).field()))
        .isZero();
  }

  private static Zone zone(Zone.Kind kind, Region region) {
    return new Zone(
        1, 0, Edit.Origin.SCRIPT, kind, region, kind.usualStrength(), Zone.AT_REST, 0, 0);
  }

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

  private static Vector3D turned(Vector3D vector, Vector3D axis, double degrees) {
    return new Rotation(axis, Math.toRadians(degrees), RotationConvention.VECTOR_OPERATOR)
        .applyTo(vector);
  }

  @ParameterizedTest
  @EnumSource(names = "PAPER", mode = EnumSource.Mode.EXCLUDE)
  @Slow
  void theUsualWallKeepsACrystalOut(Material material) {
    Scenario plain = seeded(material, 2, 100);
    Patch seed = plain.timeline().patches().get(0);
    Zone wall = zone(Zone.Kind.WALL, Region.disk(seed.region().center(), 40));
    Patch all = seed.withRegion(Region.disk(seed.region().center(), 150));
    Snapshot end = at(fast(plain.withTimeline(new Timeline(List.of(wall, all)))), 40);
    DoubleSummaryStatistics inside = densitiesWhere(end, offset -> offset.getNorm() < 12);
    DoubleSummaryStatistics outside = densitiesWhere(end, offset -> offset.getNorm() > 30);
    assertThat(outside.getMax() - outside.getMin()).isGreaterThan(0.7);
    assertThat(inside.getMax() - inside.getMin())
        .isLessThan(0.1 * (outside.getMax() - outside.getMin()));
  }

  /** In linear theory, each wave of a stable liquid has the same share of T over its stiffness. */
  @Test
  @Slow
  void thermalNoiseStirsTheOuterRingAsItDoesTheInner() {
    Scenario liquid =
        with(
                seeded(Material.TWELVEFOLD, 2, 32 * Math.PI),
                Map.of(Parameter.THERMAL_NOISE, 1e-6, Parameter.MEAN, 0.42))
            .withTimeline(Timeline.EMPTY);
    Snapshot field = at(liquid, 60);
    DoubleUnaryOperator power =
        k ->
            IntStream.range(0, 60)
                .mapToDouble(
                    i ->
                        Math.pow(
                            heightOf(
                                turned(Vector3D.PLUS_I.scalarMultiply(k), Vector3D.PLUS_K, 3 * i),
                                field,
                                16),
                            2))
                .sum();
    double outer = 2 * Math.cos(Math.PI / 12);
    // The outer ring is narrower, by the ratio of the two wavenumbers.
    assertThat(outer * power.applyAsDouble(outer) / power.applyAsDouble(1)).isBetween(0.5, 2.0);
  }

  @Test
  @Slow
  void fastFollowsFaintWavesOnTheOuterRing() {
    Scenario liquid =
        with(
                seeded(Material.TWELVEFOLD, 2, 32),
                Map.of(Parameter.NOISE, 1e-7, Parameter.MEAN, 0.38, Parameter.END, 40.0))
            .withTimeline(Timeline.EMPTY);
    Field fine =
        Fixtures.runToEnd(
                with(liquid, Map.of(Parameter.TAU, 0.02, Parameter.ITERATION_TOLERANCE, 1e-14)))
            .field();
    double height = Fixtures.distance(fine, Fixtures.start(liquid));
    assertThat(height).isBetween(1e-6, 1e-2);
    assertThat(Fixtures.distance(Fixtures.runToEnd(fast(liquid)).field(), fine))
        .isLessThan(0.05 * height);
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
