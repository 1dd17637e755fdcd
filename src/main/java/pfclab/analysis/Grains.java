package pfclab.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Groups atoms into grains. Each atom is compared with its grain's mean, not with its neighbour:
 * between the dislocations of a low-angle boundary the lattice turns smoothly, and would leak.
 * Regions with no dislocation between them are then joined, as parts of one bent crystal.
 */
final class Grains {
  private static final double ORDERED = 0.7;

  /** Atoms this many bonds from a grain still count as its own. */
  private static final int BOUNDARY_DEPTH = 3;

  /** A bond that turns the lattice by more degrees than this crosses a boundary. */
  private static final double SHARP = 2 * Crystal.GRAIN_DEGREES;

  /** Where two regions meet. */
  private static final class Border {
    final Region first;
    final Region second;
    int bonds;
    boolean broken;

    Border(Region first, Region second) {
      this.first = first;
      this.second = second;
    }

    /** Crystals that have only just touched have had no room for a dislocation. */
    boolean isSmooth() {
      return !broken && bonds > Math.sqrt(2.0 * Math.min(first.atoms, second.atoms));
    }
  }

  private static final class Region {
    final List<Integer> core = new ArrayList<>();
    Sixfold direction = Sixfold.ZERO;
    int atoms;
    final Set<Region> parted = new HashSet<>();
    @Nullable Region joinedTo;

    Region whole() {
      Region whole = this;
      while (whole.joinedTo != null) {
        whole = whole.joinedTo;
      }
      return whole;
    }
  }

  private final Bonds bonds;
  private final @Nullable Region[] regionOf;

  private Grains(Bonds bonds) {
    this.bonds = bonds;
    regionOf = new Region[bonds.atoms()];
  }

  static List<Crystal.Grain> of(Bonds bonds, IntPredicate isDefect) {
    Grains grains = new Grains(bonds);
    double[] bend = IntStream.range(0, bonds.atoms()).mapToDouble(grains::bendAt).toArray();
    List<Region> regions = new ArrayList<>();
    // Starting where the lattice is straightest puts each grain's mean on its bulk.
    for (int atom :
        IntStream.range(0, bonds.atoms())
            .boxed()
            .sorted(Comparator.comparingDouble(atom -> bend[atom]))
            .toList()) {
      if (grains.isFree(atom)) {
        regions.add(grains.grow(atom));
      }
    }
    regions.forEach(grains::joinAlike);
    regions.removeIf(region -> region.core.size() < Crystal.GRAIN_ATOMS / 2);
    grains.shareOut(regions);
    joinBent(grains.borders(isDefect));
    return regions.stream()
        .filter(region -> region.joinedTo == null && region.atoms >= Crystal.GRAIN_ATOMS)
        .map(region -> new Crystal.Grain(region.atoms, region.direction.degrees()))
        .sorted(Comparator.comparingInt(Crystal.Grain::atoms).reversed())
        .toList();
  }

  private double bendAt(int atom) {
    return bonds.isInside(atom)
        ? bonds.of(atom).stream()
            .mapToDouble(bond -> bonds.order(bond.to()).degreesFrom(bonds.order(atom)))
            .max()
            .orElseThrow()
        : Double.POSITIVE_INFINITY;
  }

  private boolean isFree(int atom) {
    return regionOf[atom] == null
        && bonds.excess(atom) == 0
        && (bonds.order(atom).size() > ORDERED || bonds.isRegular(atom));
  }

  private Region grow(int first) {
    Region region = new Region();
    add(first, region);
    bonds.spread(
        first,
        atom -> {
          boolean alike =
              isFree(atom)
                  && bonds.order(atom).degreesFrom(region.direction) < Crystal.GRAIN_DEGREES;
          if (alike) {
            add(atom, region);
          }
          return alike;
        });
    return region;
  }

  private void add(int atom, Region region) {
    regionOf[atom] = region;
    region.core.add(atom);
    region.direction = region.direction.plus(bonds.order(atom));
  }

