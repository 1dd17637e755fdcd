package pfclab.spectral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class CubicWeightsTest {
  @Test
  void halfwayBetweenCellsItHasKeysWeightsAndWrapsRound() {
    CubicWeights weights = new CubicWeights(1, -0.5, 1, 8);
    assertThat(IntStream.range(0, weights.width()).map(tap -> weights.source(0, tap)))
        .containsExactly(6, 7, 0, 1);
    assertThat(IntStream.range(0, weights.width()).mapToObj(tap -> 16 * weights.weight(0, tap)))
        .containsExactly(-1f, 9f, 9f, -1f);
  }

  @Property(tries = 100, seed = "4")
  void itReproducesAParabola(@ForAll @DoubleRange(min = 1, max = 13) double place) {
    double[] values = IntStream.range(0, 16).mapToDouble(cell -> cell * (cell - 5.0)).toArray();
    assertThat(new CubicWeights(1, place, 1, 16).apply(0, values, 0))
        .isCloseTo(place * (place - 5), within(1e-4));
  }

  @Property(tries = 100, seed = "5")
  void aFlatRowStaysExactlyFlatAtAnyStep(
      @ForAll @DoubleRange(min = -99, max = 99) double first,
      @ForAll @DoubleRange(min = -40, max = 40) double step) {
    double[] twoRows = {9, 9, 9, 9, 0.285, 0.285, 0.285, 0.285};
    assertThat(new CubicWeights(3, first, step, 4).apply(2, twoRows, 4)).isEqualTo(0.285);
  }

  @Test
  void widePixelsAverageAwayWhatTheyCannotShow() {
    double[] alternating = IntStream.range(0, 32).mapToDouble(cell -> cell % 2).toArray();
    assertThat(new CubicWeights(8, 0, 4, 32).apply(3, alternating, 0)).isCloseTo(0.5, within(1e-6));
  }
}
