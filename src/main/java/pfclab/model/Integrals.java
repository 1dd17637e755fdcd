package pfclab.model;

import pfclab.spectral.CompensatedSum;
import pfclab.spectral.Grid;
import pfclab.spectral.SpectralField;
import pfclab.spectral.Wavenumbers;

/**
 * The integrals of a time level, in the symbols of {@link FreeEnergy}. The last two are 0 where no
 * step led to the level.
 *
 * @param operatorSquares ∫φLφ
 * @param squares ‖φ‖²
 * @param nonlinearEnergy ∫F(φ)
 * @param excessMass ∫(φ − mean). It is summed from the values, because the spectrum's zero mode is
 *     set to the mean and so would never show a drift
 * @param squaredChange ‖φⁿ−φⁿ⁻¹‖²
 * @param squaredDualChange ‖φⁿ−φⁿ⁻¹‖²₋₁, without the zero mode
 */
public record Integrals(
    double operatorSquares,
    double squares,
    double nonlinearEnergy,
    double excessMass,
    double squaredChange,
    double squaredDualChange) {
  /** Measures a level that no step made: the start, or a jump. Steps use {@link IntegralSums}. */
  public static Integrals of(
      SpectralField field, FreeEnergy energy, double mean, Grid grid, Wavenumbers wavenumbers) {
    double[] spectrum = field.spectrum();
    double[] values = field.values();
    double operated = 0;
    double[] buffer = new double[wavenumbers.parts()];
    for (int line = 0, part = 0; line < wavenumbers.lines(); line++) {
      double[] weights = wavenumbers.weights(line);
      double[] along = wavenumbers.along(line, buffer);
      for (int i = 0; i < along.length; i++, part++) {
        double stiffness = energy.stiffness(wavenumbers.across(line) + along[i]);
        operated += weights[i] * stiffness * spectrum[part] * spectrum[part];
      }
    }
    int nx = grid.count(0);
    double[] squares = new double[values.length / nx];
    double[] nonlinear = new double[squares.length];
    for (int row = 0; row < squares.length; row++) {
      for (int cell = row * nx; cell < (row + 1) * nx; cell++) {
        squares[row] += values[cell] * values[cell];
        nonlinear[row] += energy.nonlinearEnergy(values[cell]);
      }
    }
    double cell = grid.cellVolume();
    double average = spectrum[0] / grid.cells();
    return new Integrals(
        operated + energy.stiffness(0) * average * average * grid.volume(),
        cell * CompensatedSum.of(squares),
        cell * CompensatedSum.of(nonlinear),
        cell * CompensatedSum.of(-mean * grid.cells(), values),
        0,
        0);
  }
}
