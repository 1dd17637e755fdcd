package pfclab;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class LicencesTest {
  @Test
  void everyTextThatTheNoticesNameIsPacked() throws IOException {
    List<String> names =
        Pattern.compile("[\\w.-]+\\.txt")
            .matcher(read("THIRD-PARTY.txt"))
            .results()
            .map(MatchResult::group)
            .distinct()
            .toList();
    assertThat(names).contains("BSD-JTransforms.txt", "BSD-OpenH264.txt", "MIT-Feather.txt");
    for (String name : names) {
      assertThat(read("assets/licenses/" + name))
          .as(name)
          .containsIgnoringCase(name.contains("Patents") ? "patent" : "copyright")
          .hasSizeGreaterThan(1000);
    }
  }

  private static String read(String name) throws IOException {
    try (InputStream text =
        Objects.requireNonNull(LicencesTest.class.getResourceAsStream(name), name)) {
      return new String(text.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
