package pfclab.storage.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SessionFilesTest {
  @TempDir Path folder;

  @Test
  void eachSystemHasItsOwnFolders() {
    Path home = folder.resolve("me");
    assertThat(
            UserFolders.of(
                "Linux",
                home,
                Map.of("XDG_CONFIG_HOME", "relative", "XDG_STATE_HOME", folder.toString())))
        .isEqualTo(
            new UserFolders(
                home.resolve(".config/pfclab"),
                folder.resolve("pfclab"),
                folder.resolve("pfclab")));
    assertThat(UserFolders.of("Windows 11", home, Map.of("APPDATA", folder.toString())))
        .isEqualTo(
            new UserFolders(
                folder.resolve("PFC Lab"),
                home.resolve("AppData/Local/PFC Lab"),
                home.resolve("AppData/Local/PFC Lab")));
    assertThat(UserFolders.of("Mac OS X", home, Map.of()).logs())
        .isEqualTo(home.resolve("Library/Logs/PFC Lab"));
  }

  @Test
  void settingsComeBackAndDamageCostsOnlyThem() throws IOException {
    UserFolders folders = UserFolders.allIn(folder);
    WindowSettings settings = new WindowSettings(1234, 777, true, false);
    assertThat(settings.write(folders)).isTrue();
    assertThat(WindowSettings.read(folders)).isEqualTo(settings);
    Random random = new Random(3);
    for (String damaged :
        List.of("width=NaN\nheight=-4\ntheme=", "width=99999999999", "\\uZZ", "")) {
      Files.writeString(folder.resolve("settings.properties"), damaged);
      assertThat(WindowSettings.read(folders)).isEqualTo(WindowSettings.FIRST);
      byte[] noise = new byte[500];
      random.nextBytes(noise);
      Files.write(folder.resolve("settings.properties"), noise);
      assertThat(WindowSettings.read(folders)).isEqualTo(WindowSettings.FIRST);
    }
  }

  @Test
  void aHomeThatCannotBeWrittenIsNoError() throws IOException {
    UserFolders folders =
        UserFolders.allIn(Files.createFile(folder.resolve("file")).resolve("home"));
    assertThat(WindowSettings.FIRST.write(folders)).isFalse();
    assertThat(WindowSettings.read(folders)).isEqualTo(WindowSettings.FIRST);
    ErrorLog log = new ErrorLog(folders);
    log.publish(new LogRecord(Level.SEVERE, "lost"));
    assertThat(folder.resolve("file")).isEmptyFile();
  }

  @Test
  void theLogKeepsStackTracesAndStaysSmall() throws IOException {
    ErrorLog log = new ErrorLog(UserFolders.allIn(folder));
    LogRecord entry = new LogRecord(Level.SEVERE, "x".repeat(400_000));
    entry.setThrown(new IllegalStateException("the cause"));
    for (int i = 0; i < 10; i++) {
      log.publish(entry);
    }
    assertThat(Files.readString(log.file()))
        .contains("the cause", "SessionFilesTest")
        .hasSizeLessThan(1_500_000);
  }
}
