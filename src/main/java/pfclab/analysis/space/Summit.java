package pfclab.analysis.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import pfclab.spectral.Grid;

/**
 * A maximum of the lattice's waves, which may be an atom.
 *
 * @param strength its height, or less if it is flat along any direction. It is 0 where a maximum
 *     first forms, and all along a sheet or a rod
 */
record Summit(Vector3D place, double strength) {
  /**
   * An atom's curvature along every direction is a third of its height. A summit loses strength
   * below this share.
   */
  private static final double ROUND_ENOUGH = 0.2;

  /**
   * Returns the maxima of {@code sign·wave} whose strength is above the least, to a fraction of a
   * cell.
   */
  static List<Summit> allIn(Grid grid, double[] wave, double sign, double least) {
    int nx = grid.count(0);
    List<Summit> summits = new ArrayList<>();
    double[] block = new double[27];
    for (int start = 0; start < wave.length; start += nx) {
      for (int x = 0; x < nx; x++) {
        double height = sign * wave[start + x];
        if (height > least
            && height >= sign * wave[start + (x == 0 ? nx : x) - 1]
            && height >= sign * wave[start + (x == nx - 1 ? 0 : x + 1)]
            && isHighest(grid, wave, sign, start + x, block)) {
          Summit summit = fitted(grid, start + x, block);
          if (summit.strength > least) {
            summits.add(summit);
          }
        }
      }
    }
    return summits;
  }

  /**
   * If it is, the block now holds the 27 heights round it, with x varying fastest. Of equal cells,
   * the first is highest.
   */
  private static boolean isHighest(
      Grid grid, double[] wave, double sign, int cell, double[] block) {
    int nx = grid.count(0);
    int ny = grid.count(1);
    int nz = grid.count(2);
    int x = cell % nx;
    int y = cell / nx % ny;
    int z = cell / nx / ny;
    for (int way = 0, k = z - 1; k <= z + 1; k++) {
      for (int j = y - 1; j <= y + 1; j++) {
        int row = (wrapped(k, nz) * ny + wrapped(j, ny)) * nx;
        for (int i = x - 1; i <= x + 1; i++, way++) {
          int other = row + wrapped(i, nx);
          block[way] = sign * wave[other];
          if (block[way] > sign * wave[cell] || (wave[other] == wave[cell] && other < cell)) {
            return false;
          }
        }
      }
    }
    return true;
  }

  private static int wrapped(int index, int count) {
    return index < 0 ? index + count : index == count ? 0 : index;
  }

  /** Fits a quadratic to the block, and takes its top. */
  private static Summit fitted(Grid grid, int cell, double[] block) {
    int middle = 13;
    int[] stride = {1, 3, 9};
    double[] slope = new double[3];
    double[][] bend = new double[3][3];
    for (int a = 0; a < 3; a++) {
      int i = stride[a];
      slope[a] = (block[middle + i] - block[middle - i]) / (2 * grid.spacing(a));
      for (int b = 0; b < 3; b++) {
        int j = stride[b];
        double difference =
            a == b
                ? block[middle + i] - 2 * block[middle] + block[middle - i]
                : (block[middle + i + j]
                        - block[middle + i - j]
                        - block[middle - i + j]
                        + block[middle - i - j])
                    / 4;
        bend[a][b] = -difference / (grid.spacing(a) * grid.spacing(b));
      }
    }
    // Each row of the inverse of a symmetric matrix is the cross product of its other two, over the
    // determinant.
    Vector3D[] cofactors = new Vector3D[3];
    Arrays.setAll(
        cofactors,
        a -> new Vector3D(bend[(a + 1) % 3]).crossProduct(new Vector3D(bend[(a + 2) % 3])));
    double determinant = cofactors[0].dotProduct(new Vector3D(bend[0]));
    double minors = cofactors[0].getX() + cofactors[1].getY() + cofactors[2].getZ();
    if (!(determinant > 0 && minors > 0)) {
      return new Summit(Vector3D.ZERO, 0);
    }
    int[] index = {
      cell % grid.count(0), cell / grid.count(0) % grid.count(1), cell / grid.planeCells()
    };
    double[] place = new double[3];
    double height = block[middle];
    for (int a = 0; a < 3; a++) {
      double move = cofactors[a].dotProduct(new Vector3D(slope)) / determinant;
      move = Math.max(-grid.spacing(a), Math.min(grid.spacing(a), move));
      place[a] = grid.wrap(a, index[a] * grid.spacing(a) + move);
      height += slope[a] * move / 2;
    }
    // This harmonic mean of the three curvatures goes to 0 with the least of them.
    double curvature = 3 * determinant / minors;
    return new Summit(new Vector3D(place), Math.min(height, curvature / ROUND_ENOUGH));
  }
}
