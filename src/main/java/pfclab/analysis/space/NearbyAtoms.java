package pfclab.analysis.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import pfclab.model.Lattice;
import pfclab.spectral.Grid;

/** Finds the atoms near any place of a periodic box, in a time that does not grow with the box. */
final class NearbyAtoms {
  /** It takes in the fourteen neighbours of bcc with room to spare. */
  static final double REACH = 1.5 * Lattice.TYPICAL_SPACING;

  private final Grid grid;
  private final List<Vector3D> atoms;
  private final int[] bins = new int[3];

  /**
   * The atoms of each bin form a chain, from its entry here through {@link #next}, which ends in
   * −1.
   */
  private final int[] first;

  private final int[] next;

  NearbyAtoms(Grid grid, List<Vector3D> atoms) {
    this.grid = grid;
    this.atoms = atoms;
    Arrays.setAll(
        bins, axis -> (int) Math.max(1, Math.min(grid.count(axis), grid.length(axis) / REACH)));
    first = new int[bins[0] * bins[1] * bins[2]];
    Arrays.fill(first, -1);
    next = new int[atoms.size()];
    for (int atom = 0; atom < next.length; atom++) {
      Vector3D place = atoms.get(atom);
      int bin =
          indexOf(ownBinOf(0, place.getX()), ownBinOf(1, place.getY()), ownBinOf(2, place.getZ()));
      next[atom] = first[bin];
      first[bin] = atom;
    }
  }

  /** Returns the ways to all other atoms within reach, the shortest first. */
  List<Link> from(Vector3D place) {
    List<Link> links = new ArrayList<>();
    for (int k = binOf(2, place.getZ() - REACH); k <= binOf(2, place.getZ() + REACH); k++) {
      for (int j = binOf(1, place.getY() - REACH); j <= binOf(1, place.getY() + REACH); j++) {
        for (int i = binOf(0, place.getX() - REACH); i <= binOf(0, place.getX() + REACH); i++) {
          addBin(
              indexOf(i, j, k),
              shiftOf(0, i) - place.getX(),
              shiftOf(1, j) - place.getY(),
              shiftOf(2, k) - place.getZ(),
              links);
        }
      }
    }
    links.sort(Comparator.comparingDouble(Link::length));
    return links;
  }

  private void addBin(int bin, double shiftX, double shiftY, double shiftZ, List<Link> links) {
    for (int atom = first[bin]; atom >= 0; atom = next[atom]) {
      Vector3D other = atoms.get(atom);
      double x = other.getX() + shiftX;
      double y = other.getY() + shiftY;
      double z = other.getZ() + shiftZ;
      double squared = x * x + y * y + z * z;
      if (squared > 0 && squared < REACH * REACH) {
        links.add(new Link(atom, new Vector3D(x, y, z), Math.sqrt(squared)));
      }
    }
  }

  /** It is not wrapped, so it also says which periodic image is meant. */
  private int binOf(int axis, double position) {
    return (int) Math.floor(position * bins[axis] / grid.length(axis));
  }

  /** Round-off can put an atom of the box exactly on its far face. */
  private int ownBinOf(int axis, double position) {
    return Math.max(0, Math.min(bins[axis] - 1, binOf(axis, position)));
  }

  private double shiftOf(int axis, int bin) {
    return Math.floorDiv(bin, bins[axis]) * grid.length(axis);
  }

  private int indexOf(int i, int j, int k) {
    return (Math.floorMod(k, bins[2]) * bins[1] + Math.floorMod(j, bins[1])) * bins[0]
        + Math.floorMod(i, bins[0]);
  }
}
