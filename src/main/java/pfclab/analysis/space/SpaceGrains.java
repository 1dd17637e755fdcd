package pfclab.analysis.space;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import pfclab.model.Lattice;

/**
 * Groups atoms into grains. A region grows from the best-ordered atom that is left, through atoms
 * whose lattice agrees with the region's mean. Comparing with that mean, and not with a neighbour,
 * keeps it from leaking between the dislocations of a low-angle boundary.
 */
final class SpaceGrains {

  /**
   * A crystal with no thick region, such as one that is all stacking faults, is a grain if one
   * region has this many atoms.
   */
  private static final int FEWEST_WITH_NO_CORE = 12;

  private final List<Optional<LatticeFit>> fits;
  private final List<Optional<LatticeFit>> withSurfaces;
  private final List<List<Link>> neighbours;
  private final List<List<Link>> nearby;
  private final int[] grainOf;
  private final List<SpaceCrystal.Grain> grains;

  /**
   * Regions grow through {@code fits}, which only atoms with neighbours on every side have. The
   * others copy theirs.
   */
  SpaceGrains(
      List<Optional<LatticeFit>> fits,
      List<Optional<LatticeFit>> withSurfaces,
      List<List<Link>> neighbours,
      List<List<Link>> nearby) {
    this.fits = fits;
    this.withSurfaces = withSurfaces;
    this.nearby = nearby;
    this.neighbours = neighbours;
    grainOf = new int[fits.size()];
    Arrays.fill(grainOf, -1);
    List<AtomRegion> regions = regions();
    List<AtomRegion> kept = new ArrayList<>();
    spread(regions.stream().filter(this::hasACore).toList(), kept);
    for (AtomRegion region : regions) {
      if (region.atoms.size() >= FEWEST_WITH_NO_CORE && grainOf[region.atoms.get(0)] < 0) {
        spread(List.of(region), kept);
      }
    }
    kept.forEach(AtomRegion::settleOnTheCommonest);
    joinAlike(kept);
    Map<Integer, List<Integer>> members =
        IntStream.range(0, grainOf.length)
            .boxed()
            .collect(Collectors.groupingBy(atom -> grainOf[atom]));
    grains =
        IntStream.range(0, kept.size())
            .filter(members::containsKey)
            .mapToObj(grain -> grainOf(kept.get(grain), Objects.requireNonNull(members.get(grain))))
            .sorted(Comparator.comparingInt(grain -> -grain.members().size()))
            .toList();
    for (int grain = 0; grain < grains.size(); grain++) {
      for (int atom : grains.get(grain).members()) {
        grainOf[atom] = grain;
      }
    }
  }

  /** The largest comes first. */
  List<SpaceCrystal.Grain> all() {
    return grains;
  }

  /** Returns a place in {@link #all}, or −1 for an atom that touches no grain. */
  int grainOf(int atom) {
    return grainOf[atom];
  }

  private static SpaceCrystal.Grain grainOf(AtomRegion region, List<Integer> members) {
    Lattice lattice = region.lattice;
    double bond = region.bonds / region.atoms.size();
    double room =
        lattice.cell().orElseThrow().roomOfAnAtom()
            * Math.pow(bond / lattice.neighbourDistance(), 3);
    return new SpaceCrystal.Grain(
        lattice,
        lattice.symmetry().nearestTo(Rotation.IDENTITY, region.mean),
        bond,
        members,
        members.size() * room);
  }

  /** Returns the regions, the largest first. */
  private List<AtomRegion> regions() {
    List<AtomRegion> regions = new ArrayList<>();
    BitSet taken = new BitSet();
    for (int first :
        IntStream.range(0, fits.size())
            .filter(atom -> fits.get(atom).isPresent())
            .boxed()
            .sorted(Comparator.comparingDouble(atom -> fits.get(atom).orElseThrow().misfit()))
            .toList()) {
      if (!taken.get(first)) {
        regions.add(grownFrom(first, taken));
      }
    }
    regions.sort(Comparator.comparingInt(region -> -region.atoms.size()));
    return regions;
  }

  private AtomRegion grownFrom(int first, BitSet taken) {
    AtomRegion region = new AtomRegion(fits.get(first).orElseThrow());
    region.add(first, fits.get(first).orElseThrow());
    taken.set(first);
    for (int next = 0; next < region.atoms.size(); next++) {
      for (Link link : neighbours.get(region.atoms.get(next))) {
        Optional<LatticeFit> fit = fits.get(link.to());
        if (!taken.get(link.to()) && fit.isPresent() && region.takes(fit.get())) {
          taken.set(link.to());
          region.add(link.to(), fit.get());
        }
      }
    }
    return region;
  }

  /**
   * Whether some atom has all its neighbours in the region or on its surface. A boundary or a fault
   * is too thin for that.
   */
  private boolean hasACore(AtomRegion region) {
    Set<Integer> own = new HashSet<>(region.atoms);
    return region.atoms.stream()
        .anyMatch(
            atom ->
                neighbours.get(atom).stream()
                    .allMatch(
                        link ->
                            own.contains(link.to())
                                || (fits.get(link.to()).isEmpty()
                                    && withSurfaces
                                        .get(link.to())
                                        .filter(region::takes)
                                        .isPresent())));
  }

  /**
   * Joins grains that touch and are hardly turned from each other, as on the two sides of a
   * stacking fault.
   */
  private void joinAlike(List<AtomRegion> kept) {
    int[] joined = IntStream.range(0, kept.size()).toArray();
    Set<List<Integer>> seen = new HashSet<>();
    for (int atom = 0; atom < grainOf.length; atom++) {
      for (Link link : neighbours.get(atom)) {
        int one = grainOf[atom];
        int other = grainOf[link.to()];
        if (one >= 0
            && other > one
            && seen.add(List.of(one, other))
            && kept.get(one).isAlike(kept.get(other))) {
          int larger = Math.min(joined[one], joined[other]);
          int smaller = Math.max(joined[one], joined[other]);
          Arrays.setAll(joined, grain -> joined[grain] == smaller ? larger : joined[grain]);
        }
      }
    }
    Arrays.setAll(grainOf, atom -> grainOf[atom] < 0 ? -1 : joined[grainOf[atom]]);
  }

  /** Makes a grain of each region, and gives every free atom that they touch to the nearest. */
  private void spread(List<AtomRegion> regions, List<AtomRegion> kept) {
    Deque<Integer> front = new ArrayDeque<>();
    for (AtomRegion region : regions) {
      for (int atom : region.atoms) {
        grainOf[atom] = kept.size();
        front.add(atom);
      }
      kept.add(region);
    }
    while (!front.isEmpty()) {
      int atom = front.remove();
      for (Link link : nearby.get(atom)) {
        if (grainOf[link.to()] < 0) {
          grainOf[link.to()] = grainOf[atom];
          front.add(link.to());
        }
      }
    }
  }
}
