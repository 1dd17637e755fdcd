package pfclab.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pfclab.Fixtures;

class ChangePhraseTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "ε to 0.35 over 200",
        "eps=0,35 over 200",
        " Epsilon → .35 over 2e2.",
        "undercooling to 0.35 at t = 60 over 200"
      })
  void aRampIsReadHoweverItIsSaid(String typed) {
    assertThat(ChangePhrase.parse(typed, 60))
        .isEqualTo(Fixtures.change(60, Parameter.EPSILON, 0.35, 200));
  }

  @Test
  void aBadOneSaysWhatItNeeds() {
    assertThatThrownBy(() -> ChangePhrase.parse("ε to 3", 0)).hasMessageContaining("from -1 to 1");
    assertThatThrownBy(() -> ChangePhrase.parse("heat to 3", 0))
        .hasMessageContaining("epsilon, mean");
    assertThatThrownBy(() -> ChangePhrase.parse("colder", 0))
        .hasMessageContaining(ChangePhrase.EXAMPLE);
  }
}
