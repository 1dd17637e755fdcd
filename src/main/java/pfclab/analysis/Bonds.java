package pfclab.analysis;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pfclab.model.Lattice;

/** Each atom's lattice, its nearest neighbours in that lattice, and how well they fit it. */
final class Bonds {
  /** |ψₙ| of an atom that is surely in a lattice. */
  private static final double WELL_ORDERED = 0.9;

  /** |ψₙ| of an atom that has a direction. */
  private static final double ORDERED = 0.7;

  /** A stretch of 20% with a squeeze of 20% across it leaves |ψ₆| = 0.6. */
  private static final double STRAINED = 0.5;

  /** How far a neighbour may be from its place in an evenly strained lattice. */
  private static final double UNEVEN = 0.1 * Lattice.TYPICAL_SPACING;

  /** The edge of a quasicrystal's tile is within this share of its spacing. */
  private static final double TILE_STRAIN = 0.18;

  private final Mesh mesh;
  private final List<Lattice> lattices;
  private final SquareSites squares;
  private final List<List<Bond>> neighbours;
  private final int[] excess;
  private final List<Direction> order;
  private final BitSet regular = new BitSet();

  Bonds(Mesh mesh, List<Lattice> lattices) {
    this.mesh = mesh;
    this.lattices = lattices;
    squares = new SquareSites(mesh, atom -> lattices.get(atom) == Lattice.SQUARE);
    neighbours = all().mapToObj(this::findNeighbours).toList();
    excess = all().map(this::findExcess).toArray();
    order = all().mapToObj(this::findOrder).toList();
    all().filter(this::findWhetherRegular).forEach(regular::set);
  }

  private IntStream all() {
    return IntStream.range(0, mesh.atoms());
  }

  private List<Bond> findNeighbours(int atom) {
    return mesh.of(atom).stream()
        .filter(edge -> isBond(atom, edge))
        .sorted(Comparator.comparingDouble(bond -> Math.atan2(bond.step().y(), bond.step().x())))
        .toList();
  }

  /** Where two lattices meet, both ends of an edge follow the rule of the same one. */
  private boolean isBond(int atom, Bond edge) {
    Lattice lattice = lattice(Math.min(atom, edge.to()));
    return lattice == Lattice.SQUARE
        ? squares.isBond(atom, edge)
        : lattice.cell().isPresent()
            || Math.abs(edge.step().length() / lattice.spacing() - 1) < TILE_STRAIN;
  }

  private int findExcess(int atom) {
    boolean amongItsOwn =
        mesh.of(atom).stream().allMatch(edge -> lattice(edge.to()) == lattice(atom));
    return isInside(atom) && amongItsOwn && lattice(atom).cell().isPresent()
        ? neighbours(atom).size() - lattice(atom).symmetry().aboutZ()
        : 0;
  }

  private Direction findOrder(int atom) {
    Lattice lattice = lattice(atom);
    Direction mean =
        Direction.mean(
            lattice, neighbours(atom).stream().map(bond -> Direction.of(lattice, bond.step())));
    // A quasicrystal's angle is that of its longest waves, and its bonds lie halfway between them.
    return lattice.cell().isPresent() ? mean : mean.over(-1);
  }

  private boolean findWhetherRegular(int atom) {
    double size = order(atom).size();
    int count = neighbours(atom).size();
    return isInside(atom)
        && (lattice(atom).cell().isPresent()
            ? count == lattice(atom).symmetry().aboutZ()
                && (size > WELL_ORDERED || (size > STRAINED && isEven(atom)))
            : count > 2 && size > WELL_ORDERED);
  }

  /** Under any even strain, the two bonds beside a third add up to 2·cos(period) times it. */
  private boolean isEven(int atom) {
    List<Place> steps = neighbours(atom).stream().map(Bond::step).toList();
    int count = steps.size();
    double factor = 2 * Math.cos(2 * Math.PI / count);
    return IntStream.range(0, count)
        .allMatch(
            i ->
                steps
                        .get(i)
                        .plus(steps.get((i + 2) % count))
                        .minus(steps.get((i + 1) % count).times(factor))
                        .length()
                    < UNEVEN);
  }

  Mesh mesh() {
    return mesh;
  }

  SquareSites squares() {
    return squares;
  }

  int atoms() {
    return mesh.atoms();
  }

  /** Returns the ways to all the atoms that it touches, a square's diagonals included. */
  List<Bond> of(int atom) {
    return mesh.of(atom);
  }

  /** Returns the ways to its nearest neighbours, anticlockwise. */
  List<Bond> neighbours(int atom) {
    return neighbours.get(atom);
  }

  /** Returns the lattice that it belongs to, even if it is a defect. */
  Lattice lattice(int atom) {
    return lattices.get(atom);
  }

  boolean isInside(int atom) {
    return mesh.isInside(atom);
  }

  /**
   * Returns its neighbours less its lattice's number. It is 0 at the lattice's edge, and in a
   * quasicrystal.
   */
  int excess(int atom) {
    return excess[atom];
  }

  /**
   * Returns ψₙ: the direction of its bonds, with a size of 1 if they are those of a perfect
   * lattice.
   */
  Direction order(int atom) {
    return order.get(atom);
  }

  /** Returns the mean ψₙ of those atoms that are of this lattice, and are no defects. */
  Direction meanOrder(Lattice lattice, Stream<Integer> atoms) {
    return Direction.mean(
        lattice, atoms.distinct().filter(atom -> excess(atom) == 0).map(this::order));
  }

  /** Whether its neighbours are those of a lattice that is perfect, or evenly strained. */
  boolean isRegular(int atom) {
    return regular.get(atom);
  }

  /** Whether it is no defect, and its bonds agree on a direction. */
  boolean isOrdered(int atom) {
    return excess(atom) == 0 && (order(atom).size() > ORDERED || isRegular(atom));
  }

  /** Returns the mean length of a bond of this lattice away from defects, or 0 if there is none. */
  double spacing(Lattice lattice) {
    return regular.stream()
        .filter(atom -> lattice(atom) == lattice)
        .boxed()
        .flatMap(atom -> neighbours(atom).stream())
        .mapToDouble(bond -> bond.step().length())
        .average()
        .orElse(0);
  }

  /**
   * Returns each atom's structure. One atom can be ordered by chance, so it has its lattice only in
   * a patch of ordered ones. An atom at the liquid's edge takes the lattice of those beneath it.
   */
  List<Structure> structures() {
    BitSet known = new BitSet();
    for (int atom = 0; atom < atoms(); atom++) {
      Lattice own = lattice(atom);
      if (isRegular(atom)
          && neighbours(atom).stream()
              .allMatch(
                  bond ->
                      lattice(bond.to()) == own
                          && (isOrdered(bond.to()) || !isInside(bond.to())))) {
        known.set(atom);
        of(atom).stream()
            .map(Bond::to)
            .filter(other -> lattice(other) == own && isOrdered(other))
            .forEach(known::set);
      }
    }
    return all()
        .mapToObj(
            atom ->
                known.get(atom)
                        || (!isInside(atom)
                            && of(atom).stream()
                                .anyMatch(
                                    edge ->
                                        known.get(edge.to())
                                            && lattice(edge.to()) == lattice(atom)))
                    ? Structure.of(lattice(atom))
                    : Structure.OTHER)
        .toList();
  }
}
