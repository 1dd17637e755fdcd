package pfclab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  @ParameterizedTest
  @CsvSource({
    "echo Unable to locate a Java Runtime; exit 1, true, from Maven",
    "echo Unable to locate a Java Runtime; exit 1, false, Java was not found",
    "echo 'java version \"1.8.0\"', true, from Maven",
    "echo 'openjdk version \"21.0.1\" from the path', true, from the path"
  })
  void findsAJavaThatWorksOnAMac(String java, boolean maven, String said, @TempDir Path root)
      throws Exception {
    Files.copy(Path.of("pfclab"), root.resolve("pfclab"));
    script(root.resolve("bin/java"), java);
    script(root.resolve("a jdk/bin/java"), "echo from Maven");
    script(
        root.resolve("bin/mvn"),
        maven
            ? "echo 'Java version: 21, vendor: Homebrew, runtime: " + root.resolve("a jdk") + "'"
            : "exit 1");
    ProcessBuilder launcher =
        new ProcessBuilder("bash", root.resolve("pfclab").toString(), "presets")
            .redirectErrorStream(true);
    launcher.environment().remove("JAVA_HOME");
    launcher.environment().put("OSTYPE", "darwin24");
    launcher.environment().put("PATH", root.resolve("bin") + ":/usr/bin:/bin");
    assertThat(new String(launcher.start().getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .contains(said);
  }

  private static void script(Path file, String line) throws IOException {
    Files.createDirectories(file.resolveSibling(""));
    Files.writeString(file, "#!/bin/sh\n" + line + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }
}
