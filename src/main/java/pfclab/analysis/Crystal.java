package pfclab.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pfclab.model.Lattice;
import pfclab.spectral.Grid;

/**
 * What a field is made of.
 *
 * @param lattice the one that most atoms belong to. With no atoms, it is the one that was expected
 * @param solidFraction the part of the box that is ordered, as atoms or as stripes
 * @param latticeSpacing the mean length of a bond of that lattice, away from defects; 0 with no
 *     atoms
 * @param grains the largest first
 */
public record Crystal(
    Phase phase,
    Lattice lattice,
    double solidFraction,
    double latticeSpacing,
    List<Atom> atoms,
    List<Dislocation> dislocations,
    List<Grain> grains) {
  /** Lattices that are turned by less than this many degrees are one grain. */
  public static final double GRAIN_DEGREES = 2.5;

  /** It has at least this many atoms, with those of its boundaries. */
  public static final int GRAIN_ATOMS = 40;

  /** A grain that lies in the liquid, or inside one other, may be this small, */
  public static final int ISLAND_ATOMS = 7;

  /** if it is turned from any larger one that it touches by this many degrees. */
  public static final double ISLAND_DEGREES = 8;

  /**
   * Small patches of another lattice come and go along boundaries. They hold less than this share.
   */
  private static final double NOTICEABLE = 0.05;

  /**
   * One atom.
   *
   * @param lattice the one that it belongs to, even if it is a defect
   * @param structure that lattice, or other if the atoms round it do not form it
   * @param angle of its bonds, in degrees, within half the lattice's period of 0
   * @param excess its neighbours less the lattice's number. It is 0 at the lattice's edge, and in a
   *     quasicrystal
   * @param bonds anticlockwise. They lead to places in the crystal's list of atoms
   */
  public record Atom(
      Place place,
      Lattice lattice,
      Structure structure,
      double angle,
      int excess,
      List<Bond> bonds) {}

  /**
   * A core whose Burgers vector is one spacing long. A hole may hold several.
   *
   * @param five the atom at which the extra rows end. Among triangles, it has five neighbours
   * @param seven the place across the core, which may lie outside the box. Among triangles, it is
   *     an atom with seven neighbours
   * @param burgers ∮du, anticlockwise round it
   */
  public record Dislocation(Lattice lattice, Place five, Place seven, Place burgers) {
    /** A melted core has no such atoms, and both places are the same one in its hole. */
    public boolean isMelted() {
      return five.equals(seven);
    }

    public Place middle() {
      return five.plus(seven).times(0.5);
    }
  }

  /**
   * Its members are places in the crystal's list of atoms, with its share of those along its
   * boundaries.
   *
   * @param area that of its atoms. One on a boundary is split between the two grains, by how far it
   *     has turned
   */
  public record Grain(Lattice lattice, List<Integer> members, double angle, double area) {
    public int atoms() {
      return members.size();
    }
  }

  /** Returns its own lattice, and any other that a noticeable share of its atoms belong to. */
  public Set<Lattice> lattices() {
    return Lattice.ofAtomsIn(2).stream()
        .filter(
            each ->
                each == lattice
                    || atoms.stream().filter(atom -> atom.lattice() == each).count()
                        > NOTICEABLE * atoms.size())
        .collect(Collectors.toUnmodifiableSet());
  }

  /** Whether defects and strain have a meaning, which they lack in a quasicrystal. */
  public boolean isPeriodic() {
    return lattice.cell().isPresent();
  }

  /**
   * Counts the five-fold atoms among triangles. A four-fold one counts twice, so that in a solid
   * box this equals {@link #sevens}.
   */
  public int fives() {
    return excessesAmongTriangles().map(excess -> Math.max(0, -excess)).sum();
  }

  public int sevens() {
    return excessesAmongTriangles().map(excess -> Math.max(0, excess)).sum();
  }

  private IntStream excessesAmongTriangles() {
    return atoms.stream()
        .filter(atom -> atom.lattice() == Lattice.TRIANGULAR)
        .mapToInt(Atom::excess);
  }

  /** Counts the atoms of each structure that a plane can hold. */
  public Map<Structure, Integer> structures() {
    return Structure.counted(2, atoms.stream().map(Atom::structure));
  }

  /**
   * Returns the angle between the two largest grains, up to half their lattice's period. It is NaN
   * unless there are two, of the same lattice.
   */
  public double misorientation() {
    return grains.size() < 2 || grains.get(0).lattice() != grains.get(1).lattice()
        ? Double.NaN
        : Math.abs(grains.get(0).lattice().reduced(grains.get(0).angle() - grains.get(1).angle()));
  }

  public Optional<Atom> atomNearest(Place place, Grid grid) {
    return atoms.stream()
        .min(Comparator.comparingDouble(atom -> atom.place().offsetFrom(place, grid).length()));
  }
}
