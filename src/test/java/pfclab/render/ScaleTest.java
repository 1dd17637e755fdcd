package pfclab.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.text.Normalizer;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ScaleTest {
  @Test
  void fractionsFollowTheirFormulas() {
    assertThat(new Scale(-1, 3, false).fractionOf(0)).isEqualTo(0.25);
    assertThat(new Scale(-1, 3, false).valueAt(1.5)).isEqualTo(5);
    assertThat(new Scale(0.01, 100, true).fractionOf(10)).isCloseTo(0.75, within(1e-12));
    assertThat(new Scale(0.01, 100, true).valueAt(0.25)).isCloseTo(0.1, within(1e-12));
    assertThat(new Scale(0.01, 100, true).fractionOf(0)).isFinite().isNegative();
  }

  @Test
  void anEmptyOrImpossibleRangeIsRefused() {
    assertThatThrownBy(() -> new Scale(1, 1, false)).isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> new Scale(0, Double.NaN, false))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> new Scale(0, 1, true)).isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void aShortLogarithmicScaleHasTicksAtOneTwoAndFive() {
    assertThat(new Scale(0.15, 6, true).ticks(5))
        .map(Scale.Tick::label)
        .containsExactly("0.2", "0.5", "1", "2", "5");
  }

  @Test
  void roundingUpKeepsARoundNumber() {
    assertThat(Scale.roundUp(200, 1, 2, 5)).isEqualTo(200);
    assertThat(Scale.roundUp(201, 1, 2, 5)).isEqualTo(500);
    assertThat(Scale.roundUp(0.51, 1, 2, 5)).isEqualTo(1);
  }

  @Property(tries = 300, seed = "1")
  void ticksLieOnTheScaleAndTheirLabelsReadAsTheirValues(
      @ForAll long seed, @ForAll boolean log, @ForAll @IntRange(min = 2, max = 12) int wanted) {
    Random random = new Random(seed);
    double size = Math.pow(10, random.nextDouble(-12, 8));
    double low = size * (log ? 1 : random.nextDouble(-30, 30));
    Scale scale =
        new Scale(low, log ? low * Math.pow(10, random.nextDouble(0.1, 9)) : low + size, log);
    List<Scale.Tick> ticks = scale.ticks(wanted);
    assertThat(ticks).map(Scale.Tick::value).isSorted().doesNotHaveDuplicates();
    assertThat(ticks).hasSizeLessThanOrEqualTo(Math.max(wanted + 1, log ? 6 : 0));
    for (Scale.Tick tick : ticks) {
      assertThat(scale.fractionOf(tick.value())).isBetween(-1e-6, 1 + 1e-6);
      assertThat(valueOf(tick.label()))
          .isCloseTo(tick.value(), within(1e-9 * Math.abs(tick.value())));
    }
  }

  private static double valueOf(String label) {
    String text = label.replaceFirst("^10(?=[⁻⁰¹²³⁴⁵⁶⁷⁸⁹])", "1e").replace("×10", "e");
    return Double.parseDouble(Normalizer.normalize(text, Normalizer.Form.NFKC).replace('−', '-'));
  }
}
