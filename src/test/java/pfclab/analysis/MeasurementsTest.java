package pfclab.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pfclab.Fixtures;
import pfclab.Slow;
import pfclab.model.Lattice;
import pfclab.model.Material;
import pfclab.model.RelaxedCrystal;
import pfclab.scenario.Bicrystal;
import pfclab.scenario.Edit;
import pfclab.scenario.Parameter;
import pfclab.scenario.Patch;
import pfclab.scenario.Point;
import pfclab.scenario.Region;
import pfclab.scenario.Scenario;
import pfclab.scenario.StepChoice;
import pfclab.scenario.Timeline;
import pfclab.simulation.Simulation;
import pfclab.simulation.Snapshot;
import pfclab.spectral.Grid;

/** The expected values are from NumPy models of the same equation, or from theory. */
class MeasurementsTest {
  static List<CrystalStats> measure(Scenario scenario, double... times) {
    Simulation run = new Simulation(scenario, row -> {});
    Snapshot snapshot = new Snapshot(scenario.grid());
    Analyser analyser = new Analyser();
    return Measurements.completed(
        DoubleStream.of(times)
            .mapToObj(
                time -> {
                  run.reach(time);
                  snapshot.capture(run, time);
                  return analyser.stats(snapshot);
                })
            .toList());
  }

  static double[] every(double interval, int count) {
    return IntStream.rangeClosed(0, count).mapToDouble(i -> i * interval).toArray();
  }

  static Scenario fast(String preset, String... overrides) {
    return StepChoice.FAST.applyTo(Fixtures.preset(preset, overrides).scenario());
  }

  private static Patch everywhere(int id, double angle) {
    return Fixtures.disk(id, 0, Patch.Kind.CRYSTAL, 0, 0, 1)
        .withRegion(
            new Region(Region.Shape.EVERYWHERE, new Point(0, 0, 0), List.of(1.0), List.of()))
        .withAngle(angle);
  }

  @Test
  void theRelaxedCrystalHasTheSpacingAndEnergyOfTheModel() {
    RelaxedCrystal crystal =
        RelaxedCrystal.at(Lattice.TRIANGULAR, Material.PAPER.energy(0.25, 0), 0.285).orElseThrow();
    assertThat(crystal.spacing()).isCloseTo(7.27206, within(1e-5));
    assertThat(crystal.energyDensity()).isCloseTo(0.0304459, within(1e-7));
    assertThat(
            RelaxedCrystal.at(Lattice.TRIANGULAR, Material.PAPER.energy(0.25, 0), -0.285)
                .orElseThrow()
                .spacing())
        .isCloseTo(7.27206, within(1e-5));
    assertThat(RelaxedCrystal.at(Lattice.TRIANGULAR, Material.PAPER.energy(0.25, 0), 0.4))
        .isEmpty();
    assertThat(RelaxedCrystal.at(Lattice.TRIANGULAR, Material.PAPER.energy(-0.1, 0), 0)).isEmpty();
  }

  @Test
  void aRelaxedCrystalIsNeverAboveItsOneModeEnergy() {
    Random random = new Random(5);
    for (int i = 0; i < 20; i++) {
      double epsilon = random.nextDouble(0.05, 0.95);
      double mean = Math.sqrt(epsilon) * random.nextDouble(0.4, 0.6);
      double a = (mean + Math.sqrt(15 * epsilon - 36 * mean * mean) / 3) / 5;
      double oneMode =
          Material.PAPER.energy(epsilon, 0).liquidEnergy(mean)
              + a * a * (9 * mean * mean - 3 * epsilon - 12 * mean * a + 22.5 * a * a);
      assertThat(
              RelaxedCrystal.at(Lattice.TRIANGULAR, Material.PAPER.energy(epsilon, 0), mean)
                  .orElseThrow()
                  .energyDensity())
          .isBetween(oneMode - 0.01 * epsilon * epsilon, oneMode);
    }
  }

