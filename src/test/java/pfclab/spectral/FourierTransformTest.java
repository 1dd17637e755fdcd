package pfclab.spectral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.jtransforms.fft.DoubleFFT_3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FourierTransformTest {
  @Property(tries = 60, seed = "1")
  void matchesTheDefinitionOnAnyEvenGrid(
      @ForAll @Size(min = 1, max = 3) List<@IntRange(min = 1, max = 7) Integer> halves,
      @ForAll long seed) {
    check(halves.stream().map(half -> 2 * half).toList(), seed);
  }

  @Test
  void matchesTheDefinitionWithALargePrimeFactor() {
    check(List.of(446, 2), 1);
    check(List.of(2, 446), 2);
  }

  /**
   * FourierTransform takes the rows of a large box in batches. In both grids here, the rows do not
   * divide evenly into those batches.
   */
  @ParameterizedTest
  @CsvSource({"12, 50, 46", "16, 46, 46"})
  void aLargeBoxMatchesJTransformsOwnTransformOfABox(int nx, int ny, int nz) {
    Grid grid = new Grid(List.of(1.0, 1.0, 1.0), List.of(nx, ny, nz));
    double[] values = new Random(3).doubles(grid.cells(), -1, 1).toArray();
    double[] whole = Arrays.copyOf(values, 2 * values.length);
    new DoubleFFT_3D(nz, ny, nx).realForwardFull(whole);
    double[] spectrum = new double[2 * grid.modes()];
    FourierTransform transform = new FourierTransform(grid, 2);
    transform.forward(values, spectrum);
    assertThat(FourierTransform.toRows(grid, spectrum))
        .containsExactly(
            IntStream.range(0, whole.length)
                .filter(part -> part % (2 * nx) < nx + 2)
                .mapToDouble(part -> whole[part])
                .toArray(),
            within(1e-10));
    double[] back = new double[values.length];
    transform.inverse(spectrum, back);
    assertThat(back).containsExactly(values, within(1e-13));
  }

  /**
   * Few threads take many rows in a batch, and may transform those together. Sixteen take so few
   * that each goes through JTransforms. A uniform field shows up any difference in a zero's sign.
   */
  @ParameterizedTest
  @ValueSource(ints = {6, 10, 12, 20, 30, 56, 90, 128, 150, 240, 250, 384, 486, 512, 1000})
  void theNumberOfThreadsChangesNoBit(int nx) {
    Grid grid = new Grid(List.of(1.0, 1.0), List.of(nx, 250));
    double[] uniform = new double[grid.cells()];
    Arrays.fill(uniform, -0.3);
    for (double[] values : List.of(uniform, new Random(4).doubles(grid.cells()).toArray())) {
      double[][] rowByRow = thereAndBack(grid, 16, values);
      for (int threads = 1; threads <= 3; threads++) {
        assertThat(Arrays.deepEquals(thereAndBack(grid, threads, values), rowByRow))
            .as("on %d threads", threads)
            .isTrue();
      }
    }
  }

  private static double[][] thereAndBack(Grid grid, int threads, double[] values) {
    FourierTransform transform = new FourierTransform(grid, threads);
    double[] spectrum = new double[2 * grid.modes()];
    double[] back = new double[values.length];
    transform.forward(values, spectrum);
    transform.inverse(spectrum, back);
    return new double[][] {spectrum, back};
  }

  private static void check(List<Integer> points, long seed) {
    Grid grid = new Grid(points.stream().map(count -> 1.5 * count).toList(), points);
    double[] values = new Random(seed).doubles(grid.cells(), -1, 1).toArray();
    double[] spectrum = new double[2 * grid.modes()];
    FourierTransform transform = new FourierTransform(grid, 1 + Math.floorMod(seed, 3));
    transform.forward(values, spectrum);

    int nx = grid.count(0);
    int ny = grid.count(1);
    int columns = nx / 2 + 1;
    double[] asRows = FourierTransform.toRows(grid, spectrum);
    assertThat(FourierTransform.fromRows(grid, asRows)).isEqualTo(spectrum);
    double parseval = Math.pow(spectrum[0] / grid.cells(), 2) * grid.volume();
    Wavenumbers wavenumbers = new Wavenumbers(grid);
    for (int mode = 0; mode < grid.modes(); mode++) {
      double real = 0;
      double imaginary = 0;
      for (int cell = 0; cell < values.length; cell++) {
        int alongX = (mode % columns) * (cell % nx);
        int alongY = (mode / columns % ny) * (cell / nx % ny);
        int alongZ = (mode / columns / ny) * (cell / nx / ny);
        double phase =
            -2
                * Math.PI
                * ((double) alongX / nx + (double) alongY / ny + (double) alongZ / grid.count(2));
        real += values[cell] * Math.cos(phase);
        imaginary += values[cell] * Math.sin(phase);
      }
      assertThat(asRows[2 * mode]).isCloseTo(real, within(1e-10));
      assertThat(asRows[2 * mode + 1]).isCloseTo(imaginary, within(1e-10));
      int parts = wavenumbers.parts();
      parseval +=
          wavenumbers.weights(2 * mode / parts)[2 * mode % parts]
              * (Math.pow(spectrum[2 * mode], 2) + Math.pow(spectrum[2 * mode + 1], 2));
    }
    assertThat(parseval)
        .isCloseTo(Arrays.stream(values).map(v -> v * v).sum() * grid.cellVolume(), within(1e-8));

    double[] kept = spectrum.clone();
    double[] back = new double[values.length];
    transform.inverse(spectrum, back);
    assertThat(back).containsExactly(values, within(1e-13));
    assertThat(spectrum).isEqualTo(kept);
  }

  @Property(tries = 20, seed = "2")
  void compensatedSumIsCorrectlyRounded(@ForAll long seed) {
    double[] terms = new Random(seed).doubles(5000, -0.4, 0.7).toArray();
    assertThat(CompensatedSum.of(terms))
        .isEqualTo(
            Arrays.stream(terms)
                .mapToObj(BigDecimal::new)
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .doubleValue());
  }
}
