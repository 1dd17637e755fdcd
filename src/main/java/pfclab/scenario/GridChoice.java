package pfclab.scenario;

import java.util.List;
import pfclab.model.Material;
import pfclab.spectral.Grid;

/** Picks grids that resolve a material's lattice and transform quickly. */
public final class GridChoice {
  /**
   * A spacing may be this much wider than the material's own, so that 153.61 still gets 192 points.
   */
  private static final double SLACK = 1.01;

  private static final List<Integer> QUICK_FACTORS = List.of(2, 3, 5);

  private GridChoice() {}

  /** Returns the fewest points along each side that give the spacing which the material needs. */
  public static List<Long> pointsFor(Material material, List<Double> size) {
    double spacing = SLACK * material.recipeIn(size.size()).gridSpacing();
    return size.stream().map(length -> quickCountFrom(length / spacing)).toList();
  }

  /** Returns the grid that a material needs in a box. It must be known to fit in memory. */
  public static Grid gridFor(Material material, List<Double> size) {
    return new Grid(size, pointsFor(material, size).stream().map(Math::toIntExact).toList());
  }

  /** Returns the least even count from this one up that has no prime factor above 5. */
  public static long quickCountFrom(double least) {
    long count = 2 * (long) Math.max(1, Math.ceil(least / 2));
    while (!isQuick(count)) {
      count += 2;
    }
    return count;
  }

  private static boolean isQuick(long count) {
    long rest = count;
    for (int factor : QUICK_FACTORS) {
      while (rest % factor == 0) {
        rest /= factor;
      }
    }
    return rest == 1;
  }
}
