package pfclab.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Groups atoms into grains. Each atom is compared with its grain's mean, not with its neighbour:
 * between the dislocations of a low-angle boundary the lattice turns smoothly, and would leak.
 * {@link BentCrystals} then joins the regions that no dislocation parts.
 */
final class Grains {

  /** Atoms this many bonds from a grain still count as its own, however they are turned. */
  static final int BOUNDARY_DEPTH = 3;

  /** As regions compete for an atom, each bond on the way counts as this many degrees. */
  private static final double DEGREES_PER_BOND = 0.3;

  /**
   * A grain's width times its turn, in spacings: how far its rows are out of step from end to end.
   */
  private static final double LEAST_MISFIT = 0.8;

  /** A region's bid for an atom that is so many bonds from its core. */
  private record Claim(int atom, GrainRegion region, int depth, double degrees) {
    double cost() {
      return degrees + DEGREES_PER_BOND * depth;
    }
  }

  private final Bonds bonds;
  private final @Nullable GrainRegion[] regionOf;
  private final BitSet uncounted = new BitSet();

  private Grains(Bonds bonds) {
    this.bonds = bonds;
    regionOf = new GrainRegion[bonds.atoms()];
  }

  static List<Crystal.Grain> of(Bonds bonds, IntPredicate isDefect) {
    Grains grains = new Grains(bonds);
    List<GrainRegion> regions = grains.growAll();
    grains.shareOut(regions);
    List<GrainRegion> small = new ArrayList<>(grains.islands());
    small.addAll(grains.seedlings());
    if (!small.isEmpty()) {
      regions.addAll(small);
      grains.shareOut(regions);
    }
    GrainAngles.joinAlike(bonds, grains.regionOf);
    BentCrystals.join(bonds, grains.regionOf, isDefect);
    grains.joinPatches();
    GrainAngles.measure(bonds, grains.regionOf);
    Map<GrainRegion, Double> areas = grains.areas();
    return grains.members().entrySet().stream()
        .filter(
            grain ->
                grain.getValue().size() >= Crystal.GRAIN_ATOMS
                    || grains.isIsland(grain.getValue(), grain.getKey())
                    || grains.isYoung(grain.getValue(), grain.getKey()))
        .map(
            grain ->
                new Crystal.Grain(
                    grain.getKey().direction.lattice(),
                    grain.getValue(),
                    grain.getKey().direction.degrees(),
                    areas.getOrDefault(grain.getKey(), 0.0)))
        .sorted(Comparator.comparingInt(Crystal.Grain::atoms).reversed())
        .toList();
  }

  private List<GrainRegion> growAll() {
    double[] bend = IntStream.range(0, bonds.atoms()).mapToDouble(this::bendAt).toArray();
    List<GrainRegion> regions = new ArrayList<>();
    // Starting where the lattice is straightest puts each grain's mean on its bulk.
    List<Integer> straightestFirst =
        IntStream.range(0, bonds.atoms())
            .boxed()
            .sorted(Comparator.comparingDouble(atom -> bend[atom]))
            .toList();
    // Broad plateaus are grown first, and strictly, so that none leaks through a low-angle
    // boundary.
    for (int atom : straightestFirst) {
      if (isFree(atom)) {
        regions.add(grow(atom, Crystal.GRAIN_DEGREES / 2));
      }
    }
    for (GrainRegion region : regions) {
      region.plateau = region.core.size() >= Crystal.GRAIN_ATOMS;
      if (!region.plateau) {
        region.core.forEach(atom -> regionOf[atom] = null);
      }
    }
    regions.removeIf(region -> !region.plateau);
    for (int atom : straightestFirst) {
      if (isFree(atom)) {
        regions.add(grow(atom, Crystal.GRAIN_DEGREES));
      }
    }
    regions.forEach(this::joinAlike);
    regions.removeIf(region -> region.core.size() < Crystal.GRAIN_ATOMS / 2);
    return regions;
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
    return regionOf[atom] == null && bonds.isOrdered(atom);
  }

  private GrainRegion grow(int first, double degrees) {
    GrainRegion region = new GrainRegion(Direction.none(bonds.lattice(first)));
    add(first, region);
    bonds
        .mesh()
        .spread(
            first,
            atom -> {
              boolean alike =
                  isFree(atom) && bonds.order(atom).degreesFrom(region.direction) < degrees;
              if (alike) {
                add(atom, region);
              }
              return alike;
            });
    return region;
  }

  private void add(int atom, GrainRegion region) {
    regionOf[atom] = region;
    region.core.add(atom);
    region.direction = region.direction.plus(bonds.order(atom));
  }