  @ParameterizedTest
  @CsvSource({"3.15, 0.0049", "4.41, 0.0061", "9.43, 0.0093", "21.79, 0.0130", "32.2, 0.0139"})
  void boundaryEnergiesAgreeWithTheModel(double degrees, double energy) {
    CrystalStats end = measure(fast("bicrystal", "initial.bicrystal=" + degrees), 500).get(0);
    assertThat(end.of(Series.BOUNDARY_ENERGY)).isCloseTo(energy, withinPercentage(5));
    assertThat(end.of(Series.MISORIENTATION)).isCloseTo(degrees, within(0.15));
  }

  @ParameterizedTest
  @CsvSource({"2.65, 0.285, 0", "3.48, -0.285, 0", "3.89, 0.285, 3e-4", "56.5, 0.285, 0"})
  @Slow
  void aLowAngleReadsAsTheAngleThatWasBuilt(double degrees, double mean, double noise) {
    Scenario built =
        fast(
            "bicrystal",
            "initial.bicrystal=" + degrees,
            "initial.mean=" + mean,
            "model.thermal_noise=" + noise);
    CrystalStats end = measure(built, 100).get(0);
    assertThat(end.of(Series.GRAINS)).isEqualTo(2);
    assertThat(end.of(Series.MISORIENTATION))
        .isCloseTo(built.settings().get(Parameter.BICRYSTAL), within(0.15));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 60})
  void aBicrystalWithNoAngleIsAPerfectCrystal(double degrees) {
    CrystalStats end =
        measure(
                fast(
                    "bicrystal",
                    "initial.bicrystal=" + degrees,
                    "domain.size=100,50",
                    "domain.points=100,50"),
                300)
            .get(0);
    assertThat(end.of(Series.BOUNDARY_ENERGY)).isCloseTo(0, within(1e-4));
    assertThat(end.of(Series.DISLOCATIONS)).isZero();
  }

  @Test
  void aBoundaryEnergyIsLeftOutWhereOtherThingsAddToTheEnergy() {
    assertThat(measure(fast("low-angle-boundary"), 100).get(0).of(Series.BOUNDARY_ENERGY)).isNaN();
    assertThat(
            measure(fast("bicrystal", "patch.1.kind=liquid", "patch.1.size=100"), 1)
                .get(0)
                .of(Series.BOUNDARY_ENERGY))
        .isNaN();
  }

  @Test
  void aFittedBicrystalFitsAgainUnchanged() {
    Random random = new Random(2);
    for (int i = 0; i < 200; i++) {
      double height = random.nextDouble(12, 900);
      Scenario asked =
          Fixtures.liquid(
              new Grid(
                  List.of(random.nextDouble(64, 300), height), List.of(64, 2 * (int) (height / 2))),
              Map.of(Parameter.BICRYSTAL, random.nextDouble(60)));
      Scenario fitted = Bicrystal.fitted(asked);
      assertThat(Bicrystal.fitted(fitted)).isEqualTo(fitted);
      assertThat(fitted.grid().spacing(1)).isCloseTo(asked.grid().spacing(1), withinPercentage(15));
      // The step up the box is a whole number of each lattice's two basis vectors.
      double half = Math.toRadians(fitted.settings().get(Parameter.BICRYSTAL) / 2);
      double up = fitted.grid().length(1) / 7.27206;
      double rows = up * Math.cos(half) / (Math.sqrt(3) / 2);
      assertThat(List.of(rows, up * Math.sin(half) - rows / 2))
          .allSatisfy(count -> assertThat(count).isCloseTo(Math.rint(count), within(0.02)));
    }
  }

  @Test
  void aFrontOnALineApproachesTheSpeedOfMarginalStabilityFromBelow() {
    List<Double> speeds =
        measure(fast("front-1d"), every(20, 12)).stream()
            .skip(3)
            .map(sample -> sample.of(Series.FRONT_SPEED))
            .toList();
    assertThat(speeds).isSorted().allMatch(speed -> speed < 1.842);
    // It falls short by a constant over t, which the speeds at t = 110 and 220 remove.
    assertThat(2 * speeds.get(8) - (speeds.get(2) + speeds.get(3)) / 2)
        .isCloseTo(1.842, withinPercentage(1));
  }

  @Test
  void aRoundSeedsFrontSpeedIsTheGrowthOfItsRadius() {
    Scenario seed =
        StepChoice.FAST.applyTo(
            Fixtures.liquid(Fixtures.square(192), Map.of())
                .withTimeline(
                    new Timeline(List.of(Fixtures.disk(1, 0, Patch.Kind.CRYSTAL, 5, 96, 30)))));
    List<CrystalStats> samples = measure(seed, 80, 120, 160);
    ToDoubleFunction<CrystalStats> radius =
        sample -> Math.sqrt(sample.of(Series.ATOMS) * Math.sqrt(3) / 2 * 7.27 * 7.27 / Math.PI);
    assertThat(samples.get(1).of(Series.FRONT_SPEED))
        .isCloseTo(
            (radius.applyAsDouble(samples.get(2)) - radius.applyAsDouble(samples.get(0))) / 80,
            withinPercentage(10));
  }

  @Test
  void aNewSeedIsNoGrowthOfTheFront() {
    Scenario twice =
        Fixtures.liquid(Fixtures.square(96), Map.of())
            .withTimeline(
                new Timeline(
                    List.of(
                        Fixtures.disk(1, 0, Patch.Kind.CRYSTAL, 24, 24, 30),
                        Fixtures.disk(2, 22, Patch.Kind.CRYSTAL, 72, 72, 40))));
    assertThat(measure(twice, 15, 20, 25, 30))
        .allMatch(sample -> Math.abs(sample.of(Series.FRONT_SPEED)) < 0.6);
  }

  @Test
  void anOutlineHasTheAreaAndEdgeOfItsCircle() {
    Grid grid = new Grid(List.of(60.0, 50.0), List.of(64, 40));
    Outline outline =
        Outline.of(
            grid,
            cell ->
                17
                    - new Place(
                            cell % 64 * grid.spacing(0), Math.floorDiv(cell, 64) * grid.spacing(1))
                        .offsetFrom(new Place(3, 44), grid)
                        .length(),
            new BitSet());
    assertThat(outline.area()).isCloseTo(Math.PI * 17 * 17, withinPercentage(0.3));
    assertThat(outline.edge()).isCloseTo(2 * Math.PI * 17, withinPercentage(0.3));
  }

  @Test
  void aMadeUpDiskHasItsAreaAndPlaceAcrossTheEdgesToo() {
    Random random = new Random(3);
    Grid grid =
        new Grid(
            List.of(22 * Lattice.TYPICAL_SPACING, 13 * (Lattice.TYPICAL_SPACING * Math.sqrt(3))),
            List.of(160, 160));
    for (int i = 0; i < 12; i++) {
      double radius = random.nextDouble(32, 55);
      Place center =
          i < 4 ? new Place(2, 160) : new Place(random.nextDouble(159), random.nextDouble(163));
      Patch disk =
          Fixtures.disk(2, 0, Patch.Kind.CRYSTAL, center.x(), center.y(), 2 * radius)
              .withAngle(random.nextDouble(12, 28));
      List<Edit> seeds = i % 2 == 0 ? List.of(disk) : List.of(everywhere(1, 0), disk);
      List<SampledGrain> grains =
          measure(Fixtures.liquid(grid, Map.of()).withTimeline(new Timeline(seeds)), 0)
              .get(0)
              .grains();
      assertThat(grains).hasSameSizeAs(seeds);
      SampledGrain found = grains.get(grains.size() - 1);
      assertThat(found.area()).isCloseTo(Math.PI * radius * radius, withinPercentage(10));
      assertThat(Place.of(found.center()).offsetFrom(center, grid).length()).isLessThan(3);
    }
  }

  @Test
  void aShrinkingGrainKeepsItsNumberToNearItsEnd() {
    List<CrystalStats> samples = measure(fast("shrinking-grain"), every(50, 42));
    int number = GrainCurves.grainAt(samples, 0, new Point(65, 63, 0)).orElseThrow();
    assertThat(samples)
        .allSatisfy(
            sample ->
                assertThat(sample.grain(number).isPresent())
                    .as("t = " + sample.time())
                    .isEqualTo(sample.of(Series.DISLOCATIONS) > 0 || sample.time() < 100));
    assertThat(samples.stream().flatMap(sample -> sample.grains().stream()))
        .allMatch(grain -> grain.number() <= 2);
    // Six dislocations round a disk of radius R turn it by 6a/(2πR).
    SampledGrain midway = samples.get(20).grain(number).orElseThrow();
    assertThat(Math.toRadians(midway.angle()) * 2 * Math.PI * Math.sqrt(midway.area() / Math.PI))
        .isCloseTo(6 * 7.27, withinPercentage(10));
  }

  @ParameterizedTest
  @CsvSource({"256, 256, 3", "160, 128, 0", "224, 160, 3", "256, 160, 17"})
  @Slow
  void twoSeedsNeverCountAsThreeGrains(int width, int height, double angle) {
    Scenario two =
        Fixtures.liquid(
                new Grid(List.of((double) width, (double) height), List.of(width, height)),
                Map.of())
            .withTimeline(
                new Timeline(
                    List.of(
                        Fixtures.disk(1, 0, Patch.Kind.CRYSTAL, width / 4.0, height / 2.0, 30),
                        Fixtures.disk(2, 0, Patch.Kind.CRYSTAL, 0.75 * width, height / 2.0 + 20, 30)
                            .withAngle(angle))));
    assertThat(measure(StepChoice.FAST.applyTo(two), every(60, 10)))
        .allMatch(sample -> sample.of(Series.GRAINS) <= 2);
  }

  @Test
  void aLiquidHasNoEnergyOverTheLiquidAtAnyEpsilon() {
    Scenario ramped =
        Fixtures.liquid(Fixtures.square(16), Map.of(Parameter.END, 5.0))
            .withTimeline(
                new Timeline(
                    List.of(
                        Fixtures.change(1, Parameter.EPSILON, 0.1, 2),
                        Fixtures.change(4, Parameter.MEAN, 0.4, 0))));
    assertThat(Fixtures.runToEnd(ramped).rows())
        .allMatch(
            row ->
                Math.abs(
                        Series.ENERGY_OVER_LIQUID
                            .formulaOfRows(ramped)
                            .orElseThrow()
                            .applyAsDouble(row))
                    < 1e-10);
    assertThat(measure(ramped, 0, 2, 5))
        .allMatch(sample -> Math.abs(sample.of(Series.ENERGY_OVER_LIQUID)) < 1e-10);
  }

  @Test
  void aBallOfCrystalFillsItsShareOfABox() {
    Grid box = new Grid(List.of(64.0, 64.0, 64.0), List.of(48, 48, 48));
    Scenario ball =
        Fixtures.liquid(box, Map.of())
            .withTimeline(
                new Timeline(List.of(Fixtures.disk(1, 0, Patch.Kind.CRYSTAL, 5, 30, 48))));
    assertThat(measure(ball, 0).get(0).of(Series.SOLID))
        .isCloseTo(Math.PI / 6 * Math.pow(48 / 64.0, 3), withinPercentage(20));
  }

  @Test
  void aBurgersCircuitMissesByOneSpacingAndItsHalfRowsEndAtTheCore() {
    Scenario scenario = fast("low-angle-boundary");
    Crystal crystal = FieldAnalysis.of(Fixtures.runToEnd(scenario.withEnd(300)).field()).crystal();
    assertThat(crystal.dislocations())
        .hasSize(4)
        .allSatisfy(
            pair -> {
              BurgersCircuit circuit =
                  BurgersCircuit.near(pair.middle(), 1, crystal, scenario.grid()).orElseThrow();
              List<Place> path = circuit.path();
              assertThat(path).hasSize(19);
              Place gap = path.get(18).minus(path.get(0));
              assertThat(gap.minus(pair.burgers()).length()).isLessThan(1.5);
              // It falls short of its start, and so leaves a gap that can be seen.
              assertThat(gap.dot(path.get(1).minus(path.get(0)))).isNegative();
              assertThat(circuit.halfRows())
                  .hasSize(2)
                  .allMatch(
                      row -> row.size() >= 5 && row.get(0).minus(pair.five()).length() < 1e-6);
            });
  }
}
