package pfclab.analysis;

import java.util.List;
import java.util.Map;
import pfclab.model.Phase;

/**
 * Every {@link Series} of the field at one time.
 *
 * @param angles of the largest few grains
 * @param compared the same for each run that this one is compared with
 */
public record CrystalStats(
    double time,
    Phase phase,
    Map<Series, Double> values,
    List<Double> angles,
    List<CrystalStats> compared) {
  /** NaN for a series that is not of the field. */
  public double of(Series series) {
    return values.getOrDefault(series, Double.NaN);
  }

  /** Run 0 is this one. NaN for a run that was not sampled. */
  public double of(Series series, int run) {
    return run == 0
        ? of(series)
        : run <= compared.size() ? compared.get(run - 1).of(series) : Double.NaN;
  }
}
