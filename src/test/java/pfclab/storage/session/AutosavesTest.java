package pfclab.storage.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pfclab.storage.session.Autosave.Kind;
import pfclab.storage.session.Autosave.Label;

class AutosavesTest {
  @TempDir Path state;

  private static void save(Autosaves window, Kind kind, String id) throws IOException {
    window.save(kind, id, new Label(id, 1.5, Optional.empty()), output -> output.write(1));
  }

  private List<Autosave> listed() throws IOException {
    return new Autosaves(state).list();
  }

  @Test
  void everyEditedRunIsKeptButOnlyTheLastFewPlayedOnes() throws IOException {
    for (int window = 0; window < 7; window++) {
      try (Autosaves autosaves = new Autosaves(state)) {
        save(autosaves, Kind.PLAYED, "played" + window);
        save(autosaves, Kind.EDITED, "edited" + window);
        assertThat(listed()).hasSize(window + Math.min(window, 5)).noneMatch(Autosave::crashed);
      }
    }
    assertThat(listed()).filteredOn(each -> each.kind() == Kind.EDITED).hasSize(7);
  }

  @Test
  void aCrashIsReportedOnceAndItsHalfWrittenFileGoes() throws IOException {
    Path folder = Files.createDirectories(state.resolve("unsaved/crashed"));
    for (String name : List.of("lock", "run.pfc", ".pfclab-1.part")) {
      Files.createFile(folder.resolve(name));
    }
    assertThat(listed()).map(Autosave::crashed).containsExactly(true);
    assertThat(listed()).map(Autosave::crashed).containsExactly(false);
    assertThat(folder.toFile().list()).containsExactly("run.pfc");
  }

  @Test
  void aLabelKeepsAnyTitleAndADamagedOneHidesNoWork() throws IOException {
    Label label = new Label(" a=b\n#Größe 😀\\u", 2.5, Optional.of(state.resolve("a b #1%.pfc")));
    try (Autosaves window = new Autosaves(state)) {
      window.save(Kind.EDITED, "a", label, output -> output.write(1));
    }
    assertThat(listed()).map(Autosave::label).containsExactly(label);
    Files.writeString(state.resolve("unsaved/a/label.properties"), "time=soon\nfile=^\\u12");
    assertThat(listed()).map(Autosave::id).containsExactly("a");
  }

  @Test
  void twoWindowsCannotBothTakeOneAutosave() throws IOException {
    try (Autosaves earlier = new Autosaves(state)) {
      save(earlier, Kind.EDITED, "a");
    }
    try (Autosaves first = new Autosaves(state);
        Autosaves second = new Autosaves(state)) {
      Autosave seenByBoth = second.list().get(0);
      first.claim(seenByBoth);
      assertThatThrownBy(() -> second.discard(seenByBoth)).hasMessageContaining("another window");
      first.delete(Kind.EDITED, "a");
      assertThatThrownBy(() -> second.claim(seenByBoth)).hasMessageContaining("saved or discarded");
    }
    assertThat(state.resolve("unsaved")).isEmptyDirectory();
  }

  @Test
  void aDiscardCanBeTakenBackUntilTheWindowCloses() throws IOException {
    try (Autosaves window = new Autosaves(state)) {
      save(window, Kind.EDITED, "kept");
      save(window, Kind.EDITED, "unwanted");
      List<Autosave> both = window.list();
      for (Autosave each : both) {
        window.discard(each);
      }
      assertThat(window.list()).isEmpty();
      window.claim(both.stream().filter(each -> each.id().equals("kept")).findAny().orElseThrow());
    }
    assertThat(state.resolve("unsaved").toFile().list()).containsExactly("kept");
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
