package pfclab.ui.files;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuggestedNameTest {
  @ParameterizedTest
  @CsvSource({"Moiré at ε = 0.3, moire-at-0-3", "結晶, run", "Three grains.pfc, three-grains"})
  void isPlainAscii(String title, String stem) {
    assertThat(Choosers.stemOf(title)).isEqualTo(stem);
  }
}
