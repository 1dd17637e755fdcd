package pfclab.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pfclab.Fixtures;
import pfclab.scenario.Change;
import pfclab.scenario.Edit;
import pfclab.scenario.Parameter;
import pfclab.scenario.Scenario;
import pfclab.scenario.Timeline;
import pfclab.storage.ScenarioReader;
import pfclab.storage.ScenarioWriter;

/** Every mean that the user gives or reads is (mass − fill)/volume. */
class MeanWithWallsTest {
  private static final Path WALL_MEAN = Path.of("src/test/resources/faults/wall-mean.toml");

  @TempDir Path folder;

  private static Snapshot at(double time, Scenario scenario) {
    Simulation run = new Simulation(scenario, row -> {});
    run.reach(time);
    Snapshot snapshot = new Snapshot(scenario.grid());
    snapshot.capture(run, time);
    return snapshot;
  }

  private static double massOverVolume(Snapshot snapshot) {
    return Arrays.stream(snapshot.values()).average().orElseThrow();
  }

  private static Scenario withLongSteps(String... overrides) {
    return Fixtures.fault(
        "wall-mean",
        Stream.concat(Stream.of("stepping.tau=0.5"), Stream.of(overrides)).toArray(String[]::new));
  }

  private Scenario read(String text, String... overrides) throws IOException {
    Path file = Files.writeString(folder.resolve("scenario.toml"), text);
    return new ScenarioReader(Fixtures.BUDGET).read(file, List.of(overrides)).document().scenario();
  }

  @Test
  void aChangeMovesTheLiquidToTheMeanThatItNames() {
    Scenario scenario = withLongSteps();
    Snapshot start = at(0, scenario);
    Snapshot end = at(60, scenario);
    assertThat(List.of(start.mean(), end.mean())).containsExactly(-0.3, -0.28);
    assertThat(massOverVolume(end) - massOverVolume(start)).isCloseTo(0.02, within(1e-12));
    // The liquid lies in layers, so its density is taken over four of them.
    assertThat(
            IntStream.range(56, 81).mapToDouble(x -> end.valueAt(x, 24, 0)).average().orElseThrow())
        .isCloseTo(-0.28, within(0.01));
  }

  @Test
  void restartDoesNotAddTheWallsAgain() {
    Scenario wall = withLongSteps();
    Scenario steered =
        wall.withTimeline(
            wall.timeline()
                .with(List.of(new Change(1, Edit.Origin.HAND, Parameter.MEAN, -0.33, 0))));
    Snapshot restarted = at(0, steered.afresh().afresh());
    assertThat(restarted.mean()).isEqualTo(-0.33);
    assertThat(restarted.valueAt(68, 24, 0)).isCloseTo(-0.33, within(1e-9));
  }

  @Test
  void theFillOfAWallThatIsTakenAwayCountsAgain() {
    Snapshot after = at(20, withLongSteps("zone.1.until=10"));
    assertThat(after.mean()).isCloseTo(massOverVolume(after), within(1e-12)).isLessThan(-0.38);
  }

  @ParameterizedTest
  @ValueSource(strings = {"zone.1.at=35", "zone.1.until=35", "zone.1.at=40", "zone.1.at=30"})
  void aRampReachesItsMeanWhateverWallsComeOrGoOnTheWay(String wall) {
    Snapshot end = at(45, withLongSteps("change.1.over=10", wall));
    assertThat(end.mean()).isCloseTo(-0.28, within(1e-12));
    assertThat(massOverVolume(end)).isCloseTo(end.boxMean(), within(1e-12));
    assertThat(end.boxMean() < -0.35).isEqualTo(!end.zones().isEmpty());
  }

  @Test
  void theBoxMeanCountsTheWalls() {
    Scenario scenario = withLongSteps("change.1.box_mean=-0.4", "change.1.over=10", "zone.1.at=35");
    assertThat(massOverVolume(at(45, scenario))).isCloseTo(-0.4, within(1e-12));
  }

  @Test
  void aRestartKeepsABoxMeanThatAnOlderReleaseRecordedByHand() {
    Scenario old = withLongSteps("change.1.box_mean=-0.4");
    Scenario byHand =
        old.withTimeline(
            new Timeline(
                old.timeline().edits().stream()
                    .map(edit -> edit.withOrigin(Edit.Origin.HAND))
                    .toList()));
    assertThat(massOverVolume(at(0, byHand.afresh()))).isCloseTo(-0.4, within(1e-12));
  }

  @Test
  void formatOneMeantTheBoxAndAnOverrideMeansWhatItSaysToday() throws IOException {
    String old = "format = 1\n" + Files.readString(WALL_MEAN);
    Scenario migrated = read(old, "stepping.tau=0.5");
    assertThat(massOverVolume(at(31, migrated))).isCloseTo(-0.28, within(1e-12));
    assertThat(read(ScenarioWriter.toText(Fixtures.untitled(migrated), ""))).isEqualTo(migrated);
    assertThat(read(old, "stepping.tau=0.5", "change.1.mean=-0.28", "stepping.iteration_fit=1"))
        .isEqualTo(withLongSteps());
  }

  @Test
  void twoMeansInOneChangeAreRefused() throws IOException {
    String both = Files.readString(WALL_MEAN).replace("at = 30,", "at = 30, box_mean = -0.3,");
    assertThatThrownBy(() -> read(both)).hasMessageContainingAll("box_mean", "together with mean");
  }

  @Test
  void aSavedRunKeepsItsFills() throws IOException {
    Path first = folder.resolve("first");
    Fixtures.pfclab(
        "run", WALL_MEAN, "--set", "stepping.tau=0.5", "--set", "stepping.end=10", "--out", first);
    Path second = folder.resolve("second");
    Fixtures.Console console =
        Fixtures.pfclab(
            "run", first.resolve("run.pfc"), "--set", "stepping.end=60", "--out", second);
    assertThat(console.err()).doesNotContain("recomputed");
    Scenario whole = withLongSteps();
    assertThat(Fixtures.field(second.resolve("final.npy"), whole.grid()))
        .isEqualTo(Fixtures.runToEnd(whole).field());
  }

  @Test
  void aPatchKeepsItsOwnDensityUnlessItIsOfFormatOne() throws IOException {
    String text =
        """
        domain = { size = [64], points = [64] }
        model = { epsilon = 0.25 }
        initial = { mean = 0.3 }
        patch = [{ kind = "liquid", size = 40, density = 0.5 }]
        """;
    assertThat(Fixtures.start(read(text)).get(32)).isCloseTo(0.5, within(1e-8));
    assertThat(Fixtures.start(read("format = 1\n" + text)).mean()).isCloseTo(0.3, within(1e-12));

    String saved = ScenarioWriter.toText(Fixtures.untitled(read(text, "patch.1.density=")), "");
    assertThat(Fixtures.start(read(saved, "patch.1.density=0.5")).get(32))
        .isCloseTo(0.5, within(1e-8));
  }
}
