package pfclab.storage.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pfclab.Fixtures;
import pfclab.storage.Presets;
import pfclab.storage.ScenarioReader;
import pfclab.storage.runs.SourceReader;

class TextFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "windows-1252, false"
  })
  void everyEncodingGivesTheSameTextAndKindOfFile(String charset, boolean marked)
      throws IOException {
    Path file = folder.resolve("dropped.txt");

    String scenario = "[domain]\n# The crystal is growing in the liquid of the café\n";
    for (String text : List.of(scenario, "1 2\n3 4\n", "0.25;-0.5\n".repeat(20_000))) {
      Files.writeString(
          file, (marked ? "\uFEFF" : "") + text.replace("\n", "\r\n"), Charset.forName(charset));
      assertThat(InputFiles.text(file, 1 << 20, "a file")).contains(text);
      assertThat(SourceReader.looksLikeField(file)).isEqualTo(!text.equals(scenario));
    }
  }

  @ParameterizedTest
  @CsvSource({"windows-1252, 1", "windows-1252, 400", "UTF-8, 1", "UTF-8, 400"})
  void aLessonOfAnyLengthKeepsItsQuotesAndDashes(String charset, int paragraphs)
      throws IOException {
    String text =
        "# The crystal grows from its seed until it meets another grain.\n".repeat(paragraphs)
            + "notes = \"It’s the “boundary” – look closely…\"\n";
    Path file = Files.writeString(folder.resolve("lesson.toml"), text, Charset.forName(charset));
    assertThat(InputFiles.text(file, 1 << 20, "a file")).contains(text);
  }

  @Test
  void binaryDataIsNotText() throws IOException {
    assertThat(
            InputFiles.text(Files.write(folder.resolve("zeros"), new byte[99]), 1 << 20, "a file"))
        .isEmpty();
  }

  @Test
  void textInATableStaysText() {
    assertThat(
            Csv.of(List.of("a", "b"), Stream.of(List.of("=1+1", "x;=1+1"), List.of("−0.5", "#1"))))
        .isEqualTo("a,b\n'=1+1,\"x;=1+1\"\n-0.5,#1\n");
  }

  @Test
  void everyPresetReadsAsAFileToo() throws IOException {
    for (String name : Presets.NAMES) {
      Path file = Path.of("presets", name + ".toml");
      assertThat(new ScenarioReader(Fixtures.BUDGET).read(file, List.of()).document())
          .isEqualTo(Fixtures.preset(name));
    }
  }

  @Test
  void aFirstRowWhoseSignsAreGarbledIsNotTakenForATitle() throws IOException {
    Path file = Files.writeString(folder.resolve("field.csv"), "Ц0.5;Ц0.25\n0.1;0.2\n0.3;0.4\n");
    assertThatThrownBy(() -> Fixtures.field(file, Fixtures.square(2)))
        .hasMessageContainingAll("field.csv:1", "UTF-8");
  }
}
