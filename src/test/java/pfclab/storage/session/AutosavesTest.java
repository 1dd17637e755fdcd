package pfclab.storage.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AutosavesTest {
  @TempDir Path state;

  @Test
  void anOpenWindowIsLeftAloneAndOnlyTheLastFewClosedOnesAreKept() throws IOException {
    for (int window = 0; window < 7; window++) {
      try (Autosaves autosaves = new Autosaves(state)) {
        autosaves.save(output -> output.write(1));
        assertThat(new Autosaves(state).earlier())
            .hasSize(Math.min(window, 5))
            .noneMatch(Autosaves.Earlier::crashed);
      }
    }
  }

  @Test
  void aCrashIsReportedOnceAndItsHalfWrittenFileGoes() throws IOException {
    Path folder = Files.createDirectories(state.resolve("autosave/crashed"));
    for (String name : List.of("lock", "run.pfc", ".pfclab-1.part")) {
      Files.createFile(folder.resolve(name));
    }
    assertThat(new Autosaves(state).earlier())
        .map(Autosaves.Earlier::crashed)
        .containsExactly(true);
    assertThat(new Autosaves(state).earlier())
        .map(Autosaves.Earlier::crashed)
        .containsExactly(false);
    assertThat(folder.toFile().list()).containsExactly("run.pfc");
  }

  @Test
  void recentFilesSurviveOddNamesAndADamagedList() throws IOException {
    Path odd = Files.createFile(state.resolve("a b #1%.pfc"));
    Path plain = Files.createFile(state.resolve("b.pfc"));
    Files.write(state.resolve("recent.txt"), "\0ÿ\nfile:^\n".getBytes(StandardCharsets.ISO_8859_1));
    List.of(odd, plain, state.resolve("gone.pfc"), odd).forEach(new RecentFiles(state)::add);
    assertThat(new RecentFiles(state).read()).containsExactly(odd, plain);
  }
}
