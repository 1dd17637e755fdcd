package pfclab.storage.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Which files of a folder a command may delete or replace. */
class OutputFolderTest {
  private static final List<String> NAMES = List.of("a.csv", "b.csv", "c.csv", "d.csv");

  @TempDir Path out;

  private final List<String> notes = new ArrayList<>();

  private OutputFolder open(String command) {
    return new OutputFolder(out, command, notes::add);
  }

  private void fill(String command, List<String> names, String text) throws IOException {
    try (OutputFolder folder = open(command)) {
      folder.check(names, List.of());
      folder.makeWay(names, name -> false);
      for (String name : names) {
        folder.write(name, StagedFile.Content.utf8(text));
      }
      folder.discardEarlier();
    }
  }

  private List<String> everyText() throws IOException {
    List<String> texts = new ArrayList<>();
    try (Stream<Path> files = Files.walk(out)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        texts.add(Files.readString(file));
      }
    }
    return texts;
  }

  /** Every text has the same length, so that only its bytes can tell whose it is. */
  @Test
  void noMixOfRunsStopsAndEditsLosesWhatTheUserWrote() throws IOException {
    Random random = new Random(9);
    Set<String> usersTexts = new HashSet<>();
    for (int round = 100; round < 160; round++) {
      List<String> names = NAMES.stream().filter(name -> random.nextBoolean()).toList();
      try (OutputFolder folder = open("run")) {
        int editedAt = random.nextInt(3);
        for (int stage = 0; stage < 2; stage++) {
          if (stage == editedAt) {
            Path file = out.resolve(NAMES.get(random.nextInt(NAMES.size())));
            if (Files.exists(file)) {
              usersTexts.remove(Files.readString(file));
            }
            Files.writeString(file, "user " + round);
            usersTexts.add("user " + round);
          }
          if (stage == 0) {
            folder.makeWay(names, name -> false);
          }
        }
        for (String name : names) {
          folder.write(name, StagedFile.Content.utf8("ours " + round));
        }
        if (random.nextInt(4) > 0) {
          folder.discardEarlier();
        }
      }
      assertThat(everyText()).containsAll(usersTexts);
      for (String name : NAMES) {
        if (names.contains(name)) {
          assertThat(out.resolve(name)).hasContent("ours " + round);
        } else if (Files.exists(out.resolve(name))) {
          assertThat(out.resolve(name)).content(StandardCharsets.UTF_8).startsWith("user");
        }
      }
    }
    assertThat(usersTexts).hasSizeGreaterThan(20);
  }

  /** The checksum is CRC-32C's published check value, that of the digits 1 to 9. */
  @Test
  void theRecordHasALineForEachFileWithItsChecksum() throws IOException {
    fill("run", NAMES, "earlier");
    fill("run", List.of("a.csv"), "123456789");
    assertThat(out.toFile().list()).containsExactlyInAnyOrder("a.csv", ".pfclab-run.crc32c");
    assertThat(out.resolve(".pfclab-run.crc32c")).hasContent("e3069283  a.csv");
    assertThat(notes).isEmpty();
  }

  @Test
  void aDamagedRecordCostsNoFile() throws IOException {
    fill("run", List.of("a.csv"), "first");
    Files.write(out.resolve(".pfclab-run.crc32c"), new byte[] {-1, 0, 'b', 'a'});
    fill("run", List.of("a.csv"), "second");
    fill("run", List.of("a.csv"), "third");
    assertThat(out.resolve("set-aside/a.csv")).hasContent("first");
    assertThat(notes).singleElement().asString().contains("a.csv", "set-aside");
  }

  @Test
  void anEarlierResultThatIsEditedWhileItWaitsIsKept() throws IOException {
    fill("run", NAMES, "earlier");
    try (OutputFolder folder = open("run")) {
      folder.makeWay(NAMES, name -> false);
      Files.writeString(out.resolve("previous/b.csv"), "edited");
      folder.discardEarlier();
      assertThat(folder.earlierResults()).isPresent();
    }
    assertThat(out.resolve("previous").toFile().list()).containsExactly("b.csv");
  }

  @Test
  void eachCommandHasItsOwnFilesAndFillsTheFolderOnceAtATime() throws IOException {
    fill("sweep", List.of("a.csv"), "swept");
    fill("run", List.of("b.csv"), "run");
    try (OutputFolder first = open("run")) {
      assertThatThrownBy(() -> open("run")).hasMessageContaining("Another pfclab run");
      assertThat(first.owns("b.csv")).isTrue();
    }
    assertThat(out.resolve("a.csv")).hasContent("swept");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkIsSetAsideAndWhatItPointsToStays() throws IOException {
    fill("run", List.of("a.csv"), "archived");
    Files.move(out.resolve("a.csv"), out.resolve("archive.csv"));
    Files.createSymbolicLink(out.resolve("a.csv"), Path.of("archive.csv"));
    fill("run", List.of("a.csv"), "new");
    assertThat(out.resolve("archive.csv")).hasContent("archived");
    assertThat(out.resolve("set-aside/a.csv")).isSymbolicLink().hasContent("archived");
    assertThat(out.resolve("a.csv")).hasContent("new");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aReplacedFileKeepsItsPermissions() throws IOException {
    fill("run", List.of("a.csv"), "ours");
    Map<String, String> modes =
        Map.of("a.csv", "rw-------", "b.csv", "rw-rw----", "c.csv", "rwxrw-rw-");
    Files.writeString(out.resolve("b.csv"), "another's");
    Files.writeString(out.resolve("c.csv"), "saved by name");
    for (Map.Entry<String, String> mode : modes.entrySet()) {
      Files.setPosixFilePermissions(
          out.resolve(mode.getKey()), PosixFilePermissions.fromString(mode.getValue()));
    }
    fill("run", List.of("a.csv", "b.csv"), "new");
    StagedFile.replace(out.resolve("c.csv"), StagedFile.Content.utf8("new"));
    for (Map.Entry<String, String> mode : modes.entrySet()) {
      Path file = out.resolve(mode.getKey());
      assertThat(file).hasContent("new");
      assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
          .isEqualTo(mode.getValue());
    }
  }
}
