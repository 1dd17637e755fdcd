package pfclab.spectral;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jtransforms.fft.DoubleFFT_1D;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AxisTransformTest {
  /**
   * Runs in three dimensions keep their bits only if every kind agrees exactly with JTransforms.
   */
  @ParameterizedTest
  @ValueSource(
      ints = {
        6, 10, 12, 14, 18, 20, 30, 32, 48, 50, 54, 60, 72, 80, 90, 96, 100, 120, 128, 144, 150, 160,
        192, 250
      })
  void eachLineGetsTheBitsThatJTransformsGivesIt(int length) {
    int lines = 26;
    DoubleFFT_1D library = new DoubleFFT_1D(length);
    AxisTransform transform = AxisTransform.of(length, lines, library);
    for (int trial = 0; trial < 4; trial++) {
      int along = trial < 2 ? 2 : 2 * lines;
      int across = trial < 2 ? 2 * length : 2;
      double[] before = new Random(trial).doubles(2L * length * lines, -1, 1).toArray();
      double[] after = before.clone();
      transform.apply(after, along, across);

      for (int line = 0; line < lines; line++) {
        int start = line * across;
        IntUnaryOperator place = part -> start + part / 2 * along + part % 2;
        double[] expected =
            IntStream.range(0, 2 * length).map(place).mapToDouble(at -> before[at]).toArray();
        library.complexForward(expected);
        assertThat(IntStream.range(0, 2 * length).map(place).mapToDouble(at -> after[at]).toArray())
            .isEqualTo(expected);
      }
    }
  }
}
