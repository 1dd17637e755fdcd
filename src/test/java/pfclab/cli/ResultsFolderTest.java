package pfclab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pfclab.Fixtures;
import pfclab.storage.files.OutputFolder;

/** What {@code run} and {@code sweep} do with the files that a folder already holds. */
class ResultsFolderTest {
  @TempDir Path out;
  @TempDir Path other;

  private static Fixtures.Console run(Object source, double end, Path folder, Object... more) {
    Fixtures.Console console =
        Fixtures.pfclab(
            Stream.concat(
                    Stream.of("run", source, "--set", "stepping.end=" + end, "--out", folder),
                    Stream.of(more))
                .toArray());
    assertThat(console.code()).as(console.err()).isZero();
    return console;
  }

  @Test
  void anotherCodesFieldsOutliveEveryRun() throws IOException {
    run("front-1d", 2, other, "--save-at", 1);
    Files.copy(other.resolve("final.npy"), out.resolve("initial.npy"));
    Files.copy(other.resolve("t1.npy"), out.resolve("t100.npy"));
    assertThat(run("front-1d", 6, out).err())
        .contains("initial.npy is now in", "set-aside", "t100.npy");
    assertThat(run("front-1d", 6, out).err()).doesNotContain("set-aside");
    assertThat(out.resolve("t100.npy")).hasSameBinaryContentAs(other.resolve("t1.npy"));
    assertThat(out.resolve("set-aside/initial.npy"))
        .hasSameBinaryContentAs(other.resolve("final.npy"));
  }

  @Test
  void aRunFromBeforeThereWereRecordsGoesOnAndLosesNothing() throws IOException {
    run("front-1d", 6, out, "--save-at", 2, "--measure-every", 3);
    Files.delete(out.resolve(".pfclab-run.crc32c"));
    byte[] earlier = Files.readAllBytes(out.resolve("run.pfc"));
    assertThat(run(out.resolve("run.pfc"), 9, out, "--save-at", "2,8").err())
        .doesNotContain("recomputed");
    assertThat(out.resolve("set-aside/run.pfc")).hasBinaryContent(earlier);
    assertThat(out.resolve("set-aside").toFile().list()).hasSize(8);
    assertThat(out.toFile().list()).contains("t2.npy", "t8.npy").doesNotContain("measurements.csv");
  }

  @Test
  void theResultsOfAnotherRevisionAreKeptWhenItsRunIsComputedAgain() throws IOException {
    run("front-1d", 6, out, "--save-at", 2);
    Files.copy(out.resolve("run.pfc"), other.resolve("run.pfc"));
    Fixtures.rewriteEntry(
        other.resolve("run.pfc"),
        "run.json",
        text -> text.replaceFirst("(\"\\w*[rR]evision\": *)\\d+", "$11"));
    try (OutputFolder folder = new OutputFolder(out, "run", note -> {})) {
      folder.write("run.pfc", output -> Files.copy(other.resolve("run.pfc"), output));
    }
    assertThat(run(out.resolve("run.pfc"), 9, out, "--measure-every", 3).err())
        .contains("cannot repeat");
    assertThat(out.resolve("set-aside").toFile().list()).contains("run.pfc", "t2.npy", "final.npy");
  }

  @Test
  void tablesThatAContinuedRunOutgrowsAreSetAside() throws IOException {
    run("front-1d", 6, out, "--measure-every", 3);
    assertThat(run(out.resolve("run.pfc"), 6, out).err()).isEmpty();
    assertThat(run(out.resolve("run.pfc"), 9, out).err())
        .contains("measurements.csv and grains.csv", "--measure-every");
    assertThat(out.toFile().list()).doesNotContain("measurements.csv", "grains.csv");
    assertThat(Fixtures.csv(out.resolve("set-aside/measurements.csv"))).hasSize(3);
  }

  @Test
  void aContinuedRunThatMeasuresAgainLeavesTheFilesOfAnUnbrokenOne() throws IOException {
    run("front-1d", 12, other, "--measure-every", 3, "--save-at", "2,5,8");
    run("front-1d", 6, out, "--measure-every", 3, "--save-at", "2,5");
    run(out.resolve("run.pfc"), 12, out, "--measure-every", 3, "--save-at", "2,8");
    assertThat(out.toFile().list()).containsExactlyInAnyOrder(other.toFile().list());
    for (String name :
        List.of("measurements.csv", "history.csv", "final.npy", "t2.npy", "t5.npy", "t8.npy")) {
      assertThat(out.resolve(name)).hasSameBinaryContentAs(other.resolve(name));
    }
  }

  @Test
  void aFileThatOnlyHasTheNameOfASavedFieldIsNotTakenForIt() throws IOException {
    run("front-1d", 9, other, "--save-at", 2);
    run("front-1d", 6, out);
    Files.writeString(out.resolve("t2.npy"), "another code's");
    run(out.resolve("run.pfc"), 9, out, "--save-at", 2);
    assertThat(out.resolve("t2.npy")).hasSameBinaryContentAs(other.resolve("t2.npy"));
    assertThat(out.resolve("set-aside/t2.npy")).hasContent("another code's");
  }

  @Test
  void aShorterRunMayNotReplaceTheSavedRunThatItReads() {
    run("front-1d", 6, out);
    assertThat(
            Fixtures.pfclab("run", out.resolve("run.pfc"), "--set", "stepping.end=1", "--out", out)
                .err())
        .contains("which this run reads");
  }

  @Test
  void aSweepLeavesARunsFilesAndTheUsersAlone() throws IOException {
    run("front-1d", 1, out);
    Files.writeString(out.resolve("sweep.csv"), "my table");
    Files.writeString(out.resolve("plot.png"), "my plot");
    Fixtures.Console console =
        Fixtures.pfclab("sweep", "front-1d", "--vary", "stepping.end=0,1", "--out", out);
    assertThat(console.err()).contains("sweep.csv is now in", "plot.png");
    assertThat(out.resolve("set-aside/sweep.csv")).hasContent("my table");
    assertThat(out.resolve("plot.png")).hasContent("my plot");
    assertThat(out.resolve("final.npy")).exists();
  }
}
