package pfclab.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VariationTest {
  private static List<String> labelsOf(Variation variation) {
    return IntStream.range(0, variation.values().size()).mapToObj(variation::label).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "1000001:1000031:4, 1000001 1000011 1000021 1000031",
    "9007199254740993:9007199254740997:3, 9007199254740993 9007199254740995 9007199254740997",
    "0.1:0.4:4, 0.1 0.2 0.3 0.4",
    "−0.2:0.2:3, -0.2 0 0.2",
    "0.2500001:0.2500003:3, 0.2500001 0.2500002 0.2500003",
    "1e-7:3e-7:3, 1e-7 2e-7 3e-7",
    "0:1:4, 0 0.3333333333333333 0.6666666666666666 1"
  })
  void aRangeGivesTheValuesThatItNames(String range, String values) {
    assertThat(Variation.of("key", range).values()).containsExactly(values.split(" ", -1));
  }

  @Test
  void labelsAreCutOnlyAsFarAsTheyStayApart() {
    assertThat(labelsOf(Variation.of("model.epsilon", "0:1:4")))
        .containsExactly("ε = 0", "ε = 0.3333…", "ε = 0.6666…", "ε = 1");
    assertThat(labelsOf(Variation.of("model.epsilon", "0.250001,0.250002")))
        .containsExactly("ε = 0.250001", "ε = 0.250002");
    assertThat(labelsOf(Variation.of("model.epsilon", "0:1e-6:4")).get(1))
        .isEqualTo("ε = 3.3333…e-7");
  }

  @Test
  void anyRangeIsEvenlySpacedAndHasALabelForEachValue() {
    Random random = new Random(7);
    for (int trial = 0; trial < 200; trial++) {
      double first = random.nextGaussian() * Math.pow(10, random.nextInt(-6, 6));
      double last = first * (1 + Math.pow(10, random.nextInt(-11, 2)));
      int count = random.nextInt(2, 12);
      Variation variation = Variation.of("key", first + ":" + last + ":" + count);
      for (int i = 0; i < count; i++) {
        assertThat(Double.parseDouble(variation.values().get(i)))
            .isCloseTo(first + (last - first) * i / (count - 1), within(4 * Math.ulp(last)));
      }
      assertThat(labelsOf(variation)).doesNotHaveDuplicates();
    }
  }
}
