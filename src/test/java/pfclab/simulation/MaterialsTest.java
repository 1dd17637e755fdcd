package pfclab.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static pfclab.simulation.MaterialRuns.at;
import static pfclab.simulation.MaterialRuns.fast;
import static pfclab.simulation.MaterialRuns.heightOf;
import static pfclab.simulation.MaterialRuns.offsetOf;
import static pfclab.simulation.MaterialRuns.seeded;
import static pfclab.simulation.MaterialRuns.turned;
import static pfclab.simulation.MaterialRuns.with;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import pfclab.Fixtures;
import pfclab.Slow;
import pfclab.model.FreeEnergy;
import pfclab.model.Lattice;
import pfclab.model.Material;
import pfclab.model.RelaxedCrystal;
import pfclab.model.SeedWaves;
import pfclab.model.Wave;
import pfclab.scenario.Edit;
import pfclab.scenario.Parameter;
import pfclab.scenario.Patch;
import pfclab.scenario.Point;
import pfclab.scenario.Region;
import pfclab.scenario.Resolution;
import pfclab.scenario.Scenario;
import pfclab.scenario.SchemeName;
import pfclab.scenario.Settings;
import pfclab.scenario.Timeline;
import pfclab.scenario.Zone;
import pfclab.spectral.Field;
import pfclab.storage.ScenarioWriter;

/** Runs of the materials other than the paper's. */
class MaterialsTest {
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
}
