package pfclab.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static pfclab.analysis.MeasurementsTest.measure;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pfclab.Fixtures;
import pfclab.scenario.Parameter;
import pfclab.scenario.Scenario;
import pfclab.scenario.StepChoice;
import pfclab.scenario.Timeline;
import pfclab.simulation.Snapshot;
import pfclab.spectral.Grid;
import pfclab.storage.ScenarioReader;

/** Measurements of runs with walls, seams, changing noise and deformation. */
class FeaturesMeetTest {
  private static Scenario fault(String name, String... overrides) {
    return new ScenarioReader(Fixtures.BUDGET)
        .read(Path.of("src/test/resources/faults", name + ".toml"), List.of(overrides))
        .document()
        .scenario();
  }

  private static Scenario fast(String name, String... overrides) {
    return StepChoice.FAST.applyTo(fault(name, overrides));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"zone.1.size=24 | 452", "zone.1.size=64,16 | 1024", "zone.1.strength=2 | 452"})
  void aWallHidesNoCrystalFromARunOrFromItsField(String wall, double area) {
    Snapshot end = MixedRunsTest.endOf(fast("wall-hides-crystal", wall));
    long peaks = MixedRunsTest.peaksIn(end);
    assertThat(peaks).isGreaterThan(60);
    for (FieldAnalysis analysis :
        List.of(new Analyser().of(end), new FieldAnalysis(new Filters(end.box()), end.values()))) {
      assertThat((long) analysis.crystal().atoms().size()).isCloseTo(peaks, within(2L));
      assertThat(analysis.solidFraction()).isCloseTo(1 - area / 64 / 64, within(0.06));
    }
  }

  @Test
  void theStrongCrystalInAColdZoneHidesNoWeakerOne() {
    Snapshot end =
        MixedRunsTest.endOf(
            fast("strained-grain", "zone.1.size=16,63", "zone.1.strength=-0.6", "change.1.at=20"));
    assertThat(new Analyser().of(end).crystal().atoms()).hasSize(8 * 10);
  }

  @ParameterizedTest
  @CsvSource({"32, 10", "48, 10", "48, 17", "64, 0"})
  void theSeamsOfASmallCropHideNoCrystal(int side, double degrees) {
    FieldAnalysis crop =
        FieldAnalysis.of(
            CrystalTest.field(
                Fixtures.square(side),
                (x, y) -> 0.285 - 0.235 * CrystalTest.lattice(x, y, degrees)));
    assertThat(crop.solidFraction()).isGreaterThan(0.9);
    assertThat((double) crop.crystal().atoms().size())
        .isCloseTo(side * side / 45.6, withinPercentage(15));
  }

  @Test
  void aCrystalIsStillSeenAsStrongNoiseComesOnAndSoonAfterItHasGone() {
    Scenario shaken =
        fast(
            "wall-hides-crystal",
            "change.1.at=200",
            "change.1.thermal_noise=0.02",
            "change.2.at=201",
            "change.2.thermal_noise=0");
    assertThat(measure(shaken, 199, 200, 210, 260))
        .allSatisfy(sample -> assertThat(sample.of(Series.ATOMS)).isCloseTo(78, within(2.0)));
  }

  @Test
  void aLiquidIsNoSolidAsItsNoiseComesAndGoes() {
    Scenario shaken =
        Fixtures.liquid(Fixtures.square(96), Map.of(Parameter.MEAN, 0.35))
            .withTimeline(
                new Timeline(
                    List.of(
                        Fixtures.change(5, Parameter.THERMAL_NOISE, 0.01, 0),
                        Fixtures.change(70, Parameter.THERMAL_NOISE, 0, 0))));
    assertThat(measure(shaken, 5, 7, 20, 60, 70, 71, 75, 90, 125))
        .allSatisfy(sample -> assertThat(sample.of(Series.SOLID)).isLessThan(0.01));
  }

  @ParameterizedTest
  @ValueSource(ints = {96, 90, 106})
  void twoLikeRowsThatFaceEachOtherHoldNoDefectWhereverTheBoxBegins(int columns) {
    Snapshot end = MixedRunsTest.endOf(fault("seam", "domain.points=" + columns + ",80"));
    for (int shift : new int[] {0, 3, 8, 41}) {
      Crystal crystal = MixedRunsTest.shifted(end, shift, 2 * shift);
      assertThat(crystal.atoms()).hasSize(11 * 12).allMatch(atom -> atom.excess() == 0);
      assertThat(crystal.dislocations()).isEmpty();
    }
  }

  @Test
  void aStrainedGrainThatFillsItsBoxHasItsArea() {
    assertThat(measure(fault("strained-grain"), 20).get(0).grains())
        .singleElement()
        .satisfies(
            grain ->
                assertThat(grain.area()).isCloseTo(58.1765 * 1.1 * 62.978 * 0.9, within(1e-6)));
  }

  @Test
  void aStretchIsNoGrowthOfTheFront() {
    List<CrystalStats> samples = measure(fault("stretched-front"), 2000, 2020, 2040, 2060);
    assertThat(samples)
        .extracting(sample -> sample.of(Series.ATOMS))
        .containsOnly(samples.get(0).of(Series.ATOMS));
    // The stretch alone carries each front outwards at 0.025.
    assertThat(samples)
        .allSatisfy(
            sample -> assertThat(sample.of(Series.FRONT_SPEED)).isCloseTo(0, within(0.005)));
  }

  @Test
  void theSolidsEdgeAlongAWallIsNoFront() {
    Grid grid = Fixtures.square(64);
    BitSet wall = new BitSet();
    wall.set(0, 16 * 64);
    Outline band =
        Outline.of(grid, cell -> wall.get(cell) ? -1 : 10.5 - Math.abs(cell % 64 - 30), wall);
    assertThat(band.edge()).isCloseTo(2 * 48, withinPercentage(3));
    assertThat(measure(fast("wall-hides-crystal"), 290, 300))
        .allSatisfy(full -> assertThat(full.of(Series.FRONT_SPEED)).isNaN());
  }
}
