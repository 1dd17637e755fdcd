package pfclab.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pfclab.Fixtures;
import pfclab.spectral.Grid;
import pfclab.storage.files.BadInputException;

/** A box whose points are left out, where a comma could be a decimal comma. */
class BoxWithoutPointsTest {
  @TempDir Path folder;

  private Grid gridOf(String domain) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("box.toml"),
            "model.epsilon = 0.25\ninitial.mean = 0.3\n[domain]\n" + domain + "\n");
    return new ScenarioReader(Fixtures.BUDGET).read(file, List.of()).document().scenario().grid();
  }

  @ParameterizedTest
  @CsvSource({"62, 8", "100, 5", "31, 14"})
  void aVeryShortSideAfterABareCommaIsRefusedWithBothReadings(int first, int second) {
    assertThatThrownBy(() -> gridOf("size = [" + first + "," + second + "]"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(
            "box.toml:4",
            "domain.size",
            "domain.points",
            first + "." + second,
            first + ", " + second);
  }

  @Test
  void aSpaceOrThePointsOrALongSideMakesItTwoLengths() throws IOException {
    assertThat(gridOf("size = [62, 8]").size()).containsExactly(62.0, 8.0);
    assertThat(gridOf("size = [62,8]\npoints = [64, 8]").size()).containsExactly(62.0, 8.0);
    assertThat(gridOf("size = [62,15]").size()).containsExactly(62.0, 15.0);
  }

  @Test
  void aSideBelowOneSpacingGetsTwoPointsAndOneOfNoLengthIsRefused() throws IOException {
    assertThat(gridOf("size = [64, 0.5]").points()).containsExactly(64, 2);
    assertThatThrownBy(() -> gridOf("size = [64, 0]"))
        .hasMessageContainingAll("domain.size", "from 0.001");
  }
}
