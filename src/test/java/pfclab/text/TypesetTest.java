package pfclab.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TypesetTest {
  @Test
  void numbersHaveTrueMinusSignsAndRaisedPowers() {
    assertThat(Typeset.number(-0.256, 2)).isEqualTo("−0.26");
    assertThat(Typeset.number(3e-7, 3)).isEqualTo("3×10⁻⁷");
    assertThat(Typeset.number(9.99e-8, 2)).isEqualTo("10⁻⁷");
    assertThat(Typeset.number(-1.5e23, 2)).isEqualTo("−1.5×10²³");
    assertThat(Typeset.number(-0.0, 2)).isEqualTo("0");
    assertThat(Typeset.powerOfTen(-1_234_567_890)).isEqualTo("10⁻¹²³⁴⁵⁶⁷⁸⁹⁰");
  }

  @Test
  void fixedDecimalsKeepTheirZerosAndZeroHasNoSign() {
    assertThat(Typeset.fixed(-2, 3)).isEqualTo("−2.000");
    assertThat(Typeset.fixed(-0.0004, 3)).isEqualTo("0.000");
    assertThat(Typeset.fixed(1e7, 0)).isEqualTo("10000000");
  }

  @Test
  void timesHaveFewerDecimalsAsTheyGrow() {
    assertThat(Stream.of(0.0, 0.01234, 1.234, 123.44).map(Typeset::time))
        .containsExactly("0.00", "0.012", "1.23", "123.4");
  }
}