  /**
   * Takes in touching regions whose means agree with its own. {@link GrainAngles} judges plateaus.
   */
  private void joinAlike(GrainRegion region) {
    for (int next = 0; next < region.core.size(); next++) {
      for (Bond bond : bonds.of(region.core.get(next))) {
        GrainRegion other = regionOf[bond.to()];
        if (other != null
            && other != region
            && !other.plateau
            && other.core.size() <= region.core.size()
            && other.direction.degreesFrom(region.direction) < Crystal.GRAIN_DEGREES) {
          other.core.forEach(atom -> add(atom, region));
          other.core.clear();
        }
      }
    }
  }

  /**
   * Gives every other atom to the region that it is most like, so that a boundary lies where the
   * lattice has turned halfway.
   */
  private void shareOut(List<GrainRegion> regions) {
    Arrays.fill(regionOf, null);
    uncounted.clear();
    for (GrainRegion region : regions) {
      region.core.forEach(atom -> regionOf[atom] = region);
      region.atoms = region.core.size();
    }
    Queue<Claim> claims = new PriorityQueue<>(Comparator.comparingDouble(Claim::cost));
    regions.forEach(region -> region.core.forEach(atom -> claimAround(atom, region, 1, claims)));
    while (!claims.isEmpty()) {
      Claim claim = claims.remove();
      if (regionOf[claim.atom()] == null) {
        regionOf[claim.atom()] = claim.region();
        boolean counted =
            claim.depth() <= BOUNDARY_DEPTH || claim.degrees() < Crystal.ISLAND_DEGREES;
        claim.region().atoms += counted ? 1 : 0;
        uncounted.set(claim.atom(), !counted);
        claimAround(claim.atom(), claim.region(), claim.depth() + 1, claims);
      }
    }
  }

  private void claimAround(int atom, GrainRegion region, int depth, Queue<Claim> claims) {
    for (Bond bond : bonds.of(atom)) {
      if (regionOf[bond.to()] == null) {
        claims.add(
            new Claim(
                bond.to(), region, depth, bonds.order(bond.to()).degreesFrom(region.direction)));
      }
    }
  }

  /**
   * Patches of lattice that are too small to be regions, but are clearly turned from the one round
   * them.
   */
  private List<GrainRegion> islands() {
    BitSet seen = new BitSet();
    IntPredicate stands =
        atom -> {
          boolean fresh =
              !seen.get(atom)
                  && regionOf[atom] != null
                  && bonds.isInside(atom)
                  && standsApart(atom);
          seen.set(atom);
          return fresh;
        };
    List<GrainRegion> islands = new ArrayList<>();
    for (int atom = 0; atom < regionOf.length; atom++) {
      List<Integer> patch = stands.test(atom) ? bonds.mesh().spread(atom, stands) : List.of();
      Set<Integer> inside = new HashSet<>(patch);
      List<Integer> middle =
          patch.stream()
              .filter(each -> bonds.of(each).stream().allMatch(bond -> inside.contains(bond.to())))
              .toList();
      if (!middle.isEmpty() && hostsOf(patch).count() == 1) {
        GrainRegion island =
            new GrainRegion(bonds.meanOrder(bonds.lattice(middle.get(0)), middle.stream()));
        island.core.addAll(middle);

        islands.add(island);
      }
    }
    return islands;
  }

  /**
   * Patches of lattice that are too small to be regions, but lie in the liquid. Any region that one
   * has grown against is clearly turned from it.
   */
  private List<GrainRegion> seedlings() {
    BitSet taken = new BitSet();
    List<GrainRegion> seedlings = new ArrayList<>();
    for (int first = 0; first < regionOf.length; first++) {
      if (!taken.get(first) && bonds.isRegular(first) && standsApart(first)) {
        Direction direction = bonds.order(first);
        taken.set(first);
        List<Integer> patch =
            bonds
                .mesh()
                .spread(
                    first,
                    atom -> {
                      boolean alike =
                          !taken.get(atom)
                              && standsApart(atom)
                              && bonds.order(atom).degreesFrom(direction) < Crystal.ISLAND_DEGREES;
                      taken.set(atom, alike || taken.get(atom));
                      return alike;
                    });
        if (liesInTheLiquid(patch)
            && (regionOf[first] == null || patch.size() >= Crystal.ISLAND_ATOMS)) {
          GrainRegion seedling =
              new GrainRegion(bonds.meanOrder(bonds.lattice(first), patch.stream()));
          seedling.core.addAll(patch);
          seedlings.add(seedling);
        }
      }
    }
    return seedlings;
  }

