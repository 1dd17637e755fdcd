package pfclab.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Groups atoms into grains. Each atom is compared with its grain's mean, not with its neighbour:
 * between the dislocations of a low-angle boundary the lattice turns smoothly, and would leak.
 */
final class Grains {
  private static final double ORDERED = 0.7;

  /** Atoms this many bonds from a grain still count as its own. */
  private static final int BOUNDARY_DEPTH = 3;

  private static final class Region {
    final List<Integer> core = new ArrayList<>();
    Sixfold direction = Sixfold.ZERO;
  }

  private final Bonds bonds;
  private final @Nullable Region[] regionOf;

  private Grains(Bonds bonds) {
    this.bonds = bonds;
    regionOf = new Region[bonds.atoms()];
  }

  static List<Crystal.Grain> of(Bonds bonds) {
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
    return grains.withBoundaries(regions);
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
    return regionOf[atom] == null && bonds.excess(atom) == 0 && bonds.order(atom).size() > ORDERED;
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

  private List<Crystal.Grain> withBoundaries(List<Region> regions) {
    int[] owner = new int[bonds.atoms()];
    Arrays.fill(owner, -1);
    int[] counts = regions.stream().mapToInt(region -> region.core.size()).toArray();
    for (int index = 0; index < regions.size(); index++) {
      for (int atom : regions.get(index).core) {
        owner[atom] = index;
      }
    }
    for (int depth = 0; depth < BOUNDARY_DEPTH; depth++) {
      int[] before = owner.clone();
      for (int atom = 0; atom < owner.length; atom++) {
        for (Bonds.Bond bond : bonds.of(atom)) {
          if (owner[atom] < 0 && before[bond.to()] >= 0) {
            owner[atom] = before[bond.to()];
            counts[owner[atom]]++;
          }
        }
      }
    }
    return IntStream.range(0, regions.size())
        .mapToObj(index -> new Crystal.Grain(counts[index], regions.get(index).direction.degrees()))
        .filter(grain -> grain.atoms() >= Crystal.GRAIN_ATOMS)
        .sorted(Comparator.comparingInt(Crystal.Grain::atoms).reversed())
        .toList();
  }
}
