package pfclab.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import pfclab.model.Lattice;

/** Finds the dislocations whose cores have melted, by a Burgers circuit round each small hole. */
final class Holes {
  /** A hole whose rim is further than this from its middle is a pool of liquid. */
  private static final double WIDEST_CORE = 4 * Lattice.TYPICAL_SPACING;

  /** In spacings. A longer bond may be a stretched one, or the way to a second neighbour. */
  private static final double LONGEST_STEP = 1.35;

  private static final double PERIOD = Lattice.TRIANGULAR.periodDegrees();
  private static final double ROW_HEIGHT = Math.sin(Math.toRadians(PERIOD));

  private final Bonds bonds;
  private final double spacing;
  private final BitSet skipped = new BitSet();
  private final Set<Bond> walked = new HashSet<>();
  private final List<Crystal.Dislocation> dislocations = new ArrayList<>();
  private final BitSet rims = new BitSet();

  /** Takes the spacing and the unpaired defects of the triangular lattice. */
  Holes(List<Place> atoms, Bonds bonds, double spacing, BitSet unpaired) {
    this.bonds = bonds;
    this.spacing = spacing;
    // A lone five or seven beside a hole is half of its core, so the circuit goes round it too.
    unpaired.stream()
        .filter(atom -> bonds.of(atom).stream().anyMatch(bond -> !bonds.isInside(bond.to())))
        .forEach(skipped::set);
    for (int atom = 0; atom < atoms.size(); atom++) {
      if (!bonds.isInside(atom)) {
        for (Bond bond : bonds.of(atom)) {
          if (isFollowed(atom, bond)) {
            walk(atoms.get(atom), bond);
          }
        }
      }
    }
  }

  List<Crystal.Dislocation> dislocations() {
    return dislocations;
  }

  /** Whether it is on the rim of a hole that holds a dislocation. */
  boolean isAtACore(int atom) {
    return rims.get(atom);
  }

  /** Keeps to the left, which goes anticlockwise round a hole and clockwise round an island. */
  private void walk(Place start, Bond first) {
    List<Bond> rim = new ArrayList<>();
    List<Place> corners = new ArrayList<>();
    Place here = new Place(0, 0);
    Place sum = here;
    double area = 0;
    Bond bond = first;
    for (; walked.add(bond); bond = leftmostAfter(bond)) {
      area += here.cross(bond.step()) / 2;
      here = here.plus(bond.step());
      sum = sum.plus(here);
      rim.add(bond);
      corners.add(here);
    }
    // An edge that wraps round the box ends at another image of its start.
    if (rim.size() > 3 && bond.equals(first) && here.length() < 1e-3 && area > 0) {
      Place middle = sum.times(1.0 / rim.size());
      if (corners.stream().allMatch(corner -> corner.minus(middle).length() < WIDEST_CORE)) {
        measure(rim, start.plus(middle));
      }
    }
  }

  /** Among triangles, the circuit goes behind a long bond of the rim, where the core may lie. */
  private boolean isFollowed(int from, Bond bond) {
    return !skipped.get(bond.to())
        && !(bonds.lattice(from) == Lattice.TRIANGULAR
            && bonds.lattice(bond.to()) == Lattice.TRIANGULAR
            && bond.step().length() > LONGEST_STEP * spacing
            && isOnARim(from)
            && isOnARim(bond.to()));
  }

  private boolean isOnARim(int atom) {
    return !bonds.isInside(atom)
        || (bonds.excess(atom) == 0
            && bonds.of(atom).stream().anyMatch(bond -> skipped.get(bond.to())));
  }

  private Bond leftmostAfter(Bond last) {
    return bonds.of(last.to()).stream()
        .filter(next -> isFollowed(last.to(), next))
        .max(Comparator.comparingDouble(next -> turn(last.step(), next.step())))
        .orElse(last);
  }

  /** Going back is the last choice. */
  private static double turn(Place from, Place to) {
    return from.plus(to).length() < 1e-6 ? -Math.PI : from.radiansTo(to);
  }

  private void measure(List<Bond> rim, Place middle) {
    Lattice lattice = bonds.lattice(rim.get(0).to());
    Direction round =
        bonds.meanOrder(
            lattice, rim.stream().flatMap(bond -> bonds.of(bond.to()).stream()).map(Bond::to));
    if (lattice.cell().isEmpty()
        || round.size() <= Dislocations.ONE_LATTICE
        || rim.stream().anyMatch(bond -> bonds.lattice(bond.to()) != lattice)) {
      return;
    }
    List<Place> vectors =
        lattice == Lattice.SQUARE
            ? bonds.squares().burgersVectorsIn(rim)
            : triangularVectorsIn(rim, round.degrees());
    Place across = vectors.stream().reduce(new Place(0, 0), Place::plus).turned(90);
    for (int i = 0; i < vectors.size(); i++) {
      // Side by side, so that each can be seen.
      double offset = (i - (vectors.size() - 1) / 2.0) * vectors.get(i).length() / across.length();
      Place place = middle.plus(across.times(offset));
      dislocations.add(new Crystal.Dislocation(lattice, place, place, vectors.get(i)));
    }
    if (!vectors.isEmpty()) {
      rim.forEach(bond -> rims.set(bond.to()));
    }
  }

  /** The same steps in a perfect lattice fail to close, by minus the Burgers vector. */
  private List<Place> triangularVectorsIn(List<Bond> rim, double degrees) {
    Place row = new Place(spacing, 0).turned(degrees);
    Place left =
        rim.stream()
            .map(bond -> nearestSite(bond.step(), row))
            .reduce(new Place(0, 0), Place::minus);
    List<Place> vectors = new ArrayList<>();
    while (left.length() > spacing / 2) {
      Place next = row.turned(PERIOD * Math.rint(Math.toDegrees(row.radiansTo(left)) / PERIOD));
      vectors.add(next);
      left = left.minus(next);
    }
    return vectors;
  }

  /**
   * Returns the nearest site of the triangular lattice that has {@code row} as one of its bonds.
   */
  private Place nearestSite(Place step, Place row) {
    double below = Math.floor(row.cross(step) / (spacing * spacing * ROW_HEIGHT));
    return DoubleStream.of(below, below + 1)
        .mapToObj(row.turned(PERIOD)::times)
        .map(site -> site.plus(row.times(Math.rint(row.dot(step.minus(site)) / row.dot(row)))))
        .min(Comparator.comparingDouble(site -> site.minus(step).length()))
        .orElseThrow();
  }
}
