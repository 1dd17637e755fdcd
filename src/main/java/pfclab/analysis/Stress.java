package pfclab.analysis;

import pfclab.model.FreeEnergy;
import pfclab.spectral.Grid;

/** σ = −2((1+Δ)φ)·∇∇φ. It leaves out the isotropic part f − μφ, which a fixed mass would add. */
public record Stress(double xx, double yy, double xy) {
  /** Its mean over the box, which is (∂⟨f⟩/∂F)·Fᵀ at a fixed mean density. */
  static Stress meanOf(Filters filters, double[] spectrum, FreeEnergy energy) {
    Grid grid = filters.grid();
    double xx = 0;
    double yy = 0;
    double xy = 0;
    for (int mode = 0; mode < grid.modes(); mode++) {
      double kx = filters.kx(mode);
      double ky = filters.ky(mode);
      int column = mode / grid.count(1);
      boolean lastColumn = 2 * column == grid.count(0);
      // A mode inside the half-spectrum also stands for its conjugate.
      double weight =
          (column == 0 || lastColumn ? 1 : 2)
              * Filters.powerOf(spectrum, mode)
              * -energy.stiffnessSlope(kx * kx + ky * ky);
      xx += weight * kx * kx;
      yy += weight * ky * ky;
      // The highest wavenumber along an axis has no sign.
      xy += lastColumn || 2 * (mode % grid.count(1)) == grid.count(1) ? 0 : weight * kx * ky;
    }
    double squaredCells = (double) grid.cells() * grid.cells();
    return new Stress(xx / squaredCells, yy / squaredCells, xy / squaredCells);
  }
}
