package pfclab.analysis;

import java.util.Arrays;
import pfclab.model.FreeEnergy;
import pfclab.spectral.Grid;

/**
 * The stress σ = (L′φ)·∇∇φ, where L′ = dL/dk². It leaves out the isotropic part f − μφ, which a
 * fixed mass would add.
 */
public record Stress(double xx, double yy, double xy) {
  /** Its mean over the box, which is (∂⟨f⟩/∂F)·Fᵀ at a fixed mean density. */
  static Stress meanOf(Filters filters, double[] spectrum, FreeEnergy energy) {
    Grid grid = filters.grid();
    double xx = 0;
    double yy = 0;
    double xy = 0;
    for (int mode = 0; mode < grid.modes(); mode++) {
      double kx = filters.kx(mode);
      double lean = grid.shear() * kx;
      double up = filters.ky(mode) + lean;
      int column = mode / grid.count(1);
      boolean lastColumn = 2 * column == grid.count(0);
      // The highest wavenumber along an axis has no sign, and so no cross term.
      double cross = lastColumn || 2 * (mode % grid.count(1)) == grid.count(1) ? 0 : kx * up;
      double squareY = up * up + lean * lean - 2 * grid.shear() * cross;
      // A mode inside the half-spectrum also stands for its conjugate.
      double weight =
          (column == 0 || lastColumn ? 1 : 2)
              * Filters.powerOf(spectrum, mode)
              * -energy.stiffnessSlope(kx * kx + squareY);
      xx += weight * kx * kx;
      yy += weight * squareY;
      xy += weight * (cross - kx * lean);
    }
    double squaredCells = (double) grid.cells() * grid.cells();
    return new Stress(xx / squaredCells, yy / squaredCells, xy / squaredCells);
  }

  /** The sum of its parts with these weights, at each cell, averaged over an atom. */
  static double[] fieldOf(Stress weights, Filters filters, double[] spectrum, FreeEnergy energy) {
    double[] operated = filters.apply(spectrum, filters.radial(energy::stiffnessSlope));
    double[] bent =
        filters.apply(
            spectrum,
            filters.table(
                (kx, ky) -> weights.xx * kx * kx + weights.yy * ky * ky + weights.xy * kx * ky));
    Arrays.setAll(bent, cell -> -operated[cell] * bent[cell]);
    return filters.averaged(filters.spectrumOf(bent));
  }
}
