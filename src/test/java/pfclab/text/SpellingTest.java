package pfclab.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "epsilno|Did you mean epsilon?",
        "eps|Did you mean epsilon?",
        "temperature|Allowed: epsilon, mean."
      })
  void aNearNameIsSuggested(String typed, String advice) {
    assertThat(Spelling.suggest(typed, List.of("epsilon", "mean"))).isEqualTo(advice);
  }
}
