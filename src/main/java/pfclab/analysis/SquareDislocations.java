package pfclab.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import pfclab.model.Lattice;
import pfclab.spectral.Grid;

/**
 * Finds the dislocations among square atoms. Each lies in a triangle of the mesh whose three steps
 * would not close in the perfect lattice. A disordered solid has such triangles everywhere, so only
 * those near a patch of squares count.
 */
final class SquareDislocations {
  /** Opposite dislocations that are closer than this many spacings are one distorted place. */
  private static final double CANCELLING = 1.8;

  private record Core(List<Integer> atoms, Crystal.Dislocation dislocation) {}

  private final Bonds bonds;
  private final List<Core> cores = new ArrayList<>();
  private final BitSet atCores = new BitSet();

  SquareDislocations(Grid grid, List<Place> atoms, Bonds bonds, List<Structure> structures) {
    this.bonds = bonds;
    Map<Integer, List<Core>> byAtom = new HashMap<>();
    Set<Core> cancelled = new HashSet<>();
    for (int atom = 0; atom < atoms.size(); atom++) {
      if (bonds.lattice(atom) == Lattice.SQUARE) {
        for (Core core : coresFrom(atom, atoms.get(atom))) {
          Optional<Core> opposite =
              core.atoms().stream()
                  .flatMap(corner -> bonds.of(corner).stream())
                  .flatMap(edge -> byAtom.getOrDefault(edge.to(), List.of()).stream())
                  .filter(
                      other ->
                          !cancelled.contains(other)
                              && cancel(core.dislocation(), other.dislocation(), grid))
                  .findFirst();
          if (opposite.isPresent()) {
            cancelled.add(opposite.get());
          } else {
            cores.add(core);
            core.atoms()
                .forEach(
                    corner -> byAtom.computeIfAbsent(corner, key -> new ArrayList<>()).add(core));
          }
        }
      }
    }
    Structure square = Structure.of(Lattice.SQUARE);
    cores.removeIf(
        core ->
            cancelled.contains(core)
                || !bonds
                    .mesh()
                    .isWithin(
                        Grains.BOUNDARY_DEPTH,
                        core.atoms().get(0),
                        atom -> structures.get(atom).equals(square)));
    cores.forEach(core -> core.atoms().forEach(atCores::set));
  }

  List<Crystal.Dislocation> all() {
    return cores.stream().map(Core::dislocation).toList();
  }

  boolean isAtACore(int atom) {
    return atCores.get(atom);
  }

  private static boolean cancel(Crystal.Dislocation one, Crystal.Dislocation other, Grid grid) {
    double spacing = one.burgers().length();
    return one.burgers().plus(other.burgers()).length() < spacing / 2
        && one.middle().offsetFrom(other.middle(), grid).length() < CANCELLING * spacing;
  }

  private List<Core> coresFrom(int atom, Place place) {
    List<Core> found = new ArrayList<>();
    for (Mesh.Corner corner : bonds.mesh().trianglesFrom(atom).toList()) {
      Bond first = corner.first();
      Bond second = corner.second();
      if (bonds.lattice(first.to()) == Lattice.SQUARE
          && bonds.lattice(second.to()) == Lattice.SQUARE) {
        List<Bond> loop =
            List.of(
                first,
                new Bond(second.to(), second.step().minus(first.step())),
                new Bond(atom, second.step().times(-1)));
        for (Place burgers : bonds.squares().burgersVectorsIn(loop)) {
          // The extra row comes in from the left of the Burgers vector.
          Place inwards = burgers.turned(-90);
          Place end =
              place.plus(
                  Stream.of(new Place(0, 0), first.step(), second.step())
                      .min(Comparator.comparingDouble(inwards::dot))
                      .orElseThrow());
          found.add(
              new Core(
                  List.of(atom, first.to(), second.to()),
                  new Crystal.Dislocation(Lattice.SQUARE, end, end.plus(inwards), burgers)));
        }
      }
    }
    return found;
  }
}
