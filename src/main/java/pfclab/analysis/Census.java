package pfclab.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import pfclab.analysis.space.SpaceCrystal;
import pfclab.model.Lattice;
import pfclab.scenario.Turn;

/**
 * The atoms and the grains of a field, in the terms that a plane and a box in three dimensions
 * share.
 *
 * @param latticeSpacing that of the commonest lattice, or 0 if there is none
 * @param grains the largest first
 * @param misorientation the degrees between the two largest grains, or NaN unless they have the
 *     same lattice
 */
public record Census(
    List<Atom> atoms, double latticeSpacing, List<Grain> grains, double misorientation) {
  /** A line has no atoms. */
  static final Census NONE = new Census(List.of(), 0, List.of(), Double.NaN);

  /** One atom, at its place in the deformed box. In a plane, z is 0. */
  public record Atom(Vector3D place, Structure structure) {}

  /**
   * One grain.
   *
   * @param members places in the list of atoms
   * @param size its area, or in three dimensions its volume
   * @param turn the angles that give a seed the same orientation
   */
  public record Grain(Lattice lattice, List<Integer> members, double size, Turn turn) {}

  static Census of(Crystal crystal) {
    return new Census(
        crystal.atoms().stream()
            .map(
                atom ->
                    new Atom(new Vector3D(atom.place().x(), atom.place().y(), 0), atom.structure()))
            .toList(),
        crystal.latticeSpacing(),
        crystal.grains().stream()
            .map(
                grain ->
                    new Grain(
                        grain.lattice(), grain.members(), grain.area(), Turn.by(grain.angle())))
            .toList(),
        crystal.misorientation());
  }

  static Census of(SpaceCrystal crystal) {
    return new Census(
        crystal.atoms().stream()
            .map(atom -> new Atom(atom.place(), new Structure(atom.lattice())))
            .toList(),
        crystal.spacing(),
        crystal.grains().stream()
            .map(
                grain ->
                    new Grain(
                        grain.lattice(),
                        grain.members(),
                        grain.volume(),
                        Turn.of(grain.orientation())))
            .toList(),
        crystal.misorientation());
  }

  /** Counts the atoms of each structure that a box of this dimension can hold. */
  public Map<Structure, Integer> structures(int dimension) {
    return dimension == 1
        ? Map.of()
        : Structure.counted(dimension, atoms.stream().map(Atom::structure));
  }

  /** Returns NaN if there are no grains. */
  double meanGrainSize() {
    return grains.stream().mapToDouble(Grain::size).average().orElse(Double.NaN);
  }

  /** Leaves out the atoms that lie outside a region. */
  Census within(Predicate<Vector3D> region) {
    int[] kept =
        IntStream.range(0, atoms.size())
            .filter(atom -> region.test(atoms.get(atom).place()))
            .toArray();
    List<Grain> cut = new ArrayList<>();
    for (Grain grain : grains) {
      List<Integer> members =
          grain.members().stream()
              .map(atom -> Arrays.binarySearch(kept, atom))
              .filter(atom -> atom >= 0)
              .toList();
      cut.add(
          new Grain(
              grain.lattice(),
              members,
              grain.size() * members.size() / grain.members().size(),
              grain.turn()));
    }
    return new Census(
        IntStream.of(kept).mapToObj(atoms::get).toList(), latticeSpacing, cut, misorientation);
  }
}
