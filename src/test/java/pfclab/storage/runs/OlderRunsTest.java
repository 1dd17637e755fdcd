package pfclab.storage.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pfclab.Fixtures;
import pfclab.scenario.Parameter;
import pfclab.scenario.Ramp;
import pfclab.scenario.Scenario;
import pfclab.simulation.HistoryRow;
import pfclab.simulation.Preview;
import pfclab.simulation.Simulation;
import pfclab.simulation.StepReport;
import pfclab.spectral.Field;

/** Saved runs of each format, as they are and with parts missing, moved or added. */
class OlderRunsTest {
  private static final Path SAMPLES = Path.of("src/test/resources/runs");

  @TempDir Path folder;

  private static Source read(Path file) {
    return new SourceReader(Fixtures.BUDGET).read(file, List.of());
  }

  private static List<HistoryRow> rowsOf(Path file) {
    List<HistoryRow> rows = new ArrayList<>();
    read(file).past().orElseThrow().history().forEach(rows::add);
    return rows;
  }

  private Path steeredWith(Consumer<JsonObject> change) throws IOException {
    Path file = Files.copy(SAMPLES.resolve("steered.pfc"), folder.resolve("changed.pfc"));
    Fixtures.rewriteEntry(
        file,
        "run.json",
        text -> {
          JsonObject json = JsonParser.parseString(text).getAsJsonObject();
          change.accept(json);
          return json.toString();
        });
    return file;
  }

  private void assertContinues(Path file, String name, int end) {
    Fixtures.Console console =
        Fixtures.pfclab(
            "run", file, "--set", "stepping.end=" + end, "--out", folder.resolve("out"));
    assertThat(console.err()).doesNotContain("recomputed");
    assertThat(folder.resolve("out/final.npy"))
        .hasSameBinaryContentAs(SAMPLES.resolve(name + "-continued.npy"));
  }

  @ParameterizedTest
  @CsvSource({
    "steered, 120",
    "imported, 20",
    "format-2, 12",
    "walled, 80",
    "loaded, 80",
    "format-3, 12"
  })
  void theyGoOnToTheBitsThatTheirReleaseReached(String name, int end) {
    assertContinues(SAMPLES.resolve(name + ".pfc"), name, end);
  }

  @ParameterizedTest
  @CsvSource({
    "steered, 120",
    "imported, 20",
    "format-2, 12",
    "walled, 80",
    "loaded, 80",
    "format-3, 12"
  })
  void theyReplayToTheFieldsThatTheirReleaseReached(String name, int end) {
    Scenario scenario = read(SAMPLES.resolve(name + ".pfc")).document().scenario().withEnd(end);
    Field stored = Fixtures.field(SAMPLES.resolve(name + "-continued.npy"), scenario.grid());
    assertThat(Fixtures.distance(Fixtures.runToEnd(scenario).field(), stored)).isLessThan(1e-6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"walled", "late-walls"})
  void theFillsOfTheirWallsAreFoundAgain(String name) {
    Source source = read(SAMPLES.resolve(name + ".pfc"));
    Past past = source.past().orElseThrow();
    Simulation replay = new Simulation(source.document().scenario(), row -> {});
    for (Preview preview : past.previews()) {
      double time = preview.moment().time();
      replay.reach(time);
      if (preview.moment().editsApplied() == replay.moment().editsApplied()) {
        assertThat(preview.key().mean())
            .isCloseTo(replay.scheduleAt(time).valueAt(Parameter.MEAN, time), within(1e-4));
      }
    }
    double time = past.state().moment().time();
    replay.reach(time);
    Map<Integer, Double> fills = replay.scheduleAt(time).mean().fills();
    assertThat(fills).isNotEmpty();
    assertThat(past.state().state().schedule().mean().fills())
        .containsOnlyKeys(fills.keySet())
        .allSatisfy((wall, fill) -> assertThat(fill).isCloseTo(fills.get(wall), within(1e-4)));
  }

  @Test
  void aParameterThatTheFileDoesNotKnowHasItsDefault() throws IOException {
    Path file =
        steeredWith(
            json -> json.getAsJsonObject("state").getAsJsonObject("schedule").remove("tau_min"));
    Fixtures.rewriteEntry(file, "scenario.toml", text -> text.replaceFirst("tau_min = 1e-4\n", ""));
    assertThat(read(file).past().orElseThrow().state().state().schedule().ramp(Parameter.TAU_MIN))
        .isEqualTo(Ramp.constant(1e-4));
  }

  @Test
  void aKeyThatIsLeftOutHasTheDefaultOfItsDay() throws IOException {
    Path file =
        steeredWith(json -> json.getAsJsonObject("defaults").addProperty("stepping.safety", 0.7));
    Fixtures.rewriteEntry(file, "scenario.toml", text -> text.replace("safety = 0.9\n", ""));
    assertThat(read(file).document().scenario().settings().get(Parameter.SAFETY)).isEqualTo(0.7);
    assertThat(read(file).document().scenario().settings().has(Parameter.ITERATION_TOLERANCE))
        .isFalse();
  }

  @Test
  void columnsAreReadByNameAndAMissingOneHasItsDefault() throws IOException {
    Path file =
        steeredWith(
            json -> {
              List<JsonElement> columns = json.getAsJsonArray("history_columns").asList();
              Collections.swap(
                  columns,
                  columns.indexOf(new JsonPrimitive("tau_min")),
                  columns.indexOf(new JsonPrimitive("tau_max")));
              columns.set(
                  columns.indexOf(new JsonPrimitive("iterations")),
                  new JsonPrimitive("from_a_later_release"));
              json.getAsJsonObject("state").getAsJsonObject("row").remove("iterations");
            });
    StepReport whole = rowsOf(SAMPLES.resolve("steered.pfc")).get(9).report();
    StepReport changed = rowsOf(file).get(9).report();
    assertThat(whole.iterations()).isPositive();
    assertThat(changed.iterations()).isZero();
    assertThat(List.of(changed.tauMin(), changed.tauMax(), changed.tau()))
        .containsExactly(whole.tauMax(), whole.tauMin(), whole.tau());
    assertContinues(file, "steered", 120);
  }

  @Test
  void aHistoryWithNoTimesIsDamaged() throws IOException {
    Path file =
        steeredWith(
            json -> json.getAsJsonArray("history_columns").set(1, new JsonPrimitive("other")));
    assertThatThrownBy(() -> read(file)).hasMessageContaining("damaged");
  }
}
