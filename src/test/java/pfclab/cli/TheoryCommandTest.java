package pfclab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pfclab.Fixtures;
import pfclab.Slow;

class TheoryCommandTest {
  @TempDir Path folder;

  private static JsonObject theory(String... arguments) {
    Fixtures.Console result =
        Fixtures.pfclab(Stream.concat(Stream.of("theory"), Stream.of(arguments)).toArray());
    assertThat(result.code()).as(result.err()).isZero();
    return JsonParser.parseString(result.out()).getAsJsonObject();
  }

  @Test
  void printsTheCrystalsAndTheLeverRule() {
    JsonObject json = theory("critical-nucleus");
    assertThat(json.get("crystals"))
        .isEqualTo(
            JsonParser.parseString(
                "[{lattice: triangular, spacing: 7.2754, energy_density: 0.0409944}]"));
    assertThat(json.get("phases"))
        .isEqualTo(
            JsonParser.parseString(
                "[{name: triangular, mean: 0.294015, fraction: 0.453}, {name: liquid, mean: 0.341517, fraction: 0.547}]"));
  }

  @Test
  void takesTheParametersOfTheTimeThatIsAskedFor() {
    JsonObject json =
        theory(
            "critical-nucleus",
            "--set",
            "change.1.at=0.001",
            "--set",
            "change.1.mean=-0.4",
            "--at",
            "0.002");
    assertThat(json.get("phases"))
        .isEqualTo(JsonParser.parseString("[{name: liquid, mean: -0.4, fraction: 1}]"));
  }

  @Test
  void saysWhyAQuasicrystalHasNoPhases() {
    JsonObject json = theory("critical-nucleus", "--set", "model.material=twelvefold");
    assertThat(json.getAsJsonArray("phases")).isEmpty();
    assertThat(json.get("notes").toString()).contains("quasicrystal");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "picture --chart phases | needs --charts-only",
        "picture --charts-only --chart phases,energy | leave out the other charts",
        "picture --charts-only --chart phases --set model.material=twelvefold | quasicrystal",
        "movie --chart phases | is for a still"
      })
  void aDiagramThatCannotBeDrawnIsRefusedWithTheReason(String command, String reason) {
    Fixtures.Console result =
        Fixtures.pfclab(
            Stream.concat(
                    Stream.of(command.split(" ", -1)),
                    Stream.of("critical-nucleus", "--out", folder.resolve("phases.png").toString()))
                .toArray());
    assertThat(result.code()).isEqualTo(2);
    assertThat(result.err()).contains(reason);
  }

  @Slow
  @Test
  void thePictureNamesThePhasesAndGivesTheTieLine() throws IOException {
    Path svg = folder.resolve("phases.svg");
    assertThat(
            Fixtures.pfclab(
                    "picture",
                    "critical-nucleus",
                    "--charts-only",
                    "--chart",
                    "phases",
                    "--out",
                    svg.toString())
                .code())
        .isZero();
    assertThat(Files.readString(svg)).contains("stripes", "triangles 45.3%", "0.2940", "0.3415");
  }
}
