package pfclab.storage.runs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pfclab.Fixtures;
import pfclab.storage.ScenarioWriter;
import pfclab.storage.files.BadInputException;

class LessonListTest {
  @TempDir Path folder;

  private Path list(String text, Charset encoding) throws IOException {
    return Files.writeString(folder.resolve("class.txt"), text, encoding);
  }

  private static List<Source> read(Path file) {
    assertThat(LessonList.recognises(file)).isTrue();
    return LessonList.read(file, new SourceReader(Fixtures.BUDGET), List.of());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
  void aListFromNotepadGivesItsLessonsInOrder(String encoding) throws IOException {
    ScenarioWriter.save(
        Fixtures.untitled(Fixtures.seeded(Map.of())).withTitle("Mine"),
        folder.resolve("week #2.toml"));
    Path file =
        list("# Größe\r\n wall \r\n\r\n\"week #2.toml\"\r\ncrack", Charset.forName(encoding));
    assertThat(read(file))
        .extracting(lesson -> lesson.document().title())
        .containsExactly("Growth from a wall", "Mine", "A crack");
  }

  @Test
  void aMistakeIsNamedWithItsLine() throws IOException {
    Path file = list("wall\n\ncrak\n", UTF_8);
    assertThatThrownBy(() -> read(file)).hasMessageContainingAll("class.txt:3: crak", "crack");
  }

  @Test
  void aListThatNamesItselfIsRefused() throws IOException {
    Path file = list("class.txt\n", UTF_8);
    assertThatThrownBy(() -> read(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("class.txt:1");
  }

  @Test
  void tooManyLessonsAreRefused() throws IOException {
    Path file = list("wall\n".repeat(101), UTF_8);
    assertThatThrownBy(() -> read(file)).hasMessageContaining("at most 100");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "# nothing\n",
        "title = \"wall\"\n",
        "[model]\n",
        "density\n1e-3, 0.2\n0.1, 0.3\n",
        "<?xml version=\"1.0\"?>\n"
      })
  void aScenarioOrAFieldIsNoList(String text) throws IOException {
    assertThat(LessonList.recognises(list(text, UTF_8))).isFalse();
  }
}