  /** Whether an atom has a direction, and is either in no region or clearly turned from its own. */
  private boolean standsApart(int atom) {
    GrainRegion host = regionOf[atom];
    return bonds.isOrdered(atom)
        && (host == null || bonds.order(atom).degreesFrom(host.direction) > Crystal.ISLAND_DEGREES);
  }

  /**
   * Whether at least one side of a patch, which is about √n atoms long, is an edge of the solid.
   */
  private boolean liesInTheLiquid(List<Integer> atoms) {
    return atoms.stream().filter(atom -> !bonds.isInside(atom)).count() >= Math.sqrt(atoms.size());
  }

  private boolean isYoung(List<Integer> atoms, GrainRegion own) {
    return atoms.size() >= Crystal.ISLAND_ATOMS
        && liesInTheLiquid(atoms)
        && hostsOf(atoms)
            .allMatch(
                host ->
                    host.atoms <= own.atoms
                        || host.direction.degreesFrom(own.direction) > Crystal.ISLAND_DEGREES);
  }

  /** The regions that own the neighbours of some atoms. */
  private Stream<GrainRegion> hostsOf(List<Integer> atoms) {
    return atoms.stream()
        .flatMap(atom -> bonds.of(atom).stream())
        .map(bond -> Objects.requireNonNull(regionOf[bond.to()]).whole())
        .distinct();
  }

  private boolean isIsland(List<Integer> atoms, GrainRegion own) {
    List<GrainRegion> hosts = hostsOf(atoms).filter(other -> other != own).toList();
    return atoms.size() >= Crystal.ISLAND_ATOMS
        && atoms.stream().allMatch(bonds::isInside)
        && hosts.size() == 1
        && hosts.get(0).direction.degreesFrom(own.direction) > Crystal.ISLAND_DEGREES;
  }

  /**
   * Beside a dislocation the lattice turns by a few degrees. A patch that is too small and too
   * little turned to need a row of its own is part of its neighbour, unless it still lies mostly in
   * the liquid.
   */
  private void joinPatches() {
    List<Map.Entry<GrainRegion, List<Integer>>> smallestFirst =
        members().entrySet().stream()
            .sorted(Comparator.comparingInt(grain -> grain.getValue().size()))
            .toList();
    for (Map.Entry<GrainRegion, List<Integer>> grain : smallestFirst) {
      GrainRegion own = grain.getKey();
      List<Integer> atoms = grain.getValue();
      double width = Math.sqrt(own.atoms);
      if (!liesInTheLiquid(atoms)) {
        hostsOf(atoms)
            .filter(host -> host != own && host.atoms > 2 * own.atoms)
            .min(Comparator.comparingDouble(host -> host.direction.degreesFrom(own.direction)))
            .filter(
                host ->
                    width * Math.toRadians(host.direction.degreesFrom(own.direction)) < LEAST_MISFIT
                        && host.direction.degreesFrom(own.direction) < Crystal.ISLAND_DEGREES)
            .ifPresent(own::join);
      }
    }
  }

  private Map<GrainRegion, List<Integer>> members() {
    Map<GrainRegion, List<Integer>> members = new LinkedHashMap<>();
    for (int atom = 0; atom < regionOf.length; atom++) {
      GrainRegion region = regionOf[atom];
      if (region != null && !uncounted.get(atom)) {
        members.computeIfAbsent(region.whole(), whole -> new ArrayList<>()).add(atom);
      }
    }
    return members;
  }

  /**
   * The area of each grain. An atom on a boundary is split between the two sides, or the area would
   * leap by a whole ring of atoms.
   */
  private Map<GrainRegion, Double> areas() {
    double usual =
        IntStream.range(0, bonds.atoms())
            .filter(bonds::isRegular)
            .mapToDouble(atom -> bonds.mesh().area(atom, 0))
            .average()
            .orElse(0);
    Map<GrainRegion, Double> areas = new HashMap<>();
    for (int atom = 0; atom < regionOf.length; atom++) {
      GrainRegion region = regionOf[atom];
      if (region != null && !uncounted.get(atom)) {
        GrainRegion own = region.whole();
        Direction order = bonds.order(atom);
        double area = bonds.mesh().area(atom, usual);
        areas.merge(own, area, Double::sum);
        hostsOf(List.of(atom))
            .filter(other -> other != own)
            .findFirst()
            .ifPresent(
                other -> {
                  double turned = order.degreesFrom(own.direction);
                  double share =
                      turned
                          / Math.max(
                              Crystal.GRAIN_DEGREES, turned + order.degreesFrom(other.direction));
                  areas.merge(own, -share * area, Double::sum);
                  areas.merge(other, share * area, Double::sum);
                });
      }
    }
    return areas;
  }
}
