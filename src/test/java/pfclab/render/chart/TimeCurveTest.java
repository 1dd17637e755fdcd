package pfclab.render.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import pfclab.render.Scale;

class TimeCurveTest {
  private static double slopeOf(
      double[] times, DoubleUnaryOperator value, Scale time, Scale scale) {
    return new TimeCurve(
            new CurveStyle("", Color.RED, CurveStyle.Kind.LINE),
            times,
            DoubleStream.of(times).map(value).toArray())
        .fit(time, scale, 10, 90)
        .orElseThrow()
        .value();
  }

  @Test
  void crowdedPointsCountForNoMoreThanTheirTime() {
    double[] times =
        DoubleStream.concat(
                new Random(1).doubles(3000, 10, 15), IntStream.rangeClosed(0, 100).asDoubleStream())
            .sorted()
            .toArray();
    // The best line through a parabola has the slope of its middle.
    assertThat(slopeOf(times, t -> t * t, new Scale(0, 200, false), new Scale(-5, 9000, false)))
        .isCloseTo(100, within(0.1));
  }

  @Test
  void onLogarithmicAxesTheSlopeIsAnExponent() {
    assertThat(
            slopeOf(
                IntStream.rangeClosed(1, 100).asDoubleStream().toArray(),
                t -> 3 * Math.sqrt(t),
                new Scale(1, 100, true),
                new Scale(0.1, 50, true)))
        .isCloseTo(0.5, within(1e-9));
  }
}
