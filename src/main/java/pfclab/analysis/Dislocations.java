package pfclab.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pfclab.model.Lattice;

/** Pairs the five-fold with the seven-fold atoms of a triangular lattice, as many as can be. */
final class Dislocations {
  /** The least mean |ψ₆| round a core for it to lie in one lattice. */
  static final double ONE_LATTICE = 0.5;

  private final Bonds bonds;

  /** For each seven-fold atom, the five-fold ones that it is paired with. */
  private final Map<Integer, List<Integer>> partners = new TreeMap<>();

  private final List<Crystal.Dislocation> found = new ArrayList<>();
  private final BitSet unpaired = new BitSet();

  Dislocations(List<Place> atoms, Bonds bonds, double spacing) {
    this.bonds = bonds;
    List<Integer> single = new ArrayList<>();
    IntStream.range(0, atoms.size())
        .forEach(atom -> single.addAll(Collections.nCopies(Math.max(0, -excess(atom)), atom)));
    // A core that is moving on can have an atom between its two halves.
    for (int reach : new int[] {1, 2}) {
      single.removeIf(five -> pair(five, reach, new HashSet<>()));
    }
    IntStream.range(0, atoms.size()).filter(atom -> excess(atom) != 0).forEach(unpaired::set);
    partners.forEach(
        (seven, fives) ->
            fives.forEach(
                five -> {
                  found.add(describe(atoms.get(five), five, seven, spacing));
                  unpaired.clear(five);
                  unpaired.clear(seven);
                }));
  }

  private int excess(int atom) {
    return bonds.lattice(atom) == Lattice.TRIANGULAR ? bonds.excess(atom) : 0;
  }

  List<Crystal.Dislocation> pairs() {
    return found;
  }

  /** The fives and sevens that are in no pair. */
  BitSet unpaired() {
    return unpaired;
  }

  /** Finds a partner, by moving others to new ones if need be: Kuhn's augmenting path. */
  private boolean pair(int five, int reach, Set<Integer> tried) {
    for (Bond way : around(five, reach)) {
      if (excess(way.to()) > 0 && tried.add(way.to())) {
        List<Integer> taken = partners.computeIfAbsent(way.to(), seven -> new ArrayList<>());
        if (taken.size() < excess(way.to())) {
          taken.add(five);
          return true;
        }
        if (pair(taken.get(0), 1, tried)) {
          taken.set(0, five);
          return true;
        }
      }
    }
    return false;
  }

  /** The ways to the atoms within one bond or two, the shortest first. */
  private List<Bond> around(int atom, int reach) {
    List<Bond> ways = new ArrayList<>(bonds.of(atom));
    for (Bond first : reach > 1 ? bonds.of(atom) : List.<Bond>of()) {
      for (Bond second : bonds.of(first.to())) {
        ways.add(new Bond(second.to(), first.step().plus(second.step())));
      }
    }
    ways.sort(Comparator.comparingDouble(way -> way.step().length()));
    return ways;
  }

  /**
   * The extra rows end at the five-fold atom, so b is the step to the seven, turned anticlockwise.
   */
  private Crystal.Dislocation describe(Place place, int five, int seven, double spacing) {
    Place step =
        around(five, 2).stream().filter(way -> way.to() == seven).findFirst().orElseThrow().step();
    double degrees = Math.toDegrees(Math.atan2(step.x(), -step.y()));
    Direction lattice =
        bonds.meanOrder(
            Lattice.TRIANGULAR,
            Stream.of(five, seven).flatMap(core -> around(core, 2).stream()).map(Bond::to));
    if (lattice.size() > ONE_LATTICE) {
      degrees -= Lattice.TRIANGULAR.reduced(degrees - lattice.degrees());
    }
    return new Crystal.Dislocation(
        Lattice.TRIANGULAR, place, place.plus(step), new Place(spacing, 0).turned(degrees));
  }
}
