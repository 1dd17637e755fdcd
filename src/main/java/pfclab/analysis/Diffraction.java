package pfclab.analysis;

import java.util.stream.DoubleStream;
import pfclab.spectral.Grid;

/** The structure factor S(k) = |φ̂|², on a square of wavevectors about the origin. */
public final class Diffraction {
  /** The square reaches this far, which takes in a lattice's first three rings. */
  public static final double REACH = 2.3;

  public static final int SIDE = 192;

  /** Less power than this, in units of φ², is round-off. */
  private static final double DARK = 1e-24;

  private static final double BIN = 2 * REACH / SIDE;

  private final double[] power = new double[SIDE * SIDE];
  private final double greatest;

  Diffraction(Filters filters, double[] spectrum) {
    Grid grid = filters.grid();
    // Each mode is spread to meet the next, so that a ring does not show as dots.
    double widthX = Math.max(1.3, Math.min(6, 0.55 * 2 * Math.PI / grid.length(0) / BIN));
    double widthY = Math.max(1.3, Math.min(6, 0.55 * 2 * Math.PI / grid.length(1) / BIN));
    double[] binned = new double[SIDE * SIDE];
    for (int mode = 1; mode < grid.modes(); mode++) {
      double kx = filters.kx(mode);
      double ky = filters.ky(mode);
      if (Math.max(kx, Math.abs(ky)) < REACH - BIN) {
        double weight = Filters.powerOf(spectrum, mode) / grid.cells() / grid.cells();
        deposit(binned, kx, ky, weight);
        deposit(binned, -kx, -ky, kx > 0 ? weight : 0);
      }
    }
    double[] blurred = new double[SIDE * SIDE];
    blurAndTranspose(binned, blurred, widthX);
    blurAndTranspose(blurred, power, widthY);
    greatest = Math.max(DARK, DoubleStream.of(power).max().orElseThrow());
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
