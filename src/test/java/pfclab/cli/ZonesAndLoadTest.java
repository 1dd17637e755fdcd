package pfclab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pfclab.Fixtures;
import pfclab.Slow;

class ZonesAndLoadTest {
  private static final String START =
      """
      [domain]
      size = [58.1765, 50.3823]
      points = [64, 64]
      [model]
      epsilon = 0.25
      [initial]
      mean = 0.285
      [stepping]
      end = 30
      [[patch]]
      shape = "everywhere"
      """;
  private static final String LOAD =
      "[[change]]\nat = 2\nover = 40\nshear = 0.2\nstretch_x = 0.04\n";
  private static final String ZONES =
      """
      [[change]]
      over = 20
      thermal_noise = 1e-4
      [[zone]]
      kind = "wall"
      size = 10
      center = [5, 5]
      velocity = [0.1, 0]
      until = 25
      [[zone]]
      size = 12
      track = [[3, 20, 20], [9, 30, 25], [12, 30, 25], [22, 70, 40]]
      [[zone]]
      kind = "substrate"
      size = [60, 8]
      misfit = 0.1
      angle = 5
      """;

  @TempDir Path folder;

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("scenario.toml"), text);
  }

  private String succeed(Object... arguments) {
    Fixtures.Console console = Fixtures.pfclab(arguments);
    assertThat(console.code()).as(console.err()).isZero();
    return console.out();
  }

  @ParameterizedTest
  @ValueSource(strings = {"bdf2", "bdf3", "cn"})
  @Slow
  void aRunThatIsStoppedMidwayGoesOnToTheSameBitsOnAnyThreads(String scheme) throws IOException {
    Path scenario =
        write((START + LOAD + ZONES).replace("end = 30", "end = 30\nscheme = \"" + scheme + "\""));
    succeed("run", scenario, "--threads", 1, "--out", folder.resolve("whole"));
    succeed(
        "run",
        scenario,
        "--threads",
        3,
        "--set",
        "stepping.end=15.1",
        "--out",
        folder.resolve("half"));
    succeed(
        "run",
        folder.resolve("half/run.pfc"),
        "--set",
        "stepping.end=30",
        "--out",
        folder.resolve("rest"));
    assertThat(folder.resolve("rest/final.npy"))
        .hasSameBinaryContentAs(folder.resolve("whole/final.npy"));
    assertThat(folder.resolve("rest/history.csv"))
        .hasSameBinaryContentAs(folder.resolve("whole/history.csv"));
  }

  @Test
  void analyzeAndALayersNumbersAgreeWithTheRunInItsDeformedBox() throws IOException {
    Path scenario = write(START + LOAD);
    succeed("run", scenario, "--measure-every", 30, "--out", folder);
    JsonObject summary =
        JsonParser.parseString(Files.readString(folder.resolve("summary.json"))).getAsJsonObject();
    JsonArray size = summary.getAsJsonArray("deformed_size");
    JsonObject found =
        JsonParser.parseString(
                succeed(
                    "analyze",
                    folder.resolve("final.npy"),
                    "--size",
                    size.get(0),
                    size.get(1),
                    "--shear",
                    summary.get("deformed_shear")))
            .getAsJsonObject();
    double[] last = Fixtures.csv(folder.resolve("measurements.csv")).get(1);
    double stress = last[13];
    assertThat(found.get("atoms").getAsInt()).isEqualTo(64);
    assertThat(found.getAsJsonArray("notes")).isEmpty();
    assertThat(found.getAsJsonObject("stress").get("xy").getAsDouble())
        .isCloseTo(stress, withinPercentage(1e-4));
    assertThat(last[16]).isCloseTo(0.14, within(1e-12));
    succeed(
        "picture", scenario, "--set", "view.layer=stress_xy", "--out", folder.resolve("layer.npy"));
    assertThat(Fixtures.field(folder.resolve("layer.npy"), Fixtures.square(64)).mean())
        .isCloseTo(stress, withinPercentage(0.01));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      strength = 3                    | from -2 to 2
      until = 0                       | later than at
      velocity = [1e3, 0]             | from -100 to 100
      track = [[5, 1, 1], [4, 2, 2]]  | times that rise
      track = [[5, 1]]                | a time, and then a coordinate
      kind = "oven"                   | heat, wall, substrate
      """)
  void aBadZoneNamesItsLine(String line, String reason) throws IOException {
    Fixtures.Console console =
        Fixtures.pfclab("run", write(START + "[[zone]]\nsize = 9\n" + line), "--out", folder);
    assertThat(console.code()).isEqualTo(2);
    assertThat(console.err()).contains("scenario.toml:14", reason);
  }
}
