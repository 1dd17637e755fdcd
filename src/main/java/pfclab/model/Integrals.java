package pfclab.model;

import java.util.Arrays;
import pfclab.spectral.CompensatedSum;
import pfclab.spectral.Grid;
import java.util.stream.IntStream;
import pfclab.spectral.SpectralField;
import pfclab.spectral.Wavenumbers;

/**
 * The integrals of a level that the paper's theorems speak of.
 *
 * @param bending ‖(1+Δ)φ‖²
 * @param squares ∫φ²
 * @param fourths ∫φ⁴
 * @param excessMass ∫(φ − mean), from the values: the zero mode is prescribed, so it could show no drift
 * @param squaredDualChange ‖φⁿ−φⁿ⁻¹‖²₋₁, without the zero mode; 0 where no step led here
 */
public record Integrals(double bending, double squares, double fourths, double excessMass, double squaredDualChange) {
  /** Of a start or a jump. A step gathers its own as it goes. */
  public static Integrals of(SpectralField field, double mean, Grid grid, Wavenumbers wavenumbers) {
    double[] spectrum = field.spectrum();
    double[] values = field.values();
    return new Integrals(
        IntStream.range(0, wavenumbers.count()).mapToDouble(mode -> wavenumbers.weight(mode) * PfcEquation.stiffness(wavenumbers.squared(mode)) * (spectrum[2 * mode] * spectrum[2 * mode] + spectrum[2 * mode + 1] * spectrum[2 * mode + 1])).sum(),
        grid.cellVolume() * Arrays.stream(values).map(value -> value * value).sum(),
        grid.cellVolume() * Arrays.stream(values).map(value -> value * value * value * value).sum(),
        grid.cellVolume() * CompensatedSum.of(-mean * grid.cells(), values), 0);
  }

  /** E = ½‖(1+Δ)φ‖² + ∫(φ⁴/4 − εφ²/2). */
  public double energy(double epsilon) { return 0.5 * bending + 0.25 * fourths - 0.5 * epsilon * squares; }
}
