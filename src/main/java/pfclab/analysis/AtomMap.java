package pfclab.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import pfclab.model.Lattice;
import pfclab.spectral.Grid;

/** Turns a number for each atom into one for each cell. */
final class AtomMap {
  /** Every place in a lattice that is stretched by a fifth is closer than this to an atom. */
  private static final double REACH = 0.75 * Lattice.TYPICAL_SPACING;

  private AtomMap() {}

  /** For each cell, the place in the list of the nearest atom within reach, or −1. */
  static int[] nearest(Grid grid, List<Crystal.Atom> atoms, double reach) {
    int[] nearest = new int[grid.cells()];
    float[] distances = new float[grid.cells()];
    Arrays.fill(nearest, -1);
    Arrays.fill(distances, (float) reach);
    for (int index = 0; index < atoms.size(); index++) {
      int atom = index;
      forEachCellNear(
          grid,
          atoms.get(atom).place(),
          reach,
          (cell, distance) -> {
            if ((float) distance < distances[cell]) {
              distances[cell] = (float) distance;
              nearest[cell] = atom;
            }
          });
    }
    return nearest;
  }

  /** Takes a cell, and its distance from some place. */
  interface CellVisitor {
    void visit(int cell, double distance);
  }

  static void forEachCellNear(Grid grid, Place place, double reach, CellVisitor visitor) {
    for (int j = (int) Math.ceil((place.y() - reach) / grid.spacing(1));
        j * grid.spacing(1) < place.y() + reach;
        j++) {
      double x = place.x() - grid.shear() * j * grid.spacing(1);
      for (int i = (int) Math.ceil((x - reach) / grid.spacing(0));
          i * grid.spacing(0) < x + reach;
          i++) {
        double distance = Place.ofCell(i, j, grid).minus(place).length();
        if (distance < reach) {
          visitor.visit(
              Math.floorMod(j, grid.count(1)) * grid.count(0) + Math.floorMod(i, grid.count(0)),
              distance);
        }
      }
    }
  }

  /** The value of the nearest atom, or NaN where there is none. */
  static double[] of(Grid grid, List<Crystal.Atom> atoms, ToDoubleFunction<Crystal.Atom> value) {
    double[] own = atoms.stream().mapToDouble(value).toArray();
    return IntStream.of(nearest(grid, atoms, REACH))
        .mapToDouble(atom -> atom < 0 ? Double.NaN : own[atom])
        .toArray();
  }

  /**
   * Returns the mean area of the parallelograms that its neighbouring bonds span, which is its
   * share of the lattice. It is NaN at an edge, at a defect and in a quasicrystal.
   */
  static double areaOf(Crystal.Atom atom) {
    List<Place> steps = atom.bonds().stream().map(Bond::step).toList();
    int count = atom.lattice().symmetry().aboutZ();
    return steps.size() != count
        ? Double.NaN
        : IntStream.range(0, count)
                .mapToDouble(i -> steps.get(i).cross(steps.get((i + 1) % count)))
                .sum()
            / count;
  }
}
