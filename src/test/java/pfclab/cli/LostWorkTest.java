package pfclab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import pfclab.Fixtures;
import pfclab.Slow;
import pfclab.scenario.Parameter;
import pfclab.scenario.Scenario;
import pfclab.simulation.Execution;
import pfclab.storage.files.OutputFolder;
import pfclab.storage.files.StagedFile;
import pfclab.storage.runs.Source;
import pfclab.storage.runs.SourceReader;

/** What is left in a folder after a command is stopped, is killed, or fails. */
class LostWorkTest {
  private static final String ENDLESS = "stepping.end=1e8";
  private static final String RECORD = ".pfclab-run.crc32c";

  @TempDir Path out;

  private Fixtures.Console finishedRun(Object... more) {
    return Fixtures.pfclab(
        Stream.concat(
                Stream.of("run", "front-1d", "--set", "stepping.end=6", "--out", out),
                Stream.of(more))
            .toArray());
  }

  private JsonObject summary(String folder) throws IOException {
    return JsonParser.parseString(Files.readString(out.resolve(folder).resolve("summary.json")))
        .getAsJsonObject();
  }

  private void awaitFile(String name, Process process) throws InterruptedException {
    while (process.isAlive() && !Files.exists(out.resolve(name))) {
      Thread.sleep(20);
    }
  }

