package pfclab.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pfclab.model.Lattice;

/**
 * Decides which lattice each atom belongs to, its defects included. A patch of well-ordered atoms
 * shows its lattice beyond doubt, and lends it to the atoms round it.
 */
final class Hosts {
  /** The least |ψₙ| in such a patch. A square falls below it when it is sheared by about 7°. */
  private static final double SURE = 0.82;

  /**
   * A triangular lattice that is stretched by a fifth looks like squares that are sheared by 8°. A
   * run of squares is taken to keep them down to this |ψ₄|, which is a shear of 15°.
   */
  private static final double EXPECTED = 0.55;

  /** A patch lends its lattice this many edges far. */
  private static final int REACH = 3;

  private Hosts() {}

  /**
   * Returns each atom's lattice.
   *
   * @param byWaves the lattice that the waves suggest at an atom. Only they can show a quasicrystal
   * @param expected the lattice to assume if no patch shows one
   */
  static List<Lattice> of(Mesh mesh, IntFunction<Lattice> byWaves, Lattice expected) {
    Map<Lattice, BitSet> ordered = new EnumMap<>(Lattice.class);
    BitSet sixfold =
        Indices.where(mesh.atoms(), atom -> mesh.order(atom, Lattice.TRIANGULAR).size() > SURE);
    ordered.put(Lattice.TRIANGULAR, sixfold);
    double square = expected == Lattice.SQUARE ? EXPECTED : SURE;
    ordered.put(
        Lattice.SQUARE,
        Indices.where(
            mesh.atoms(),
            atom ->
                !sixfold.get(atom) && mesh.weightedOrder(atom, Lattice.SQUARE).size() > square));
    @Nullable Lattice[] hosts = new Lattice[mesh.atoms()];
    List<Integer> front = new ArrayList<>();
    for (int atom = 0; atom < hosts.length; atom++) {
      Lattice suggested = byWaves.apply(atom);
      hosts[atom] =
          suggested.cell().isEmpty() ? suggested : latticeOfThePatchRound(atom, mesh, ordered);
      if (hosts[atom] != null) {
        front.add(atom);
      }
    }
    Lattice usual = commonest(Stream.of(hosts).filter(Objects::nonNull)).orElse(expected);
    for (int depth = 0; depth < REACH; depth++) {
      List<Integer> next = new ArrayList<>();
      for (int atom : front) {
        for (Bond edge : mesh.of(atom)) {
          if (hosts[edge.to()] == null) {
            hosts[edge.to()] = hosts[atom];
            next.add(edge.to());
          }
        }
      }
      front = next;
    }
    return Stream.of(hosts).map(host -> host == null ? usual : host).toList();
  }

  private static @Nullable Lattice latticeOfThePatchRound(
      int atom, Mesh mesh, Map<Lattice, BitSet> ordered) {
    for (Map.Entry<Lattice, BitSet> each : ordered.entrySet()) {
      BitSet atoms = each.getValue();
      if (atoms.get(atom)
          && mesh.isInside(atom)
          && mesh.of(atom).stream().allMatch(edge -> atoms.get(edge.to()))) {
        return each.getKey();
      }
    }
    return null;
  }

  /** Returns the lattice that occurs most often. */
  static Optional<Lattice> commonest(Stream<Lattice> lattices) {
    Map<Lattice, Integer> counts = new EnumMap<>(Lattice.class);
    lattices.forEach(lattice -> counts.merge(lattice, 1, Integer::sum));
    return counts.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
  }
}
