package pfclab.analysis;

import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pfclab.model.Lattice;
import pfclab.spectral.Grid;

/** Keeps the peaks that form a lattice, and describes it. */
final class CrystalFinder {

  /** Half a perfect lattice's skewness parts triangles from stripes. */
  private static final double TRIANGULAR = 0.4;

  /** The least skewness at an atom. It dips along a crystal's boundaries. */
  private static final double AT_A_BOUNDARY = 0.2;

  /** Among stripes or ripples, a few peaks form a hexagon by chance. This many such do not. */
  private static final int BEYOND_CHANCE = 12;

  private static final double TRACE = 0.005;

  private CrystalFinder() {}

  static Crystal in(Grid grid, Order order) {
    double skewness = order.skewness();
    boolean triangular = Math.abs(skewness) > TRIANGULAR;
    Predicate<Place> isSolid =
        place -> order.isSolid(place.cellIn(grid)) && !order.isStriped(place.cellIn(grid));
    // A box thinner than one row of atoms holds no lattice, however often it is repeated.
    boolean roomy = Math.min(grid.length(0), grid.length(1)) > 0.8 * Lattice.TYPICAL_SPACING;
    List<Place> peaks =
        roomy
            ? Peaks.of(
                grid,
                order,
                skewness < 0 ? -1 : 1,
                triangular ? AT_A_BOUNDARY : Order.AMONG_STRIPES)
            : List.of();
    Bonds ofPeaks = new Bonds(grid, peaks, isSolid);
    List<Place> places =
        inLattices(ofPeaks, triangular ? 1 : BEYOND_CHANCE).stream().mapToObj(peaks::get).toList();
    Bonds bonds = places.size() == peaks.size() ? ofPeaks : new Bonds(grid, places, isSolid);
    double spacing =
        IntStream.range(0, places.size())
            .filter(bonds::isRegular)
            .boxed()
            .flatMap(atom -> bonds.of(atom).stream())
            .mapToDouble(bond -> bond.step().length())
            .average()
            .orElse(0);
    Dislocations paired = new Dislocations(places, bonds, spacing);
    Holes holes = new Holes(places, bonds, spacing, paired.unpaired());

    double solid = order.solidFraction();
    return new Crystal(
        triangular && !places.isEmpty()
            ? Phase.TRIANGLES
            : solid < TRACE ? Phase.LIQUID : Phase.STRIPES,
        solid,
        spacing,
        IntStream.range(0, places.size())
            .mapToObj(
                atom ->
                    new Crystal.Atom(
                        places.get(atom),
                        bonds.order(atom).degrees(),
                        bonds.excess(atom),
                        bonds.of(atom)))
            .toList(),
        Stream.concat(paired.pairs().stream(), holes.dislocations().stream()).toList(),
        Grains.of(bonds, atom -> bonds.excess(atom) != 0 || holes.isAtACore(atom)));
  }

  /** The peaks of each connected group that has enough well-ordered ones. */
  private static BitSet inLattices(Bonds bonds, int leastCores) {
    BitSet seen = new BitSet();
    BitSet kept = new BitSet();
    for (int first = 0; first < bonds.atoms(); first = seen.nextClearBit(first)) {
      seen.set(first);
      List<Integer> group =
          bonds.spread(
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
