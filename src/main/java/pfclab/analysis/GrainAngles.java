package pfclab.analysis;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Measures each region's angle well inside it. Near a boundary the lattice turns back and forth
 * between the dislocations, so the atoms there would pull two grains' angles together.
 */
final class GrainAngles {
  /** Beside a lone dislocation, the lattice turns by up to this many degrees over a wide area. */
  private static final double BESIDE_A_DISLOCATION = 2 * Crystal.GRAIN_DEGREES;

  /** Such a turn puts the rows out of step by less than this many spacings across its area. */
  private static final double SLIP_OF_ONE = 0.7;

  private GrainAngles() {}

  /** Joins the touching regions whose insides are turned too little to be two grains. */
  static void joinAlike(Bonds bonds, @Nullable GrainRegion[] regionOf) {
    measure(bonds, regionOf);
    Set<List<GrainRegion>> touching = new LinkedHashSet<>();
    for (int atom = 0; atom < regionOf.length; atom++) {
      for (Bond bond : bonds.of(atom)) {
        GrainRegion own = regionOf[atom];
        GrainRegion other = regionOf[bond.to()];
        if (own != null && other != null && own != other) {
          touching.add(List.of(own, other));
        }
      }
    }
    for (List<GrainRegion> pair :
        touching.stream().sorted(Comparator.comparingDouble(GrainAngles::between)).toList()) {
      GrainRegion one = pair.get(0).whole();
      GrainRegion other = pair.get(1).whole();
      if (one != other && areAlike(one, other)) {
        if (one.atoms < other.atoms) {
          one.join(other);
        } else {
          other.join(one);
        }
      }
    }
    for (int atom = 0; atom < regionOf.length; atom++) {
      regionOf[atom] = wholeOf(regionOf[atom]);
    }
  }

  private static boolean areAlike(GrainRegion one, GrainRegion other) {
    double degrees = one.direction.degreesFrom(other.direction);
    double slip = Math.sqrt(Math.min(one.atoms, other.atoms)) * Math.toRadians(degrees);
    return degrees < Crystal.GRAIN_DEGREES
        || (degrees < BESIDE_A_DISLOCATION && slip < SLIP_OF_ONE);
  }

  private static double between(List<GrainRegion> pair) {
    return pair.get(0).direction.degreesFrom(pair.get(1).direction);
  }

  /** Sets each whole region's direction to a sum over its atoms, weighted by depth squared. */
  static void measure(Bonds bonds, @Nullable GrainRegion[] regionOf) {
    int[] depths = depths(bonds, regionOf);
    Map<GrainRegion, Direction> sums = new HashMap<>();
    for (int atom = 0; atom < regionOf.length; atom++) {
      GrainRegion region = wholeOf(regionOf[atom]);
      if (region != null
          && bonds.excess(atom) == 0
          && bonds.lattice(atom) == region.direction.lattice()) {
        double depth = Math.max(1, depths[atom]);
        sums.merge(region, bonds.order(atom).over(1 / (depth * depth)), Direction::plus);
      }
    }
    sums.forEach((region, sum) -> region.direction = sum);
  }

  /** Each atom's distance from its region's rim, in bonds and from 1. It is 0 with no rim. */
  private static int[] depths(Bonds bonds, @Nullable GrainRegion[] regionOf) {
    int[] depths = new int[regionOf.length];
    Queue<Integer> front = new ArrayDeque<>();
    for (int atom = 0; atom < regionOf.length; atom++) {
      GrainRegion own = wholeOf(regionOf[atom]);
      if (!bonds.isInside(atom)
          || bonds.of(atom).stream().anyMatch(bond -> wholeOf(regionOf[bond.to()]) != own)) {
        depths[atom] = 1;
        front.add(atom);
      }
    }
    while (!front.isEmpty()) {
      int atom = front.remove();
      for (Bond bond : bonds.of(atom)) {
        if (depths[bond.to()] == 0) {
          depths[bond.to()] = depths[atom] + 1;
          front.add(bond.to());
        }
      }
    }
    return depths;
  }

  private static @Nullable GrainRegion wholeOf(@Nullable GrainRegion region) {
    return region == null ? null : region.whole();
  }
}
