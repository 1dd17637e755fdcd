package pfclab.analysis;

import java.util.Collections;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import pfclab.spectral.Grid;

/** The structure factor S(k) = |φ̂|², on a square of wavevectors about the origin. */
public final class Diffraction {
  /** The square reaches this far, which takes in a lattice's first three rings. */
  public static final double REACH = 2.3;

  public static final int SIDE = 192;

  /** Less power than this, in units of φ², is round-off. */
  private static final double DARK = 1e-24;

  private static final double BIN = 2 * REACH / SIDE;

  /** A slice takes in waves that miss it by about this much, or by the step between two modes. */
  private static final double THINNEST_SLICE = 0.05;

  private final double[] power = new double[SIDE * SIDE];
  private final double greatest;

  /**
   * In three dimensions the square is a thin slice of the wavevectors, as in an electron
   * microscope.
   */
  Diffraction(Filters filters, double[] spectrum, Vector3D right, Vector3D up) {
    Grid grid = filters.grid();
    double[] binned = new double[SIDE * SIDE];
    double strongest = 0;
    double[][] axes = {right.toArray(), up.toArray(), right.crossProduct(up).toArray()};
    double thickness = Math.max(THINNEST_SLICE, 2 * Math.PI / Collections.min(grid.size()));
    for (int mode = 1; mode < grid.modes(); mode++) {
      double kx = filters.kx(mode);
      double ky = filters.ky(mode);
      double kz = filters.kz(mode);
      double x = kx * axes[0][0] + ky * axes[0][1] + kz * axes[0][2];
      double y = kx * axes[1][0] + ky * axes[1][1] + kz * axes[1][2];
      if (Math.max(Math.abs(x), Math.abs(y)) < REACH - BIN) {
        double weight = Filters.powerOf(spectrum, mode) / grid.cells() / grid.cells();
        double outside = (kx * axes[2][0] + ky * axes[2][1] + kz * axes[2][2]) / thickness;
        strongest = Math.max(strongest, weight);
        weight *= outside == 0 ? 1 : Math.abs(outside) > 5 ? 0 : Math.exp(-0.5 * outside * outside);
        deposit(binned, x, y, weight);
        deposit(binned, -x, -y, kx > 0 ? weight : 0);
      }
    }
    double[] blurred = new double[SIDE * SIDE];
    blurAndTranspose(binned, blurred, spreadAlong(right, grid));
    blurAndTranspose(blurred, power, spreadAlong(up, grid));
    // A slice that misses every strong wave stays dark.
    greatest = Math.max(Math.max(DARK, strongest / 2), DoubleStream.of(power).max().orElseThrow());
  }

  /**
   * Returns the bins over which each mode is spread to meet the next, so that a ring does not show
   * as dots.
   */
  private static double spreadAlong(Vector3D axis, Grid grid) {
    double between =
        new Vector3D(
                axis.getX() / grid.length(0),
                axis.getY() / grid.length(1),
                axis.getZ() / grid.length(2))
            .getNorm();
    return Math.max(1.3, Math.min(6, 0.55 * 2 * Math.PI * between / BIN));
  }

  private static void deposit(double[] bins, double kx, double ky, double weight) {
    double x = (kx + REACH) / BIN - 0.5;
    double y = (ky + REACH) / BIN - 0.5;
    for (int row = (int) y; row <= (int) y + 1; row++) {
      for (int column = (int) x; column <= (int) x + 1; column++) {
        bins[row * SIDE + column] += weight * (1 - Math.abs(x - column)) * (1 - Math.abs(y - row));
      }
    }
  }

  private static void blurAndTranspose(double[] from, double[] to, double width) {
    int reach = (int) Math.ceil(5 * width);
    for (int offset = -reach; offset <= reach; offset++) {
      double weight = Math.exp(-0.5 * offset * offset / (width * width));
      for (int row = 0; row < SIDE; row++) {
        for (int column = Math.max(0, -offset); column < Math.min(SIDE, SIDE - offset); column++) {
          to[column * SIDE + row] += weight * from[row * SIDE + column + offset];
        }
      }
    }
  }

  /** As a share of the brightest. Columns count along kx, and rows along ky, from −REACH. */
  public double at(int column, int row) {
    return power[row * SIDE + column] / greatest;
  }
}
