package pfclab.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pfclab.Fixtures;
import pfclab.document.Document;
import pfclab.scenario.Parameter;
import pfclab.storage.files.BadInputException;

/** Materials in scenario files, overrides, compared runs and sweeps. */
class MaterialKeysTest {
  @TempDir Path folder;

  /** The lines that are given follow line 6, in [model]. */
  private Document read(String lines) throws IOException {
    String text =
        "[domain]\nsize = [150, 100]\n[initial]\nmean = 0.3\n[model]\nepsilon = 0.3\n"
            + lines.replace("; ", "\n");
    return new ScenarioReader(Fixtures.BUDGET)
        .read(Files.writeString(folder.resolve("s.toml"), text), List.of())
        .document();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "material = 'squre' | 7 | model.material | square",
        "material = 'square'; mode_penalty = 2.5 | 8 | model.mode_penalty | from 0 to 2",
        "mode_penalty = 0.5 | 7 | model.mode_penalty | must be 0 for the material paper",
        "[[change]]; at = 5; mode_penalty = 0.5 | 9 | change.1.mode_penalty | must be 0 for the material paper",
        "[[variant]]; mode_penalty = 0.5 | 8 | variant.1.mode_penalty | must be 0 for the material paper",
        "[[patch]]; lattice = 'bcc' | 8 | patch.1.lattice | triangular, square, twelvefold",
        "material = 'square'; [stepping]; scheme = 'cncs' | 9 | stepping.scheme | material square",
        "material = 'fcc'; [[change]]; at = 5; scheme = 'cncs' | 10 | change.1.scheme | material fcc",
        "[[variant]]; material = 'cubic'; scheme = 'cncs' | 9 | variant.1.scheme | material cubic"
      })
  void whatDoesNotSuitIsRefusedByNameAndLine(String lines, int line, String key, String reason) {
    assertThatThrownBy(() -> read(lines))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("s.toml:" + line + ":", key, reason);
  }

  @ParameterizedTest
  @CsvSource({
    "paper, 61, from 0 to 60 for triangles",
    "square, 91, from 0 to 90",
    "twelvefold, 10, material twelvefold"
  })
  void aBicrystalMustSuitTheLattice(String material, double degrees, String reason) {
    assertThatThrownBy(
            () ->
                Fixtures.preset(
                    "bicrystal", "model.material=" + material, "initial.bicrystal=" + degrees))
        .hasMessageContainingAll("initial.bicrystal", reason);
  }

  @ParameterizedTest
  @CsvSource({"paper, 150, 100, 24", "square, 192, 128, 24", "twelvefold, 216, 144, 60"})
  void theMaterialPicksThePointsAndASeedsSize(String material, int across, int up, double size)
      throws IOException {
    Document document = read("material = '" + material + "'; [[patch]]");
    assertThat(document.scenario().grid().points()).containsExactly(across, up);
    assertThat(document.scenario().timeline().patches().get(0).region().width(0)).isEqualTo(size);
    assertThat(document.warnings()).isEmpty();
  }

  @Test
  void anOverriddenMaterialGetsAGridThatResolvesItUnlessOneIsGiven() {
    Document refined = Fixtures.preset("three-grains", "model.material=twelvefold");
    assertThat(refined.scenario().grid().points()).containsExactly(384, 384);
    assertThat(String.join(" ", refined.warnings()))
        .contains("[384, 384]", "model.epsilon = 0.5")
        .doesNotContain("coarse");
    Document coarse =
        Fixtures.preset(
            "three-grains",
            "model.material=twelvefold",
            "model.epsilon=0.5",
            "domain.points=256,256");
    assertThat(coarse.warnings())
        .singleElement()
        .asString()
        .contains("too coarse for the material twelvefold");
    assertThat(Fixtures.preset("three-grains", "model.material=paper").warnings()).isEmpty();
  }

  @Test
  void comparedMaterialsAreNamedAndSavedAndThePapersTakesNoPenalty() throws IOException {
    Document document =
        read(
            "material = 'square'; [[change]]; at = 5; mode_penalty = 0.5; [[variant]]; material = 'paper'; [[variant]]; material = 'twelvefold'");
    assertThat(document.runNames(9))
        .containsExactly("square material", "paper material", "twelvefold material");
    assertThat(document.runs())
        .map(run -> run.uses(Parameter.MODE_PENALTY))
        .containsExactly(true, false, true);
    assertThat(document.warnings())
        .singleElement()
        .asString()
        .contains("too coarse for the material twelvefold");
    Path saved =
        Files.writeString(folder.resolve("saved.toml"), ScenarioWriter.toText(document, ""));
    assertThat(new ScenarioReader(Fixtures.BUDGET).read(saved, List.of()).document().runs())
        .isEqualTo(document.runs());
  }
}