  /** Starts a process, and sends it Ctrl-C once a file has appeared. Returns what it printed. */
  private String interruptOnceThereIs(String name, ProcessBuilder command) throws Exception {
    Process process = command.redirectErrorStream(true).start();
    awaitFile(name, process);
    process.toHandle().destroy();
    return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  @Slow
  void aStoppedRunKeepsItsOwnResultsAndTheEarlierOnesApart() throws Exception {
    finishedRun("--save-at", "5");
    byte[] earlier = Files.readAllBytes(out.resolve("final.npy"));
    Files.writeString(out.resolve("t7.npy"), "the user's own");
    Files.createDirectory(out.resolve("previous"));

    String printed =
        interruptOnceThereIs(
            "t1.npy",
            Fixtures.launch("run", "front-1d", "--set", ENDLESS, "--save-at", "1", "--out", out));

    assertThat(printed)
        .contains("stopped at", "previous-2")
        .doesNotContain("Exception", "could not");
    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder(
            "history.csv",
            "initial.npy",
            "final.npy",
            "final.png",
            "summary.json",
            "run.pfc",
            "t1.npy",
            "t7.npy",
            "previous",
            "previous-2",
            RECORD);
    assertThat(out.resolve("previous-2/final.npy")).hasBinaryContent(earlier);
    assertThat(out.resolve("previous-2/t5.npy")).exists();
    assertThat(summary("").get("finished").getAsBoolean()).isFalse();
    assertThat(summary("previous-2").get("finished").getAsBoolean()).isTrue();
    assertThat(summary("previous-2").get("time").getAsDouble()).isEqualTo(6);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  @Slow
  void aStoppedRunStillDrawsTheLabelOfAZone() throws Exception {
    String printed =
        interruptOnceThereIs(
            "t1.npy",
            Fixtures.launch(
                "run",
                "critical-nucleus",
                "--set",
                "zone.1.kind=heat",
                "--set",
                ENDLESS,
                "--save-at",
                "1",
                "--out",
                out));
    assertThat(printed).contains("stopped at").doesNotContain("could not");
    assertThat(out.resolve("final.png")).exists();
  }

  @Test
  @Slow
  void aSecondRunIsRefusedUntilTheFirstIsKilledAndThenKnowsItsFiles() throws Exception {
    Process first =
        Fixtures.launch("run", "front-1d", "--set", ENDLESS, "--save-at", "1", "--out", out)
            .start();
    try {
      awaitFile("t1.npy", first);
      Fixtures.Console second = finishedRun();
      assertThat(second.code()).isEqualTo(2);
      assertThat(second.err()).contains("Another pfclab run is writing into");
      assertThat(out.toFile().list()).containsExactlyInAnyOrder("initial.npy", "t1.npy", RECORD);
    } finally {
      first.destroyForcibly().waitFor();
    }
    assertThat(finishedRun().err()).isEmpty();
    assertThat(out.toFile().list()).doesNotContain("t1.npy", "previous", "set-aside");
  }

  @Test
  @Slow
  void aKilledSweepLeavesTheCasesThatHadEnded() throws Exception {
    Process sweep =
        Fixtures.launch("sweep", "front-1d", "--vary", "stepping.end=1,1e8", "--out", out).start();
    try {
      awaitFile("sweep.csv", sweep);
    } finally {
      sweep.destroyForcibly().waitFor();
    }
    assertThat(Files.readAllLines(out.resolve("sweep.csv")))
        .map(row -> row.split(",", -1)[1])
        .containsExactly("status", "ok", "unfinished");
  }

  @Test
  void aFinishedRunReplacesAllOfAnotherButWhatItReads() {
    finishedRun("--save-at", "2,5");
    Fixtures.Console second = finishedRun("--set", "initial.file=" + out.resolve("t2.npy"));
    assertThat(second.code()).isZero();
    assertThat(second.err()).doesNotContain("previous");
    assertThat(out.toFile().list()).contains("t2.npy").doesNotContain("t5.npy", "previous");
  }

  @Test
  void aRunThatIsContinuedInItsOwnFolderOnlyUpdatesIt() throws IOException {
    finishedRun("--save-at", "2,5");
    Fixtures.Console more =
        Fixtures.pfclab(
            "run",
            out.resolve("run.pfc"),
            "--set",
            "stepping.end=9",
            "--save-at",
            "2,8",
            "--out",
            out);
    assertThat(more.err()).isEmpty();
    assertThat(out.toFile().list())
        .contains("t2.npy", "t5.npy", "t8.npy")
        .doesNotContain("previous");
    assertThat(summary("").get("time").getAsDouble()).isEqualTo(9);
  }

  @Test
  void aKilledRunLeavesItsFieldsAndARunThatGoesOnToTheSameBits() throws IOException {
    Source source = Source.of(Fixtures.untitled(Fixtures.seeded(Map.of(Parameter.END, 30.0))));
    OutputFolder folder = new OutputFolder(out, "run", note -> {});
    double[] seconds = {0};
    BatchJob job =
        new BatchJob(
            source,
            new RunOutputs(new TreeSet<>(Set.of(0.01)), new TreeSet<>()),
            folder,
            () -> seconds[0]++);
    Execution killed =
        new Execution(
            1,
            () -> {
              if (seconds[0] > 150) {
                throw new AssertionError("killed");
              }
              return false;
            });
    assertThatThrownBy(
            () -> job.run(killed, Progress.onTerminal(new PrintWriter(new StringWriter()), 0)))
        .hasMessage("killed");
    folder.close();

    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder("initial.npy", "t0.01.npy", "run.pfc", RECORD);
    assertThat(
            new SourceReader(Fixtures.BUDGET)
                .read(out.resolve("run.pfc"), List.of())
                .past()
                .orElseThrow()
                .state()
                .moment()
                .rows())
        .isBetween(100L, 150L);
    assertThat(Fixtures.pfclab("run", out.resolve("run.pfc"), "--out", out).err()).isEmpty();
    Scenario scenario = source.document().scenario();
    assertThat(Fixtures.field(out.resolve("final.npy"), scenario.grid()))
        .isEqualTo(Fixtures.runToEnd(scenario).field());
  }

  @Test
  void aPictureThatFailsTakesNoNumbersWithIt() throws IOException {
    OutputFolder folder = new OutputFolder(out, "run", note -> {});
    folder.write("final.png", StagedFile.Content.utf8("of an earlier time"));
    folder.write("history.csv", StagedFile.Content.utf8("numbers"));
    folder.writePicture(
        "final.png",
        output -> {
          throw new OutOfMemoryError();
        });
    folder.close();
    assertThat(out.toFile().list()).containsExactlyInAnyOrder("history.csv", RECORD);
    assertThat(folder.problems())
        .singleElement()
        .asString()
        .contains("final.png", "not enough memory");
  }

  @Test
  @Slow
  void theLargestSweepFitsASmallHeap() throws Exception {
    ProcessBuilder sweep =
        Fixtures.launch(
            "sweep",
            "stripes",
            "--set",
            "domain.size=4,4",
            "--set",
            "domain.points=4,4",
            "--set",
            "stepping.end=0.001",
            "--vary",
            "initial.mean=0:0.4:20",
            "--vary",
            "model.epsilon=0.1:0.4:20",
            "--out",
            out);
    sweep.environment().put("JAVA_TOOL_OPTIONS", "-Xmx256m");
    Process process = sweep.redirectErrorStream(true).start();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(printed).isZero();
    assertThat(Files.readAllLines(out.resolve("sweep.csv"))).hasSize(401);
    assertThat(ImageIO.read(out.resolve("sweep.png").toFile()).getWidth()).isGreaterThan(2000);
  }

  /**
   * Linux replaces an open file, so a folder that appears meanwhile stands in for Windows' lock.
   */
  @Test
  void aResultThatCannotReplaceItsFileIsKeptBesideIt() throws IOException {
    Path target = out.resolve("talk.mp4");
    Files.writeString(out.resolve("talk-2.mp4"), "another");
    assertThatThrownBy(
            () ->
                StagedFile.replace(
                    target,
                    output -> {
                      output.write('m');
                      Files.createDirectories(target.resolve("held"));
                    }))
        .hasMessageContainingAll("talk.mp4", "another program has it open", "talk-3.mp4");
    assertThat(out.resolve("talk-3.mp4")).hasContent("m");
    assertThat(out.resolve("talk-2.mp4")).hasContent("another");
  }
}
