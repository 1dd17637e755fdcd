package pfclab.stepping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pfclab.model.Forcing;
import pfclab.model.PfcEquation;
import pfclab.spectral.FourierTransform;
import pfclab.spectral.Grid;
import pfclab.spectral.SpectralField;
import pfclab.spectral.Wavenumbers;

/**
 * The paper's accuracy test: Φ = cos t·sin(πx/2)·sin(πy/2), with the forcing that makes it exact.
 */
class ForcedExampleTest {
  private static final double EPSILON = 0.02;

  @ParameterizedTest
  @CsvSource({"20, 3.4381e-5", "40, 8.7102e-6", "80, 2.1916e-6", "160, 5.4962e-7"})
  void uniformStepsGiveAnIndependentSolversErrors(int steps, double expected) {
    assertThat(error(128, DoubleStream.generate(() -> 1.0 / steps).limit(steps).toArray()))
        .isCloseTo(expected, withinPercentage(0.01));
  }

  @Test
  void randomMeshesGiveSecondOrder() {
    double order = Math.log(typicalError(20) / typicalError(160)) / Math.log(8);
    assertThat(order).isCloseTo(2, within(0.2));
  }

  /** One mesh's error depends mostly on its last two steps, so take the RMS over many. */
  private static double typicalError(int steps) {
    Random random = new Random(steps);
    return Math.sqrt(
        IntStream.range(0, 60)
            .mapToDouble(
                mesh -> {
                  double[] draws = random.doubles(steps).toArray();
                  double total = Arrays.stream(draws).sum();
                  return Math.pow(
                      error(16, Arrays.stream(draws).map(draw -> draw / total).toArray()), 2);
                })
            .average()
            .orElseThrow());
  }

  private static double error(int points, double[] steps) {
    Grid grid = new Grid(List.of(8.0, 8.0), List.of(points, points));
    FourierTransform transform = new FourierTransform(grid);
    double q = Math.PI / 2;
    double k2 = 2 * q * q;
    double[] shape = new double[grid.cells()];
    double[] laplacianOfCube = new double[grid.cells()];
    for (int cell = 0; cell < shape.length; cell++) {
      int j = cell / points;
      double a = Math.sin(q * (cell % points) * grid.spacing(0));
      double b = Math.sin(q * j * grid.spacing(1));
      shape[cell] = a * b;
      laplacianOfCube[cell] =
          q * q * ((6 * a - 9 * a * a * a) * b * b * b + (6 * b - 9 * b * b * b) * a * a * a);
    }
    Forcing forcing =
        (time, weight, spectrum) -> {
          double linear = -Math.sin(time) + k2 * ((1 - k2) * (1 - k2) - EPSILON) * Math.cos(time);
          double[] source =
              IntStream.range(0, shape.length)
                  .mapToDouble(
                      cell ->
                          linear * shape[cell]
                              - Math.pow(Math.cos(time), 3) * laplacianOfCube[cell])
                  .toArray();
          double[] transformed = new double[spectrum.length];
          transform.forward(source, transformed);
          Arrays.setAll(spectrum, i -> spectrum[i] + weight * transformed[i]);
        };
    Scheme scheme =
        new Bdf2(grid, new NonlinearSolver(grid, transform, new Wavenumbers(grid), () -> false));
    SpectralField start = new SpectralField(grid);
    System.arraycopy(shape, 0, start.values(), 0, shape.length);
    transform.forward(shape, start.spectrum());
    Levels levels = Levels.startingAt(0, start);
    for (double tau : steps) {
      SpectralField next = new SpectralField(grid);
      assertThat(
              scheme
                  .attempt(
                      levels,
                      tau,
                      new PfcEquation(time -> EPSILON, time -> 0, forcing),
                      1e-12,
                      next)
                  .converged())
          .isTrue();
      levels = levels.then(levels.time() + tau, tau, next);
    }
    double[] last = levels.field().values();
    return Math.sqrt(
        grid.cellVolume()
            * IntStream.range(0, last.length)
                .mapToDouble(cell -> Math.pow(last[cell] - Math.cos(1) * shape[cell], 2))
                .sum());
  }
}
