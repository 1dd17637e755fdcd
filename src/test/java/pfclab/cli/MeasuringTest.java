package pfclab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pfclab.Fixtures;

class MeasuringTest {
  @TempDir Path folder;

  private Fixtures.Console run(Path out, Object... more) {
    return Fixtures.pfclab(
        Stream.concat(
                Stream.of("run", "critical-nucleus", "--set", "stepping.end=10", "--out", out),
                Stream.of(more))
            .toArray());
  }

  @Test
  void measuringKeepsTheBitsAndWritesARowForEachTime() throws IOException {
    run(folder.resolve("plain"));
    assertThat(run(folder, "--measure-every", "2,5").code()).isZero();
    assertThat(folder.resolve("final.npy"))
        .hasSameBinaryContentAs(folder.resolve("plain/final.npy"));
    assertThat(Files.readAllLines(folder.resolve("measurements.csv")).get(0))
        .isEqualTo(
            "t,epsilon,mean,atoms,solid_fraction,grains,dislocations,energy_over_liquid,front_speed,misorientation,boundary_energy,stress_xx,stress_yy,stress_xy,stretch_x,stretch_y,shear"
                + ",atoms_triangular,atoms_square,atoms_twelvefold,atoms_bcc,atoms_fcc,atoms_hcp,atoms_cubic,atoms_other,mean_grain_area");
    assertThat(Fixtures.csv(folder.resolve("measurements.csv")))
        .map(row -> row[0])
        .containsExactly(0.0, 2.5, 5.0, 7.5, 10.0);
    assertThat(folder.resolve("grains.csv"))
        .content(StandardCharsets.UTF_8)
        .startsWith("t,grain,area,angle,x,y,z,structure,tilt,spin\n");
  }

  @Test
  void grainsHaveTheSameNumbersHoweverOftenTheyAreMeasured(@TempDir Path other) throws IOException {
    // The small seed comes first, so it is grain 1, though it ends as the smaller one.
    Path scenario =
        Files.writeString(
            other.resolve("two.toml"),
            """
            domain = { size = [160, 80], points = [128, 64] }
            model = { epsilon = 0.25 }
            initial = { mean = 0.3 }
            stepping = { end = 40, tau = 0.5 }
            patch = [
              { center = [30, 40], size = 52, at = 4 },
              { center = [115, 40], size = 66, at = 20, angle = 20 },
            ]
            """);
    for (int interval : new int[] {5, 40}) {
      Fixtures.pfclab("run", scenario, "--measure-every", interval, "--out", folder);
      assertThat(Fixtures.csv(folder.resolve("grains.csv")))
          .filteredOn(row -> row[0] == 40)
          .map(row -> row[1] + (row[4] < 80 ? " left" : " right"))
          .containsExactly("1.0 left", "2.0 right");
    }
  }

  @Test
  void anotherRunTakesAwayOurOldTablesAndLeavesOtherFilesOfThoseNames() throws IOException {
    run(folder, "--measure-every", 5);
    Files.writeString(folder.resolve("grains.csv"), "my own");
    run(folder);
    assertThat(folder.resolve("measurements.csv")).doesNotExist();
    assertThat(folder.resolve("grains.csv")).hasContent("my own");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "-1", "1e-9", "often"})
  void aBadIntervalIsRefusedBeforeAnythingIsWritten(String interval) {
    Fixtures.Console console = run(folder, "--measure-every", interval);
    assertThat(console.code()).isEqualTo(2);
    assertThat(console.err()).contains("--measure-every " + interval);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aBicrystalSaysWhatWasChosenAndGoesOnFromItsFile() throws IOException {
    Fixtures.Console first =
        Fixtures.pfclab(
            "run",
            "bicrystal",
            "--set",
            "initial.bicrystal=13.17",
            "--set",
            "stepping.end=1",
            "--out",
            folder);
    // Four periods of (a/2)·√76.
    assertThat(first.err()).contains("13.17 degrees", "240 by 126.793");
    assertThat(
            JsonParser.parseString(Files.readString(folder.resolve("summary.json")))
                .getAsJsonObject()
                .getAsJsonArray("size")
                .get(1)
                .getAsDouble())
        .isCloseTo(126.793, within(1e-3));
    assertThat(
            Fixtures.pfclab(
                    "run", folder.resolve("run.pfc"), "--set", "stepping.end=2", "--out", folder)
                .err())
        .isEmpty();
    assertThat(
            Fixtures.pfclab("run", "front-1d", "--set", "initial.bicrystal=5", "--out", folder)
                .err())
        .contains("initial.bicrystal = 5 needs a box of two dimensions");
  }

  @Test
  void aSweepPlotsAColumnAndAnotherSweepTakesThatPlotAway() throws IOException {
    List<Object> sweep =
        List.of(
            "sweep",
            "front-1d",
            "--set",
            "stepping.end=60",
            "--vary",
            "model.epsilon=0.25,0.35",
            "--vary",
            "stepping.scheme=bdf2,bdf3",
            "--out",
            folder);
    assertThat(
            Fixtures.pfclab(
                    Stream.concat(sweep.stream(), Stream.of("--plot", "front_speed")).toArray())
                .err())
        .isEmpty();
    assertThat(folder.resolve("plot.svg"))
        .content(StandardCharsets.UTF_8)
        .contains(">Front speed<", ">Undercooling ε<", ">scheme = bdf3<");
    assertThat(ImageIO.read(folder.resolve("plot.png").toFile()).getWidth()).isEqualTo(1600);
    assertThat(
            Fixtures.pfclab(Stream.concat(sweep.stream(), Stream.of("--plot", "grains")).toArray())
                .err())
        .contains("--plot grains needs two or three dimensions");
    assertThat(
            Fixtures.pfclab(
                    Stream.concat(sweep.stream(), Stream.of("--plot", "front_sped")).toArray())
                .err())
        .contains("Did you mean front_speed?");
    Fixtures.pfclab(sweep.toArray());
    assertThat(folder).isDirectoryNotContaining("glob:**plot.*");
  }

  @Test
  void aUsersTextStaysTextInASweepsPlot() {
    Fixtures.Console sweep =
        Fixtures.pfclab(
            "sweep",
            "front-1d",
            "--set",
            "stepping.end=1",
            "--vary",
            "model.epsilon=0.25,0.35",
            "--vary",
            "title=<b>&,plain",
            "--plot",
            "energy",
            "--out",
            folder);
    assertThat(sweep.err()).isEmpty();
    assertThat(folder.resolve("plot.svg"))
        .content(StandardCharsets.UTF_8)
        .contains(">title = &lt;b&gt;&amp;<")
        .doesNotContain("<b>");
  }
}
