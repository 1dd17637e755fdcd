package pfclab.analysis;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Joins the regions that have no dislocation between them, as parts of one bent crystal. */
final class BentCrystals {
  /** A bond that turns the lattice by more degrees than this crosses a boundary. */
  private static final double SHARP = 2 * Crystal.GRAIN_DEGREES;

  /** Where two regions meet. */
  private static final class Border {
    final GrainRegion first;
    final GrainRegion second;
    int bonds;
    boolean broken;

    Border(GrainRegion first, GrainRegion second) {
      this.first = first;
      this.second = second;
    }

    /** Crystals that have only just touched have had no room for a dislocation. */
    boolean isSmooth() {
      return !broken && bonds > Math.sqrt(2.0 * Math.min(first.atoms, second.atoms));
    }
  }

  private BentCrystals() {}

  /** Two regions that a boundary parts stay apart, even if a third joins both smoothly. */
  static void join(Bonds bonds, @Nullable GrainRegion[] regionOf, IntPredicate isDefect) {
    Collection<Border> borders = borders(bonds, regionOf, isDefect);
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
      GrainRegion one = border.first.whole();
      GrainRegion other = border.second.whole();
      GrainRegion large = one.atoms >= other.atoms ? one : other;
      GrainRegion small = large == one ? other : one;
      if (large != small && small.parted.stream().noneMatch(each -> each.whole() == large)) {
        small.join(large);
      }
    }
  }

  private static Collection<Border> borders(
      Bonds bonds, @Nullable GrainRegion[] regionOf, IntPredicate isDefect) {
    Map<Set<GrainRegion>, Border> borders = new LinkedHashMap<>();
    for (int atom = 0; atom < regionOf.length; atom++) {
      for (Bond bond : bonds.of(atom)) {
        GrainRegion own = regionOf[atom];
        GrainRegion other = regionOf[bond.to()];
        if (atom < bond.to() && own != null && other != null && own != other) {
          Border border =
              borders.computeIfAbsent(Set.of(own, other), pair -> new Border(own, other));
          border.bonds++;
          border.broken =
              border.broken
                  || bonds.order(atom).degreesFrom(bonds.order(bond.to())) > SHARP
                  || bonds.mesh().isWithin(Grains.BOUNDARY_DEPTH, atom, isDefect);
        }
      }
    }
    return borders.values();
  }
}
