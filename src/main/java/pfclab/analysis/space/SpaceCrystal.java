package pfclab.analysis.space;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import pfclab.model.Lattice;
import pfclab.spectral.Grid;

/**
 * What a field in three dimensions is made of.
 *
 * @param forming summits that are too faint to count as atoms. Each takes after its nearest atom
 * @param grains the largest first
 */
public record SpaceCrystal(List<Atom> atoms, List<Atom> forming, List<Grain> grains) {
  /** With a smaller share of its atoms in any lattice, a solid is disordered. */
  private static final double ORDERED = 0.25;

  /**
   * One atom.
   *
   * @param firmness rises smoothly from 0, where the atom can first be seen, to 1
   * @param fit it is empty at a boundary, in a dislocation's core and in a glass
   * @param grain a place in the list of grains, or −1
   * @param neighbours the nearest first
   */
  public record Atom(
      Vector3D place, double firmness, Optional<LatticeFit> fit, int grain, List<Link> neighbours) {
    public Optional<Lattice> lattice() {
      return fit.map(LatticeFit::lattice);
    }

    /** Returns words such as "8 + 6 neighbours: bcc". */
    public String describe() {
      int all = neighbours.size();
      int first =
          fit.filter(own -> !isAtASurface())
              .map(own -> own.lattice().cell().orElseThrow().neighbours().size())
              .orElse(all);
      return (first < all ? first + " + " + (all - first) : String.valueOf(all))
          + (all == 1 ? " neighbour: " : " neighbours: ")
          + lattice().map(Lattice::label).orElse("no lattice")
          + (isAtASurface() ? ", at its surface" : "");
    }

    /** Whether it has a lattice, and lacks some of that lattice's neighbours. */
    public boolean isAtASurface() {
      return lattice().filter(own -> neighbours.size() < Shell.of(own).size()).isPresent();
    }
  }

  /**
   * One grain.
   *
   * @param members places in the list of atoms, with its share of those on its boundaries
   * @param orientation of all the turns that describe it, the smallest
   * @param volume the room that its atoms take in its lattice
   */
  public record Grain(
      Lattice lattice, Rotation orientation, double bond, List<Integer> members, double volume) {}

  /** Returns the number of atoms that have a lattice, or with an empty argument that have none. */
  public int count(Optional<Lattice> lattice) {
    return (int) atoms.stream().filter(atom -> atom.lattice().equals(lattice)).count();
  }

  /** Returns the lattice of the most atoms. It is empty with no atoms, and for a glass. */
  public Optional<Lattice> lattice() {
    return Lattice.ofAtomsIn(3).stream()
        .max(Comparator.comparingInt(each -> count(Optional.of(each))))
        .filter(most -> count(Optional.empty()) < (1 - ORDERED) * atoms.size());
  }

  /**
   * Returns the mean of {@link Lattice#spacing} over the atoms of that lattice, or 0 if there is
   * none.
   */
  public double spacing() {
    Optional<Lattice> main = lattice();
    return atoms.stream()
            .filter(atom -> atom.lattice().equals(main))
            .flatMap(atom -> atom.fit().stream())
            .mapToDouble(LatticeFit::bond)
            .average()
            .orElse(0)
        * main.map(own -> own.spacing() / own.neighbourDistance()).orElse(0.0);
  }

  /**
   * Returns the degrees between the two largest grains, or NaN unless there are two of one lattice.
   */
  public double misorientation() {
    return grains.size() < 2 || grains.get(0).lattice != grains.get(1).lattice
        ? Double.NaN
        : grains
            .get(0)
            .lattice
            .symmetry()
            .degreesBetween(grains.get(0).orientation, grains.get(1).orientation);
  }

  /** Whether an atom has no lattice, or another than its grain, as in a stacking fault. */
  public boolean isADefect(Atom atom) {
    return atom.fit().isEmpty()
        || (atom.grain() >= 0 && grains.get(atom.grain()).lattice != atom.fit().get().lattice());
  }

  public Optional<Atom> atomNearest(Vector3D place, Grid grid) {
    return atoms.stream()
        .min(
            Comparator.comparingDouble(atom -> stepBetween(place, atom.place(), grid).getNormSq()));
  }

  /** Returns the shortest step from one place to another, round the periodic box. */
  public static Vector3D stepBetween(Vector3D from, Vector3D to, Grid grid) {
    return new Vector3D(
        grid.nearestImage(0, to.getX() - from.getX()),
        grid.nearestImage(1, to.getY() - from.getY()),
        grid.nearestImage(2, to.getZ() - from.getZ()));
  }
}
