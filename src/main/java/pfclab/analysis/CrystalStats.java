package pfclab.analysis;

import java.util.List;

/** The numbers that the charts of a crystal follow. */
public record CrystalStats(
    double time, double solidFraction, int grains, int dislocations, List<Double> angles) {
  /** The angles are those of the largest few grains. */
  public static CrystalStats of(double time, Crystal crystal) {
    return new CrystalStats(
        time,
        crystal.solidFraction(),
        crystal.grains().size(),
        crystal.dislocations().size(),
        crystal.grains().stream().limit(4).map(Crystal.Grain::angle).toList());
  }
}
