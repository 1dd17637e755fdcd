package pfclab;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What the first release's supported classes offered, as {@code javap} printed it. */
class SupportedClassesTest {
  @Test
  void everyPublicMemberIsStillThere() throws IOException {
    Map<String, List<String>> released = new LinkedHashMap<>();
    for (String line : Files.readAllLines(Path.of("src/test/resources/supported-classes.txt"))) {
      String[] parts = line.split(": ", 2);
      released.computeIfAbsent(parts[0], name -> new ArrayList<>()).add(parts[1]);
    }
    assertThat(released).hasSize(9);
    released.forEach(
        (name, members) -> {
          StringWriter printed = new StringWriter();
          PrintWriter out = new PrintWriter(printed);
          java.util.spi.ToolProvider.findFirst("javap")
              .orElseThrow()
              .run(out, out, "-public", "-cp", System.getProperty("java.class.path"), name);
          assertThat(printed.toString().lines().map(String::strip)).as(name).containsAll(members);
        });
  }
}
