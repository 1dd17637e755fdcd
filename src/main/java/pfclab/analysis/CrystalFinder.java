package pfclab.analysis;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pfclab.model.Lattice;
import pfclab.spectral.Grid;

/** Keeps the peaks that form a lattice, and describes it. */
final class CrystalFinder {
  /** The least skewness at an atom. It dips along a crystal's boundaries. */
  private static final double AT_A_BOUNDARY = 0.2;

  /** Among stripes or ripples, a few peaks look regular by chance. This many such do not. */
  private static final int BEYOND_CHANCE = 12;

  /** With less solid than this share of the box, a field with no atoms is liquid. */
  private static final double TRACE = 0.005;

  /** A solid is disordered if fewer than this share of its atoms have a lattice round them. */
  private static final double LEAST_ORDERED = 0.3;

  private CrystalFinder() {}

  static Crystal in(Grid grid, Order order) {
    boolean atomic = order.isMostlyAtoms();
    // A box thinner than one row of atoms holds no lattice, however often it is repeated.
    boolean roomy = Math.min(grid.length(0), grid.length(1)) > 0.8 * Lattice.TYPICAL_SPACING;
    List<Place> peaks =
        roomy ? Peaks.of(grid, order, atomic ? AT_A_BOUNDARY : Order.AMONG_STRIPES) : List.of();
    Bonds ofPeaks = bondsOf(peaks, grid, order);
    List<Place> places =
        inLattices(ofPeaks, atomic ? 1 : BEYOND_CHANCE).stream().mapToObj(peaks::get).toList();
    Bonds bonds = places.size() == peaks.size() ? ofPeaks : bondsOf(places, grid, order);
    List<Structure> structures = bonds.structures();
    List<Crystal.Atom> atoms =
        IntStream.range(0, places.size())
            .mapToObj(
                atom ->
                    new Crystal.Atom(
                        places.get(atom),
                        bonds.lattice(atom),
                        structures.get(atom),
                        bonds.order(atom).degrees(),
                        bonds.excess(atom),
                        bonds.neighbours(atom)))
            .toList();
    Lattice lattice =
        Hosts.commonest(atoms.stream().map(Crystal.Atom::lattice)).orElse(order.expected());
    double ofTriangles = bonds.spacing(Lattice.TRIANGULAR);
    Dislocations paired = new Dislocations(places, bonds, ofTriangles);
    SquareDislocations square = new SquareDislocations(grid, places, bonds, structures);
    Holes holes = new Holes(places, bonds, ofTriangles, paired.unpaired());
    return new Crystal(
        atomic && !atoms.isEmpty() ? phaseOf(lattice, structures) : phaseWithoutAtoms(order),
        lattice,
        order.solidFraction(),
        bonds.spacing(lattice),
        atoms,
        Stream.of(paired.pairs(), square.all(), holes.dislocations())
            .flatMap(List::stream)
            .toList(),
        Grains.of(
            bonds,
            atom -> bonds.excess(atom) != 0 || square.isAtACore(atom) || holes.isAtACore(atom)));
  }

  private static Bonds bondsOf(List<Place> atoms, Grid grid, Order order) {
    Mesh mesh =
        new Mesh(
            grid,
            atoms,
            place -> order.isSolid(place.cellIn(grid)) && !order.isStriped(place.cellIn(grid)));
    return new Bonds(
        mesh,
        Hosts.of(
            mesh, atom -> order.lattices().at(atoms.get(atom).cellIn(grid)), order.expected()));
  }

  private static Phase phaseOf(Lattice commonest, List<Structure> structures) {
    long ordered = structures.stream().filter(structure -> structure.lattice().isPresent()).count();
    return ordered >= LEAST_ORDERED * structures.size() ? Phase.of(commonest) : Phase.DISORDERED;
  }

  private static Phase phaseWithoutAtoms(Order order) {
    return order.solidFraction() < TRACE
        ? Phase.LIQUID
        : order.runsInStripes() ? Phase.STRIPES : Phase.DISORDERED;
  }

  /** Returns the peaks of each connected group that has enough well-ordered ones. */
  private static BitSet inLattices(Bonds bonds, int leastCores) {
    BitSet seen = new BitSet();
    BitSet kept = new BitSet();
    for (int first = 0; first < bonds.atoms(); first = seen.nextClearBit(first)) {
      seen.set(first);
      List<Integer> group =
          bonds
              .mesh()
              .spread(
                  first,
                  peak -> {
                    boolean fresh = !seen.get(peak);
                    seen.set(peak);
                    return fresh;
                  });
      if (group.stream().filter(bonds::isRegular).count() >= leastCores) {
        group.forEach(kept::set);
      }
    }
    return kept;
  }
}
