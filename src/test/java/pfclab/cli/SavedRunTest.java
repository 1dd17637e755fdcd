package pfclab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pfclab.Fixtures.pfclab;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.testfx.util.WaitForAsyncUtils;
import pfclab.Fixtures;
import pfclab.Slow;
import pfclab.document.ViewSettings;
import pfclab.scenario.Edit;
import pfclab.scenario.Scenario;
import pfclab.storage.files.StagedFile;
import pfclab.storage.runs.Source;
import pfclab.storage.runs.SourceReader;

class SavedRunTest {
  private static final Path SCENARIO =
      Path.of("src/test/resources/reference/bdf2-adaptive/scenario.toml");
  private static final Path SAMPLES = Path.of("src/test/resources/runs");

  @TempDir Path out;

  private Path savedAt(double end) {
    assertThat(
            pfclab("run", SCENARIO, "--set", "stepping.end=" + end, "--out", out.resolve("first"))
                .code())
        .isZero();
    return out.resolve("first/run.pfc");
  }

  private void assertSameResults(String one, String other) {
    for (String name : List.of("initial.npy", "final.npy", "history.csv")) {
      assertThat(out.resolve(one).resolve(name))
          .hasSameBinaryContentAs(out.resolve(other).resolve(name));
    }
  }

  private long transformsOf(String folder) throws IOException {
    return JsonParser.parseString(Files.readString(out.resolve(folder).resolve("summary.json")))
        .getAsJsonObject()
        .get("transforms")
        .getAsLong();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-5, 0.37, 17.3, 29.999, 30})
  void aContinuedRunEndsWithTheBitsOfAnUnbrokenOne(double stop) throws IOException {
    pfclab("run", SCENARIO, "--out", out.resolve("unbroken"));
    Fixtures.Console console =
        pfclab(
            "run",
            savedAt(stop),
            "--set",
            "stepping.end=30",
            "--set",
            "view.colormap=magma",
            "--out",
            out.resolve("continued"));
    assertThat(console.err()).isEmpty();
    assertSameResults("continued", "unbroken");
    assertThat(transformsOf("continued"))
        .isLessThanOrEqualTo(transformsOf("unbroken") / (stop > 29 ? 10 : 1));
  }

  @Test
  void anyOtherKeyRecomputesWithANote() {
    pfclab(
        "run",
        SCENARIO,
        "--set",
        "model.epsilon=0.2",
        "--set",
        "stepping.end=5",
        "--out",
        out.resolve("fresh"));
    assertThat(
            pfclab("run", savedAt(5), "--set", "model.epsilon=0.2", "--out", out.resolve("changed"))
                .err())
        .contains("recomputed from t = 0");
    assertSameResults("changed", "fresh");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  @Slow
  void anInterruptedCommandLeavesARunThatContinues() throws Exception {
    Path stopped = out.resolve("stopped");
    Process process =
        Fixtures.launch(
                "run", SCENARIO, "--set", "stepping.end=1e9", "--save-at", "5", "--out", stopped)
            .redirectErrorStream(true)
            .redirectOutput(out.resolve("log").toFile())
            .start();
    try {
      // The first field and the one at t = 5 are then waiting under temporary names.
      WaitForAsyncUtils.waitFor(
          60,
          TimeUnit.SECONDS,
          () ->
              Files.isDirectory(stopped)
                  && Stream.of(stopped.toFile().listFiles())
                          .filter(file -> file.length() > 0)
                          .count()
                      >= 2);
      // The JVM treats this signal as it treats Ctrl-C, which a background job would ignore.
      process.destroy();
      assertThat(process.waitFor(60, TimeUnit.SECONDS)).isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(out.resolve("log"))
        .content(StandardCharsets.UTF_8)
        .contains("stopped at t =", "run.pfc");
    List<double[]> rows = Fixtures.csv(stopped.resolve("history.csv"));
    String end = "stepping.end=" + (rows.get(rows.size() - 1)[1] + 10);
    assertThat(pfclab("run", stopped.resolve("run.pfc"), "--set", end, "--out", stopped).err())
        .isEmpty();
    pfclab("run", SCENARIO, "--set", end, "--out", out.resolve("unbroken"));
    assertSameResults("stopped", "unbroken");
  }

  @Test
  @Slow
  void aDamagedFileIsRefusedByNameOrIsUnharmed() throws IOException {
    byte[] whole = Files.readAllBytes(savedAt(2));
    Path file = out.resolve("damaged.pfc");
    Random random = new Random(5);
    for (int trial = 0; trial < 150; trial++) {
      int place =
          trial < 60
              ? trial / 2 * 3
              : trial < 110 ? random.nextInt(whole.length) : whole.length - 1 - random.nextInt(700);
      byte[] bytes = trial % 2 == 0 ? Arrays.copyOf(whole, place) : whole.clone();
      if (trial % 2 == 1) {
        bytes[place] ^= (byte) (1 << random.nextInt(8));
      }
      Fixtures.Console console =
          pfclab("run", Files.write(file, bytes), "--out", out.resolve("again"));
      if (trial % 2 == 1 && console.code() == 0) {
        // A zip file has dates and spare fields that no checksum covers.
        assertSameResults("again", "first");
      } else {
        assertThat(console.err())
            .as("trial %d", trial)
            .contains("damaged.pfc", "cut short or damaged");
        assertThat(console.code()).isEqualTo(2);
      }
    }
  }

  @Test
  void aNewerFileIsRefusedByName() throws IOException {
    Path file = savedAt(1);
    Fixtures.rewriteEntry(file, "run.json", text -> "{\"format\": 4, \"state\": \"elsewhere\"}");
    Fixtures.Console console = pfclab("run", file, "--out", out);
    assertThat(console.code()).isEqualTo(2);
    assertThat(console.err()).contains("run.pfc", "format 4", "newer");
  }

  @Test
  void aSaveThatFailsLeavesTheEarlierFileWhole() throws IOException {
    Path file = Files.writeString(out.resolve("run.pfc"), "earlier");
    assertThatThrownBy(
            () ->
                StagedFile.replace(
                    file,
                    output -> {
                      output.write(new byte[1 << 20]);
                      assertThat(file).hasContent("earlier");
                      throw new IOException("No space left on device");
                    }))
        .hasMessageContaining("No space");
    assertThat(file).hasContent("earlier");
    assertThat(out.toFile().list()).containsExactly("run.pfc");
  }

  /** The samples were written by released versions. Never write them again. */
  @ParameterizedTest
  @ValueSource(strings = "format-1")
  void aSampleOfEachFormatOpensWholeAndContinues(String name) throws IOException {
    Path sample = SAMPLES.resolve(name + ".pfc");
    Source source = new SourceReader(Fixtures.BUDGET).read(sample, List.of());
    Scenario scenario = source.document().scenario();
    assertThat(source.document().title()).isEqualTo("A sample, with ε steered");
    assertThat(source.document().view().palette()).isEqualTo(ViewSettings.Palette.MAGMA);
    assertThat(scenario.startField()).isPresent();
    assertThat(scenario.timeline().edits()).map(Edit::at).containsExactly(0.0, 1.0, 2.0, 7.0);
    assertThat(source.past().orElseThrow().previews()).isNotEmpty();
    for (List<String> flags : List.of(List.<String>of(), List.of("--replay"))) {
      assertThat(
              pfclab(
                      Stream.concat(
                              Stream.of("run", sample, "--set", "stepping.end=10", "--out", out),
                              flags.stream())
                          .toArray())
                  .code())
          .isZero();
      assertThat(
              Fixtures.distance(
                  Fixtures.field(out.resolve("final.npy"), scenario.grid()),
                  Fixtures.field(SAMPLES.resolve(name + "-at-10.npy"), scenario.grid())))
          .isLessThanOrEqualTo(source.past().orElseThrow().isOfAnotherRevision() ? 1e-6 : 0);
    }
  }
}
