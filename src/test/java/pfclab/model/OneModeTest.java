package pfclab.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pfclab.spectral.FourierTransform;
import pfclab.spectral.Grid;
import pfclab.spectral.SpectralField;
import pfclab.spectral.Wavenumbers;

class OneModeTest {
  @Test
  void hasTheKnownAmplitude() {
    assertThat(OneMode.TRIANGULAR.amplitude(0.25, 0.285)).isCloseTo(0.4703, within(5e-5));
  }

  /** The formulas against the energy integral of the pattern itself, on one periodic cell. */
  @ParameterizedTest
  @CsvSource({"STRIPES, 0.1", "TRIANGULAR, 0.285", "TRIANGULAR, -0.2", "BCC, -0.3", "BCC, 0.25"})
  void amplitudeMinimisesTheEnergyIntegral(OneMode state, double mean) {
    double epsilon = 0.25;
    double best = state.amplitude(epsilon, mean);

    double atBest = energyDensity(state, epsilon, mean, best);

    assertThat(atBest)
        .isLessThan(energyDensity(state, epsilon, mean, 1.01 * best))
        .isLessThan(energyDensity(state, epsilon, mean, 0.99 * best));
  }

  private static double energyDensity(
      OneMode state, double epsilon, double mean, double amplitude) {
    double cube = 2 * Math.PI * Math.sqrt(2);
    Grid grid =
        new Grid(
            state == OneMode.BCC
                ? List.of(cube, cube, cube)
                : List.of(Lattice.TYPICAL_SPACING, 4 * Math.PI, 1.0),
            List.of(16, 16, 16));
    SpectralField field = new SpectralField(grid);
    Arrays.setAll(
        field.values(),
        cell -> {
          int j = cell / 16 % 16;
          int k = cell / 256;
          return mean
              + state.coefficient(amplitude, mean)
                  * state.sum(
                      (cell % 16) * grid.spacing(0), j * grid.spacing(1), k * grid.spacing(2));
        });
    new FourierTransform(grid).forward(field.values(), field.spectrum());
    FreeEnergy energy = Material.PAPER.energy(epsilon, 0);
    return energy.energy(Integrals.of(field, energy, 0, grid, new Wavenumbers(grid)))
        / grid.volume();
  }
}
