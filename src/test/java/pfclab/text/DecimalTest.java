package pfclab.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecimalTest {
  @ParameterizedTest
  @CsvSource({
    "-0.0, 0",
    "1000.0, 1000",
    "0.001, 0.001",
    "0.00099, 9.9e-4",
    "-0.0001, -1e-4",
    "9999999.5, 9999999.5",
    "10000000, 1e7",
    "4.9E-324, 4.9e-324",
    "NaN, NaN",
    "-Infinity, -Infinity"
  })
  void anExactNumberIsPlainUnlessItIsTinyOrHuge(double value, String text) {
    assertThat(Decimal.exact(value)).isEqualTo(text);
  }

  @Test
  void anExactNumberReadsBackAndHasNoIdleZero() {
    Random random = new Random(5);
    for (int trial = 0; trial < 20_000; trial++) {
      long digits = random.nextLong() >> random.nextInt(64);
      double value = BigDecimal.valueOf(digits, random.nextInt(60) - 20).doubleValue();
      String text = Decimal.exact(value);
      assertThat(Double.parseDouble(text)).isEqualTo(value);
      assertThat(text).matches("-?\\d+(\\.\\d*[1-9])?(e-?\\d+)?");
    }
  }
}
