package pfclab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pfclab.Fixtures;
import pfclab.Slow;
import pfclab.analysis.Structure;
import pfclab.model.Lattice;
import pfclab.render.StructureColors;
import pfclab.spectral.Field;
import pfclab.spectral.Grid;

/** The commands that read a field of squares. */
@Slow
class OtherLatticesCommandsTest {
  @TempDir Path folder;
  private Path scenario;

  /** The box holds 8 by 8 atoms. */
  @BeforeEach
  void writeAPerfectCrystal() throws IOException {
    scenario =
        Files.writeString(
            folder.resolve("squares.toml"),
            """
        domain = { size = [50.27, 50.27], points = [64, 64] }
        model = { material = "square", epsilon = 0.3 }
        initial.mean = -0.3
        stepping = { end = 1, tau = 0.25 }
        patch = [{ shape = "everywhere" }]
        view.layer = "structure"
        """);
  }

  private static JsonObject analysed(Object... arguments) {
    return JsonParser.parseString(Fixtures.pfclab(arguments).out()).getAsJsonObject();
  }

  @Test
  void aSavedRunHasItsOwnStressAndItsBareFieldHasNone() {
    assertThat(Fixtures.pfclab("run", scenario, "--out", folder).code()).isZero();
    JsonObject run = analysed("analyze", folder.resolve("run.pfc"));
    JsonObject field = analysed("analyze", folder.resolve("final.npy"), "--size", "50.27", "50.27");
    for (JsonObject json : List.of(run, field)) {
      assertThat(json.get("phase").getAsString()).isEqualTo("square");
      assertThat(json.get("structures"))
          .hasToString("{\"triangular\":0,\"square\":64,\"twelvefold\":0,\"other\":0}");
      assertThat(json.get("misorientation").isJsonNull()).isTrue();
    }
    // The box fits the relaxed crystal. Under the paper's energy, its second ring would be
    // stressed.
    assertThat(run.getAsJsonObject("stress").get("xx").getAsDouble()).isCloseTo(0, within(1e-3));
    assertThat(field.has("stress")).isFalse();
    assertThat(field.get("notes").toString()).contains("not of the paper's material");
  }

  @Test
  void theStructureLayerPaintsSquaresInTheirColourAndExportsTheirNumber() throws IOException {
    Path picture = folder.resolve("still.png");
    Fixtures.pfclab("picture", scenario, "--bare", "--size", "256x256", "--out", picture);
    // An atom lies at the corner of the box.
    assertThat(ImageIO.read(picture.toFile()).getRGB(1, 1))
        .isEqualTo(StructureColors.of(Structure.of(Lattice.SQUARE)).getRGB());
    Path numbers = folder.resolve("layer.npy");
    Fixtures.pfclab("picture", scenario, "--out", numbers);
    Field layer = Fixtures.field(numbers, new Grid(List.of(50.27, 50.27), List.of(64, 64)));
    assertThat(IntStream.range(0, 64 * 64).mapToDouble(layer::get).distinct()).containsExactly(2.0);
  }
}
