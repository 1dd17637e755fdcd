package pfclab.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import pfclab.model.Lattice;
import pfclab.model.Material;
import pfclab.scenario.Patch;
import pfclab.scenario.Point;
import pfclab.spectral.CompensatedSum;
import pfclab.spectral.CubicWeights;
import pfclab.spectral.Deformation;
import pfclab.spectral.FourierTransform;
import pfclab.spectral.Grid;

/**
 * Puts two opposite dislocations into the crystal that is there. It slips the crystal by one
 * spacing along the cut between them, and adds the displacement that leaves an isotropic solid with
 * λ = μ in equilibrium, in the periodic box.
 */
public final class DislocationPair {
  public static final String NO_CRYSTAL =
      "there is no regular crystal at that place, and a liquid or a quasicrystal has no rows of atoms to cut";

  /**
   * The slip is spread over about this length for the transform, which would ring at a sharp one.
   */
  private static final double BLUR = 1;

  private final Grid box;
  private final double centerX;
  private final double centerY;
  private final double alongX;
  private final double alongY;
  private final double burgers;
  private final double length;

  private DislocationPair(Grid box, double x, double y, LocalLattice.Row row, double length) {
    this.box = box;
    this.length = length;
    burgers = StrictMath.hypot(row.x(), row.y());
    alongX = row.x() / burgers;
    alongY = row.y() / burgers;
    centerX = x - row.gap() * alongY;
    centerY = y + row.gap() * alongX;
  }

  /** Empty where the field has no crystal. */
  public static Optional<DislocationPair> of(
      Patch patch, Material material, Grid grid, Deformation deformation, double[] values) {
    Grid box = deformation.of(grid);
    Point center = patch.region().center();
    double x = deformation.xOf(center.x(), center.y());
    double y = deformation.yOf(center.y());
    // With one wavelength there is one lattice, however its grains cross at a boundary.
    List<Lattice> candidates =
        material.hasAModePenalty() ? Lattice.ofAtomsIn(2) : List.of(material.latticeIn(2));
    return new LocalLattice(box, values, x, y)
        .rowNearest(patch.angle(), candidates)
        .map(row -> new DislocationPair(box, x, y, row, patch.region().width(0)));
  }

  void putInto(double[] values, FourierTransform transform, boolean keepMass) {
    double[] before = values.clone();
    double[] smoothX = smoothDisplacement(0, transform);
    double[] smoothY = smoothDisplacement(1, transform);
    for (int cell = 0; cell < values.length; cell++) {
      double y = Math.floorDiv(cell, box.count(0)) * box.spacing(1);
      double x = cell % box.count(0) * box.spacing(0) + box.shear() * y;
      double slip = sharpening(x - centerX, y - centerY);
      values[cell] =
          CubicWeights.valueAt(
              box, before, x - smoothX[cell] - slip * alongX, y - smoothY[cell] - slip * alongY);
    }
    double lost =
        keepMass ? (CompensatedSum.of(before) - CompensatedSum.of(values)) / values.length : 0;
    Arrays.setAll(values, cell -> values[cell] + lost);
  }

  /**
   * One component of û = −(I − ⅔·kk/k²)·i(t·(k·n) + n·(k·t))·Ŝ/k², for a slip S along t on a cut
   * whose normal is n.
   */
  private double[] smoothDisplacement(int axis, FourierTransform transform) {
    double[] spectrum = new double[2 * box.modes()];
    int ny = box.count(1);
    for (int mode = 1; mode < box.modes() - ny; mode++) {
      int row = mode % ny;
      double kx = 2 * Math.PI * Math.floorDiv(mode, ny) / box.length(0);
      double ky = 2 * Math.PI * (2 * row < ny ? row : row - ny) / box.length(1) - box.shear() * kx;
      double k2 = kx * kx + ky * ky;
      double along = kx * alongX + ky * alongY;
      double normal = ky * alongX - kx * alongY;
      double force =
          axis == 0 ? alongX * normal - alongY * along : alongY * normal + alongX * along;
      double cut = along == 0 ? length : 2 * StrictMath.sin(along * length / 2) / along;
      double size =
          2 * row == ny
              ? 0
              : (force - 4 * (axis == 0 ? kx : ky) * along * normal / (3 * k2))
                  * burgers
                  * cut
                  * blur(along)
                  * blur(normal)
                  / (k2 * box.cellVolume());
      double phase = kx * centerX + ky * centerY;
      spectrum[2 * mode] = -size * StrictMath.sin(phase);
      spectrum[2 * mode + 1] = -size * StrictMath.cos(phase);
    }
    double[] displacement = new double[box.cells()];
    transform.inverse(spectrum, displacement);
    return displacement;
  }

  /** The transform of the slope of {@link #step}. */
  private static double blur(double k) {
    return k == 0 ? 1 : Math.PI * k * BLUR / StrictMath.sinh(Math.PI * k * BLUR);
  }

  private static double step(double distance) {
    return 1 - EdgeWeight.at(distance / BLUR);
  }

  /**
   * What makes the blurred slip sharp again, so that the rows on either side of the cut stay whole.
   */
  private double sharpening(double dx, double dy) {
    double y = box.nearestImage(1, dy);
    double x = box.nearestImage(0, dx - box.shear() * (dy - y));
    double normal = y * alongX - x * alongY;
    return burgers
        * step(length / 2 - Math.abs(x * alongX + y * alongY))
        * ((normal > 0 ? 1 : 0) - step(normal));
  }
}
