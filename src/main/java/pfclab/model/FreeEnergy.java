package pfclab.model;

import pfclab.spectral.CompensatedSum;
import pfclab.spectral.Grid;
import pfclab.spectral.SpectralField;
import pfclab.spectral.Wavenumbers;

/** The integrals that the paper's theorems speak of. */
public final class FreeEnergy {
  private final Grid grid;
  private final Wavenumbers wavenumbers;

  public FreeEnergy(Grid grid, Wavenumbers wavenumbers) {
    this.grid = grid;
    this.wavenumbers = wavenumbers;
  }

  /** E = ½‖(1+Δ)φ‖² + ∫(φ⁴/4 − εφ²/2). */
  public double of(SpectralField field, double epsilon) {
    double[] spectrum = field.spectrum();
    double gradient = 0;
    // The mean's term is by far the largest, so it comes last.
    for (int mode = wavenumbers.count() - 1; mode >= 0; mode--) {
      double real = spectrum[2 * mode];
      double imaginary = spectrum[2 * mode + 1];
      gradient +=
          wavenumbers.weight(mode)
              * PfcEquation.stiffness(wavenumbers.squared(mode))
              * (real * real + imaginary * imaginary);
    }
    double[] values = field.values();
    int rowLength = grid.count(0);
    double local = 0;
    for (int start = 0; start < values.length; start += rowLength) {
      double row = 0;
      for (int cell = start; cell < start + rowLength; cell++) {
        double square = values[cell] * values[cell];
        row += square * (0.25 * square - 0.5 * epsilon);
      }
      local += row;
    }
    return 0.5 * gradient + local * grid.cellVolume();
  }

  /**
   * ∫(φ − mean), which keeps digits that ∫φ would round away. It comes from the values: the zero
   * mode is prescribed, so it could show no drift.
   */
  public double excessMass(SpectralField field, double mean) {
    return CompensatedSum.of(-mean * grid.cells(), field.values()) * grid.cellVolume();
  }

  /** ‖a − b‖²₋₁ = ⟨(−Δ)⁻¹(a − b), a − b⟩, without the zero mode. */
  public double squaredDualDistance(SpectralField a, SpectralField b) {
    double[] first = a.spectrum();
    double[] second = b.spectrum();
    double sum = 0;
    for (int mode = 1; mode < wavenumbers.count(); mode++) {
      double real = first[2 * mode] - second[2 * mode];
      double imaginary = first[2 * mode + 1] - second[2 * mode + 1];
      sum +=
          wavenumbers.weight(mode)
              * (real * real + imaginary * imaginary)
              / wavenumbers.squared(mode);
    }
    return sum;
  }
}
