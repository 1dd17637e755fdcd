package pfclab.model;

import pfclab.spectral.CompensatedSum;
import pfclab.spectral.Grid;
import pfclab.spectral.SpectralField;
import pfclab.spectral.Wavenumbers;

/**
 * The integrals of a level that the paper's theorems speak of.
 *
 * @param bending ‖(1+Δ)φ‖²
 * @param squares ∫φ²
 * @param fourths ∫φ⁴
 * @param excessMass ∫(φ − mean), from the values: the zero mode is prescribed, so it could show no
 *     drift
 * @param squaredDualChange ‖φⁿ−φⁿ⁻¹‖²₋₁, without the zero mode; 0 where no step led here
 */
public record Integrals(
    double bending, double squares, double fourths, double excessMass, double squaredDualChange) {
  /** Of a start or a jump. A step gathers its own as it goes. */
  public static Integrals of(SpectralField field, double mean, Grid grid, Wavenumbers wavenumbers) {
    double[] spectrum = field.spectrum();
    double[] values = field.values();
    double bending = 0;
    double[] along = wavenumbers.along();
    for (int line = 0, part = 0; line < wavenumbers.lines(); line++) {
      double[] weights = wavenumbers.weights(line);
      for (int i = 0; i < along.length; i++, part++) {
        bending +=
            weights[i]
                * PfcEquation.stiffness(wavenumbers.across(line) + along[i])
                * spectrum[part]
                * spectrum[part];
      }
    }
    int nx = grid.count(0);
    double[] squares = new double[values.length / nx];
    double[] fourths = new double[squares.length];
    for (int row = 0; row < squares.length; row++) {
      for (int cell = row * nx; cell < (row + 1) * nx; cell++) {
        double square = values[cell] * values[cell];
        squares[row] += square;
        fourths[row] += square * square;
      }
    }
    double cell = grid.cellVolume();
    double average = spectrum[0] / grid.cells();
    return new Integrals(
        bending + average * average * grid.volume(),
        cell * CompensatedSum.of(squares),
        cell * CompensatedSum.of(fourths),
        cell * CompensatedSum.of(-mean * grid.cells(), values),
        0);
  }

  /** E = ½‖(1+Δ)φ‖² + ∫(φ⁴/4 − εφ²/2). */
  public double energy(double epsilon) {
    return 0.5 * bending + 0.25 * fourths - 0.5 * epsilon * squares;
  }
}
