package pfclab.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One ring of the honeycomb that lies between the atoms of a triangular crystal. Each gap between
 * three atoms is a corner of it, as a carbon atom is in graphene.
 *
 * @param sides each from one corner to the next, anticlockwise, as steps from the ring's middle. A
 *     ring at the crystal's edge lacks some
 */
public record Ring(Place middle, List<Side> sides, boolean isClosed) {
  private static final double ROUND_OFF = 1e-6;

  /** One bond of the honeycomb. */
  public record Side(Place from, Place to) {}

  /** Returns the ring round each atom that has any part of one. A square lattice has none. */
  public static List<Ring> allIn(Crystal crystal) {
    return crystal.atoms().stream()
        .map(atom -> round(atom, crystal))
        .filter(ring -> !ring.sides.isEmpty())
        .toList();
  }

  private static Ring round(Crystal.Atom atom, Crystal crystal) {
    List<Bond> bonds =
        atom.bonds().stream()
            .sorted(
                Comparator.comparingDouble(bond -> Math.atan2(bond.step().y(), bond.step().x())))
            .toList();
    int count = bonds.size();
    List<Optional<Place>> corners =
        IntStream.range(0, count)
            .mapToObj(i -> cornerBetween(bonds.get(i), bonds.get((i + 1) % count), crystal))
            .toList();
    List<Side> sides = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Optional<Place> next = corners.get((i + 1) % count);
      corners.get(i).flatMap(from -> next.map(to -> new Side(from, to))).ifPresent(sides::add);
    }
    return new Ring(atom.place(), sides, sides.size() == count);
  }

  /**
   * Returns the middle of the triangle that two neighbours make with an atom, if they are
   * neighbours too.
   */
  private static Optional<Place> cornerBetween(Bond first, Bond second, Crystal crystal) {
    Place across = second.step().minus(first.step());
    boolean triangle =
        first.step().cross(second.step()) > 0
            && crystal.atoms().get(first.to()).bonds().stream()
                .anyMatch(bond -> bond.step().minus(across).length() < ROUND_OFF);
    return triangle
        ? Optional.of(first.step().plus(second.step()).times(1 / 3.0))
        : Optional.empty();
  }

  /** The number of its corners, less six. It is 0 for an open ring. */
  public int excess() {
    return isClosed ? sides.size() - 6 : 0;
  }
}
