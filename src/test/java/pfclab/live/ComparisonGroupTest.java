package pfclab.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pfclab.Fixtures;
import pfclab.scenario.Edit;
import pfclab.scenario.InvalidValueException;
import pfclab.scenario.Parameter;
import pfclab.scenario.Patch;
import pfclab.scenario.Scenario;
import pfclab.scenario.SchemeName;
import pfclab.scenario.Variant;
import pfclab.simulation.Execution;
import pfclab.simulation.Simulation;
import pfclab.simulation.Snapshot;
import pfclab.storage.files.StagedFile;
import pfclab.storage.runs.RunWriter;
import pfclab.storage.runs.Source;
import pfclab.storage.runs.SourceReader;

class ComparisonGroupTest {
  private static final List<Variant> VARIANTS =
      List.of(
          new Variant(
              Optional.of(SchemeName.CN), OptionalLong.empty(), false, Map.of(Parameter.TAU, 0.07)),
          new Variant(
              Optional.empty(),
              OptionalLong.of(9),
              false,
              Map.of(Parameter.EPSILON, 0.3, Parameter.TAU_MIN, 0.01)));

  private static LiveRun open() {
    return new LiveRun(
        Source.of(
            Fixtures.untitled(Fixtures.seeded(Map.of(Parameter.NOISE, 0.01)))
                .withVariants(VARIANTS)),
        Fixtures.BUDGET,
        Execution.DEFAULT);
  }

  @Test
  void comparedRunsStayThoseOfTheirScenariosThroughEditsRewindsAndUndo() {
    Random random = new Random(3);
    LiveRun live = open();
    for (int action = 0; action < 60; action++) {
      double now = live.playhead().shown();
      switch (random.nextInt(6)) {
        case 0 ->
            live.place(
                Fixtures.disk(1, 0, Patch.Kind.NOISE, 8, 8, 6).withOrigin(Edit.Origin.HAND), now);
        case 1 ->
            live.steer(
                new Steering(
                    Map.of(Parameter.MEAN, 0.2 + 0.1 * random.nextDouble()),
                    now,
                    OptionalLong.empty()),
                0);
        case 2 -> live.seek(now * random.nextDouble());
        case 3 -> live.undo();
        default -> live.advance(now + 2 * random.nextDouble(), 1, () -> false);
      }
      while (live.group().seeking().isPresent()) {
        live.group().catchUp(() -> false);
      }
      Snapshot shown = new Snapshot(live.scenario().grid());
      live.group().capture(shown);
      List<Scenario> runs = live.document().runs();
      for (int run = 0; run < runs.size(); run++) {
        Simulation replay = new Simulation(runs.get(run), row -> {});
        replay.reach(shown.time());
        Snapshot expected = new Snapshot(shown.grid());
        expected.capture(replay, shown.time());
        assertThat(shown.runs().get(run).valueAt(9, 11, 0)).isEqualTo(expected.valueAt(9, 11, 0));
        assertThat(shown.runs().get(run).cost()).isEqualTo(expected.cost());
      }
    }
  }

  @Test
  void anEditThatOneRunCannotTakeIsRefusedForAll() {
    LiveRun live = open();
    Scenario before = live.scenario();
    assertThatThrownBy(
            () ->
                live.steer(
                    new Steering(Map.of(Parameter.TAU_MAX, 0.005), 0, OptionalLong.empty()), 0))
        .isInstanceOf(InvalidValueException.class);
    assertThat(live.scenario()).isEqualTo(before);
  }

  @Test
  void aComparisonIsSavedWithItsRunAndNamedByWhatDiffers(@TempDir Path folder) throws IOException {
    Source run = open().toSource();
    StagedFile.replace(
        folder.resolve("a.pfc"),
        output -> RunWriter.write(run.document(), run.past().orElseThrow(), output));
    assertThat(
            new SourceReader(Fixtures.BUDGET)
                .read(folder.resolve("a.pfc"), List.of())
                .document()
                .variants())
        .isEqualTo(VARIANTS);
    assertThat(Fixtures.preset("three-schemes").runNames(0)).containsExactly("BDF2", "CNCS", "CN");
    assertThat(Variant.namesOf(Fixtures.preset("adaptive-and-uniform").runs(), 0))
        .containsExactly("adaptive", "τ = 0.05");
  }
}
