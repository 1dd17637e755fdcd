package pfclab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pfclab.Fixtures;
import pfclab.Slow;

/** Runs what the README and the manual show, each page's commands in order and in one folder. */
class ManualTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w*)\\n(.*?)^```");
  private static final String START =
      "[domain]\nsize = [32, 32]\npoints = [32, 32]\n[model]\nepsilon = 0.25\n[initial]\nmean = 0.285\n";

  /** These build, install or measure, which a test inside the build cannot. */
  private static final Pattern OF_THE_BUILD =
      Pattern.compile(
          "(mvn|sudo apt|src/bench/run|src/test/python|\\.ci/\\w+|docs/make-pictures)\\b.*");

  /**
   * Long steps and few frames keep the test short. Every other option is as the page has it. The
   * paper takes minutes, so it is stopped once it has made its folder: PaperTest runs a smaller one
   * to its end.
   */
  private static final String LAUNCHER =
      """
      pfclab() {
        case ${1:-} in
          run | picture | sweep) set -- "$@" --set stepping.error=1e-3 --set stepping.tau_max=10 ;;
          movie) set -- "$@" --set stepping.error=1e-3 --set stepping.tau_max=10
            case $* in *--fps*) ;; *) set -- "$@" --fps 1 ;; esac ;;
          paper) "$JAVA" -cp "$CLASSES" pfclab.cli.Main "$@" >paper.log 2>&1 &
            while kill -0 $! && [ ! -d "${!#}" ]; do sleep 0.02; done
            kill $!
            wait
            grep 'pfclab: stopped' paper.log
            return ;;
        esac
        "$JAVA" -cp "$CLASSES" pfclab.cli.Main "$@"
      }
      """;

  @TempDir Path folder;

  static Stream<Path> pages() {
    return Stream.concat(
        Stream.of("README.md", "CONTRIBUTING.md").map(Path::of),
        Stream.of(new File("docs").list())
            .filter(name -> name.endsWith(".md"))
            .sorted()
            .map(name -> Path.of("docs", name)));
  }

  @ParameterizedTest
  @MethodSource("pages")
  @EnabledOnOs(OS.LINUX)
  @Timeout(600)
  @Slow
  void itsCommandsAndScenariosRun(Path page) throws Exception {
    String text = Files.readString(page);
    for (MatchResult block : BLOCK.matcher(text).results().toList()) {
      assertThat(block.group(1)).isIn("sh", "toml", "java", "text");
      if (block.group(1).equals("java")) {
        Files.writeString(folder.resolve("Shown.java"), block.group(2));
        String printed = run("\"$JAVA\" -Duser.language=en -cp \"$CLASSES\" Shown.java");
        assertThat(text).contains("It prints `" + printed.lines().findFirst().orElseThrow() + "`");
      } else if (block.group(1).equals("toml")) {
        Files.writeString(
            folder.resolve("shown.toml"),
            (block.group(2).contains("[domain]") ? "" : START) + block.group(2));
        run("./pfclab run shown.toml --out shown");
      } else if (block.group(1).equals("sh")) {
        for (String line :
            block.group(2).lines().filter(OF_THE_BUILD.asMatchPredicate().negate()).toList()) {
          run(line);
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void itsLinksLeadSomewhere(Path page) throws IOException {
    String text = Files.readString(page);
    for (MatchResult link :
        Pattern.compile("]\\(([^)#]*)#?([^)]*)\\)").matcher(text).results().toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).exists();
      if (!link.group(2).isEmpty()) {
        assertThat(
                Files.readAllLines(target).stream()
                    .filter(line -> line.startsWith("#"))
                    .map(
                        line ->
                            line.toLowerCase(Locale.ROOT)
                                .replaceAll("^#+ |[^\\w -]", "")
                                .replace(' ', '-')))
            .contains(link.group(2));
      }
    }
  }

  @Test
  void theVersionIsTheOneToCite() throws IOException {
    String version = Fixtures.pfclab("--version").out().strip().replace("PFC Lab ", "");
    assertThat(version).matches("\\d+\\.\\d+\\.\\d+");
    assertThat(Files.readAllLines(Path.of("CITATION.cff"))).contains("version: " + version);
  }

  private String run(String command) throws IOException, InterruptedException {
    ProcessBuilder shell =
        new ProcessBuilder("bash", "-c", LAUNCHER + command.replace("./pfclab", "pfclab"))
            .directory(folder.toFile())
            .redirectErrorStream(true);
    shell.environment().remove("DISPLAY");
    shell
        .environment()
        .put("JAVA", Path.of(System.getProperty("java.home"), "bin", "java").toString());
    shell.environment().put("CLASSES", System.getProperty("java.class.path"));
    Process process = shell.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    // A command that opens the window has read all of its input by the time it finds no display.
    assertThat(process.waitFor())
        .as("%s: %s", command, output)
        .isEqualTo(output.contains("there is no display") ? 1 : 0);
    return output;
  }
}