  /** Takes in touching regions whose means turned out to agree with its own. */
  private void joinAlike(Region region) {
    for (int next = 0; next < region.core.size(); next++) {
      for (Bonds.Bond bond : bonds.of(region.core.get(next))) {
        Region other = regionOf[bond.to()];
        if (other != null
            && other != region
            && other.core.size() <= region.core.size()
            && other.direction.degreesFrom(region.direction) < Crystal.GRAIN_DEGREES) {
          other.core.forEach(atom -> add(atom, region));
          other.core.clear();
        }
      }
    }
  }

  /** Gives every other atom to the nearest of these regions, which counts it if it is close. */
  private void shareOut(List<Region> regions) {
    Arrays.fill(regionOf, null);
    List<Integer> front = new ArrayList<>();
    for (Region region : regions) {
      region.core.forEach(atom -> regionOf[atom] = region);
      region.atoms = region.core.size();
      front.addAll(region.core);
    }
    for (int depth = 1; !front.isEmpty(); depth++) {
      Map<Integer, Region> reached = new LinkedHashMap<>();
      for (int atom : front) {
        for (Bonds.Bond bond : bonds.of(atom)) {
          if (regionOf[bond.to()] == null) {
            reached.computeIfAbsent(bond.to(), this::firstRegionBeside);
          }
        }
      }
      for (Map.Entry<Integer, Region> each : reached.entrySet()) {
        regionOf[each.getKey()] = each.getValue();
        each.getValue().atoms += depth <= BOUNDARY_DEPTH ? 1 : 0;
      }
      front = List.copyOf(reached.keySet());
    }
  }

  private @Nullable Region firstRegionBeside(int atom) {
    for (Bonds.Bond bond : bonds.of(atom)) {
      if (regionOf[bond.to()] != null) {
        return regionOf[bond.to()];
      }
    }
    return null;
  }

  private Collection<Border> borders(IntPredicate isDefect) {
    Map<Set<Region>, Border> borders = new LinkedHashMap<>();
    for (int atom = 0; atom < regionOf.length; atom++) {
      for (Bonds.Bond bond : bonds.of(atom)) {
        Region own = regionOf[atom];
        Region other = regionOf[bond.to()];
        if (atom < bond.to() && own != null && other != null && own != other) {
          Border border =
              borders.computeIfAbsent(Set.of(own, other), pair -> new Border(own, other));
          border.bonds++;
          border.broken =
              border.broken
                  || bonds.order(atom).degreesFrom(bonds.order(bond.to())) > SHARP
                  || isWithin(BOUNDARY_DEPTH, atom, isDefect);
        }
      }
    }
    return borders.values();
  }

  private boolean isWithin(int depth, int atom, IntPredicate sought) {
    return sought.test(atom)
        || (depth > 0
            && bonds.of(atom).stream().anyMatch(bond -> isWithin(depth - 1, bond.to(), sought)));
  }

  /** Two regions that a boundary parts stay apart, even if a third joins both smoothly. */
  private static void joinBent(Collection<Border> borders) {
    for (Border border : borders) {
      if (border.broken) {
        border.first.parted.add(border.second);
        border.second.parted.add(border.first);
      }
    }
    for (Border border :
        borders.stream()
            .filter(Border::isSmooth)
            .sorted(
                Comparator.comparingDouble(
                    each -> each.first.direction.degreesFrom(each.second.direction)))
            .toList()) {
      Region one = border.first.whole();
      Region other = border.second.whole();
      Region large = one.atoms >= other.atoms ? one : other;
      Region small = large == one ? other : one;
      if (large != small && small.parted.stream().noneMatch(each -> each.whole() == large)) {
        small.joinedTo = large;
        large.atoms += small.atoms;
        large.direction = large.direction.plus(small.direction);
        large.parted.addAll(small.parted);
      }
    }
  }
}
