package pfclab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static pfclab.Fixtures.pfclab;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pfclab.Fixtures;
import pfclab.spectral.Grid;
import pfclab.storage.Presets;
import pfclab.storage.ScenarioReader;

class RunCommandTest {
  private static final Path REFERENCE = Path.of("src/test/resources/reference");

  @TempDir Path out;

  private static Grid gridOf(Path scenario) {
    return new ScenarioReader(Fixtures.BUDGET)
        .read(scenario, List.of())
        .document()
        .scenario()
        .grid();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bdf2-1d",
        "bdf2-uniform",
        "bdf2-adaptive",
        "bdf2-3d",
        "cn-uniform",
        "cncs-uniform",
        "square-adaptive",
        "square-penalty-cn",
        "twelvefold-penalty",
        "fcc-3d",
        "cubic-3d"
      })
  void reproducesAnIndependentSolver(String name) throws IOException {
    Path reference = REFERENCE.resolve(name);
    assertThat(pfclab("run", reference.resolve("scenario.toml"), "--out", out).code()).isZero();
    Grid grid = gridOf(reference.resolve("scenario.toml"));
    assertThat(
            Fixtures.distance(
                Fixtures.field(out.resolve("final.npy"), grid),
                Fixtures.field(reference.resolve("final.npy"), grid)))
        .isLessThan(1e-9);
    assertThat(out.resolve("initial.npy")).hasSameBinaryContentAs(reference.resolve("initial.npy"));
    List<double[]> expected = Fixtures.csv(reference.resolve("history.csv"));
    List<double[]> actual = Fixtures.csv(out.resolve("history.csv"));
    assertThat(actual).hasSameSizeAs(expected);
    for (int row = 0; row < expected.size(); row++) {
      for (int column = 0; column < 6; column++) {
        assertThat(actual.get(row)[column]).isCloseTo(expected.get(row)[column], within(1e-9));
      }
    }
  }

  @Test
  void writesEveryOutputAndWatchingChangesNothing() throws IOException {
    Path scenario = REFERENCE.resolve("bdf2-adaptive/scenario.toml");
    assertThat(
            pfclab(
                    "run",
                    scenario,
                    "--out",
                    out.resolve("a"),
                    "--set",
                    "change.1.at=10",
                    "--set",
                    "change.1.mean=0.3")
                .code())
        .isZero();
    assertThat(
            pfclab(
                    "run",
                    scenario,
                    "--out",
                    out.resolve("b"),
                    "--set",
                    "change.1.at=10",
                    "--set",
                    "change.1.mean=0.3",
                    "--save-at",
                    "30,0.5,1e1,29.99")
                .code())
        .isZero();
    Path results = out.resolve("b");
    assertThat(results.resolve("history.csv")).hasSameBinaryContentAs(out.resolve("a/history.csv"));
    assertThat(results.resolve("t30.npy")).hasSameBinaryContentAs(out.resolve("a/final.npy"));
    assertThat(results.resolve("t0.5.npy")).exists();
    assertThat(Fixtures.field(results.resolve("t10.npy"), gridOf(scenario)).mean())
        .isCloseTo(0.3, within(1e-14));
    assertThat(Files.readAllLines(results.resolve("history.csv")).get(0))
        .isEqualTo(
            "step,t,tau,energy,modified_energy,mass,mass_added,epsilon,ratio,change,iterations,rejections,guaranteed,error");
    List<double[]> rows = Fixtures.csv(results.resolve("history.csv"));
    JsonObject summary =
        JsonParser.parseString(Files.readString(results.resolve("summary.json"))).getAsJsonObject();
    assertThat(summary.get("steps").getAsInt()).isEqualTo(rows.size() - 2);
    assertThat(summary.get("iterations").getAsDouble())
        .isEqualTo(rows.stream().mapToDouble(row -> row[10]).sum());
    // Two for each iteration, and one each for the start and the jump.
    assertThat(summary.get("transforms").getAsLong())
        .isEqualTo(2 * summary.get("iterations").getAsLong() + 2);
    BufferedImage picture = ImageIO.read(results.resolve("final.png").toFile());
    assertThat((double) picture.getWidth() / picture.getHeight())
        .isCloseTo(44.0 / 38, within(0.002));
  }

  @Test
  void listsThePresetsNameFirst() {
    assertThat(
            pfclab("presets")
                .out()
                .lines()
                .map(line -> line.substring(0, line.indexOf(' ')))
                .toList())
        .isEqualTo(Presets.NAMES);
    assertThat(pfclab("run", "--help").out()).contains("--save-at");
  }

  @Test
  void anEndOfZeroAndACoarseGridRunWithAWarning() throws IOException {
    Fixtures.Console console =
        pfclab(
            "run",
            "three-grains",
            "--out",
            out,
            "--set",
            "stepping.end=0",
            "--set",
            "domain.points=[64,64]");
    assertThat(console.code()).isZero();
    assertThat(console.err()).contains("too coarse", "1.81 points");
    assertThat(Fixtures.csv(out.resolve("history.csv"))).hasSize(1);
    assertThat(out.resolve("final.npy")).hasSameBinaryContentAs(out.resolve("initial.npy"));
  }

  @Test
  void badInputExitsTwoBeforeAnythingIsWritten() throws IOException {
    Path results = out.resolve("results");
    Path file = Files.writeString(out.resolve("file"), "kept");
    Path field = Files.copy(REFERENCE.resolve("bdf2-1d/initial.npy"), out.resolve("initial.npy"));
    Path scenario =
        Files.copy(REFERENCE.resolve("bdf2-1d/scenario.toml"), out.resolve("scenario.toml"));
    Map<String, Fixtures.Console> outcomes =
        Map.of(
            "Did you mean three-grains?", pfclab("run", "three-grain", "--out", results),
            "--save-at 2000 must be a time from 0",
                pfclab("run", "three-grains", "--out", results, "--save-at", "2000"),
            "has shape (96,), but domain.points = [256, 256]",
                pfclab("run", "three-grains", "--out", results, "--set", "initial.file=" + field),
            "cannot be written", pfclab("run", "three-grains", "--out", file.resolve("below")),
            "which this run reads", pfclab("run", scenario, "--out", out),
            "--out", pfclab("run", "three-grains"));
    outcomes.forEach(
        (message, console) -> {
          assertThat(console.code()).isEqualTo(2);
          assertThat(console.err()).contains(message);
          assertThat(console.err().lines()).hasSizeLessThanOrEqualTo(2);
        });
    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder("file", "initial.npy", "scenario.toml");
  }

  @Test
  void aRunThatCannotGoOnExitsOneAndKeepsItsLastGoodState() {
    Fixtures.Console console =
        pfclab(
            "run",
            REFERENCE.resolve("bdf2-adaptive/scenario.toml"),
            "--out",
            out,
            "--set",
            "model.epsilon=1",
            "--set",
            "stepping.tau=1e4",
            "--set",
            "stepping.end=1e5",
            "--set",
            "stepping.iteration_tolerance=1e-15");
    assertThat(console.code()).isEqualTo(1);
    assertThat(console.err()).contains("did not converge", "last good state");
    assertThat(out.resolve("final.npy")).exists();
  }

  @Test
  void progressShowsTheTimeLeft() {
    StringWriter terminal = new StringWriter();
    double[] seconds = {0};
    try (Progress progress = new Progress(new PrintWriter(terminal), 0, () -> seconds[0])) {
      seconds[0] = 0.9;
      progress.showTime(9, 1000);
      assertThat(terminal.toString()).as("a short command shows no bar").isEmpty();
      seconds[0] = 10;
      progress.showTime(100, 1000);
    }
    assertThat(terminal.toString()).contains("10%", "t = 100 of 1000", "0:01:30 left");
    assertThat(terminal.toString()).as("the bar is erased").endsWith(" ".repeat(72) + "\r");
  }
}
