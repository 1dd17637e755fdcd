package pfclab.render.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import pfclab.Fixtures;
import pfclab.document.ColorRange;
import pfclab.document.Layer;
import pfclab.model.Conditions;
import pfclab.model.Material;
import pfclab.scenario.Load;

class LayersTest {
  private static ColorRange.Fixed range(Layer layer, int dimension, double epsilon, double mean) {
    return LayerPainter.of(layer, Fixtures.square(8))
        .steadyRange(
            new CrystalRanges(
                new Conditions(Material.PAPER, dimension, epsilon, 0, mean), Set.of(), Load.NONE));
  }

  @Test
  void aFittedRangeRunsBetweenTheExtremesAndIsNeverEmptyOrTooWide() {
    assertThat(new DensityLayer().rangeFitting(new double[] {0.2, -0.5, 0.7}))
        .isEqualTo(new ColorRange.Fixed(-0.5, 0.7));
    ColorRange.Fixed flat = new DensityLayer().rangeFitting(new double[] {0.3, 0.3});
    assertThat((flat.low() + flat.high()) / 2).isCloseTo(0.3, within(1e-12));
    assertThat(new DensityLayer().rangeFitting(new double[] {-1e30, 1e30}))
        .isEqualTo(new ColorRange.Fixed(-1e9, 1e9));
    assertThat(new DensityLayer().rangeFitting(new double[] {1e30, 1e30}).high()).isEqualTo(1e9);
  }

  @Test
  void inOneDimensionTheRangeJustHoldsTheOneModeStripes() {
    double amplitude = 2 * Math.sqrt(0.25 / 3);
    ColorRange.Fixed range = range(Layer.DENSITY, 1, 0.25, 0);
    assertThat(range.high()).isBetween(amplitude, 1.1 * amplitude);
    assertThat(range.low()).isBetween(-1.1 * amplitude, -amplitude);
  }

  @Property(tries = 60, seed = "6")
  void eachRangeHoldsTheLiquidAndMirrorsWithTheMean(
      @ForAll @IntRange(min = 1, max = 3) int dimension,
      @ForAll @DoubleRange(min = 0.01, max = 0.9) double epsilon,
      @ForAll @DoubleRange(min = 0.01, max = 0.8) double mean) {
    Map<Layer, Double> liquid =
        Map.of(
            Layer.DENSITY,
            mean,
            Layer.AMPLITUDE,
            0.0,
            Layer.POTENTIAL,
            (1 - epsilon) * mean + Math.pow(mean, 3),
            Layer.ENERGY,
            (1 - epsilon) * mean * mean / 2 + Math.pow(mean, 4) / 4);
    liquid.forEach(
        (layer, value) -> {
          ColorRange.Fixed range = range(layer, dimension, epsilon, mean);
          assertThat(value).as("%s", layer).isBetween(range.low() - 1e-12, range.high() + 1e-12);
        });
    for (Layer odd : List.of(Layer.DENSITY, Layer.POTENTIAL)) {
      assertThat(range(odd, dimension, epsilon, -mean).low())
          .isCloseTo(-range(odd, dimension, epsilon, mean).high(), within(1e-6));
    }
  }
}
