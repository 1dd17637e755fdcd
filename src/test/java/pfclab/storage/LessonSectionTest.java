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
import pfclab.analysis.Series;
import pfclab.document.Document;
import pfclab.document.LessonSetup;
import pfclab.document.Tool;
import pfclab.scenario.Parameter;

class LessonSectionTest {
  private static final String START =
      """
      domain = { size = [32, 32], points = [32, 32] }
      model = { epsilon = 0.25 }
      initial = { mean = 0.3 }
      """;
  private static final String NOTES =
      "notes = \"The mean density is fixed. Try Shear, and the Torch tool. Watch the modified energy.\"\n";

  @TempDir Path folder;

  private Document read(String text, String... overrides) throws IOException {
    Path file = Files.writeString(folder.resolve("lesson.toml"), text);
    return new ScenarioReader(Fixtures.BUDGET).read(file, List.of(overrides)).document();
  }

  @Test
  void theWordsOfAnOlderFileBecomeKeysBeforeAnyOverride() throws IOException {
    Document old = read("format = 1\n" + NOTES + START, "notes=Versuchen Sie es");
    LessonSetup expected =
        new LessonSetup(
            List.of(Parameter.EPSILON, Parameter.SHEAR),
            List.of(Tool.TORCH),
            List.of(),
            true,
            false);
    assertThat(old.lesson().setup()).isEqualTo(expected);
    assertThat(read(ScenarioWriter.toText(old, ""))).isEqualTo(old);
  }

  @Test
  void theWordsOfANewFileSwitchNothingOn() throws IOException {
    assertThat(read(NOTES + START).lesson().setup()).isEqualTo(LessonSetup.USUAL);
  }

  @Test
  void theKeysAreReadAndWritten() throws IOException {
    Document lesson =
        read(
            START
                + "[lesson]\ncontrols = ['Mean']\ntools = ['wall', 'cold']\ncharts = ['solid_fraction']\nhandout = true\n");
    assertThat(lesson.isHandout()).isTrue();
    assertThat(lesson.lesson().setup().controls()).containsExactly(Parameter.MEAN);
    assertThat(lesson.lesson().setup().tools())
        .extracting(Tool::label)
        .containsExactly("Wall", "Cold");
    assertThat(lesson.lesson().setup().charts()).containsExactly(Series.SOLID);
    assertThat(read(ScenarioWriter.toText(lesson, ""))).isEqualTo(lesson);
  }

  @Test
  void anotherMaterialLeavesOutTheChartsThatItCannotHaveUnlessTheyAreAskedFor() throws IOException {
    String lesson =
        START
            + "[lesson]\ncharts = ['dislocations', 'solid', 'energy']\n[[shot]]\nat = 1\nzoom = 2\nchart = ['dislocations']\n[movie]\nchart = ['dislocations']\n";
    Document other = read(lesson, "model.material=twelvefold");
    assertThat(other.lesson().setup().charts()).containsExactly(Series.SOLID, Series.ENERGY);
    assertThat(other.warnings()).filteredOn(warning -> warning.contains("charts")).hasSize(1);
    assertThatThrownBy(
            () -> read(lesson, "model.material=twelvefold", "lesson.charts=dislocations"))
        .hasMessageContainingAll("lesson.charts", "periodic lattice");
  }

  @ParameterizedTest
  @CsvSource({
    "controls, end, thermal_noise",
    "tools, hammer, substrate",
    "charts, boundary_energy, bicrystal"
  })
  void anUnknownNameIsRefusedWithWhatIsAllowed(String key, String name, String advice) {
    assertThatThrownBy(() -> read(START, "lesson." + key + "=" + name))
        .hasMessageContainingAll("lesson." + key, name, advice);
  }
}
