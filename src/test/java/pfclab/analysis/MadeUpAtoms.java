package pfclab.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import pfclab.model.Lattice;
import pfclab.spectral.Field;
import pfclab.spectral.Grid;

/**
 * Fields of round atoms at places that a test chooses. They share no code with the program's
 * lattices.
 */
public final class MadeUpAtoms {
  private static final double WIDTH = 1.5;

  private MadeUpAtoms() {}

  /** Returns the sites of a lattice within a radius of the origin, at about its relaxed spacing. */
  public static List<Vector3D> ballOf(Lattice lattice, double radius) {
    List<Vector3D> sites = new ArrayList<>();
    for (int i = -14; i <= 14; i++) {
      for (int j = -14; j <= 14; j++) {
        for (int k = -14; k <= 14; k++) {
          sites.add(
              switch (lattice) {
                case BCC -> new Vector3D(j + k - i, i + k - j, i + j - k).scalarMultiply(8.96 / 2);
                case FCC -> new Vector3D(j + k, i + k, i + j).scalarMultiply(11.2 / 2);
                case HCP -> closePacked(i, j, k, Math.floorMod(k, 2));
                default -> new Vector3D(i, j, k).scalarMultiply(6.28);
              });
        }
      }
    }
    return sites.stream().filter(site -> site.getNorm() < radius).toList();
  }

  /**
   * Returns a site of a close-packed plane, which lies in position A, B or C for a shift of 0, 1 or
   * 2.
   */
  public static Vector3D closePacked(int i, int j, int layer, int shift) {
    return new Vector3D(
            i + j / 2.0 + shift / 2.0,
            Math.sqrt(0.75) * (j + shift / 3.0),
            Math.sqrt(2 / 3.0) * layer)
        .scalarMultiply(8);
  }

  public static Grid cube(int side) {
    int points = 2 * (int) Math.ceil(side / 2.4);
    return new Grid(Collections.nCopies(3, (double) side), Collections.nCopies(3, points));
  }

  public static Rotation anyTurn(Random random) {
    return new Rotation(
        random.nextGaussian(),
        random.nextGaussian(),
        random.nextGaussian(),
        random.nextGaussian(),
        true);
  }

  /** Atoms are maxima at a negative mean, and minima at a positive one. They wrap round the box. */
  public static Field fieldOf(List<Vector3D> atoms, Grid grid, double mean) {
    return Field.filledBy(
        grid,
        values -> {
          Arrays.fill(values, mean);
          atoms.forEach(atom -> add(atom, -Math.signum(mean), grid, values));
        });
  }

  /**
   * Each atom is a bump less a wider one of the same mass, as a crystal draws its atoms from the
   * liquid.
   */
  private static void add(Vector3D atom, double sign, Grid grid, double[] values) {
    int reach = (int) Math.ceil(6 * WIDTH / grid.spacing(0));
    int[] own = new int[3];
    Arrays.setAll(own, axis -> (int) Math.round(atom.toArray()[axis] / grid.spacing(axis)));
    for (int k = own[2] - reach; k <= own[2] + reach; k++) {
      for (int j = own[1] - reach; j <= own[1] + reach; j++) {
        for (int i = own[0] - reach; i <= own[0] + reach; i++) {
          double squared =
              atom.distanceSq(
                      new Vector3D(i * grid.spacing(0), j * grid.spacing(1), k * grid.spacing(2)))
                  / (WIDTH * WIDTH);
          int cell =
              (Math.floorMod(k, grid.count(2)) * grid.count(1) + Math.floorMod(j, grid.count(1)))
                      * grid.count(0)
                  + Math.floorMod(i, grid.count(0));
          values[cell] += 1.5 * sign * (Math.exp(-squared / 2) - Math.exp(-squared / 8) / 8);
        }
      }
    }
  }
}
