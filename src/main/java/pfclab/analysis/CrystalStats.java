package pfclab.analysis;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import pfclab.spectral.Deformation;

/**
 * Every {@link Series} of the field at one time.
 *
 * @param structures the number of atoms of each structure that the box can hold
 * @param grains the largest first
 * @param compared the same for each run that this one is compared with
 */
public record CrystalStats(
    double time,
    Deformation deformation,
    Optional<Phase> phase,
    Map<Series, Double> values,
    Map<Structure, Integer> structures,
    Front front,
    List<SampledGrain> grains,
    List<CrystalStats> compared) {
  /** NaN where the series does not apply. */
  public double of(Series series) {
    return series
        .formulaOf(CrystalStats.class)
        .map(formula -> formula.applyAsDouble(this))
        .orElseGet(() -> values.getOrDefault(series, Double.NaN));
  }

  /** Itself, and then the runs that it is compared with. */
  public List<CrystalStats> runs() {
    return Stream.concat(Stream.of(this), compared.stream()).toList();
  }

  /** The samples of one of the runs, of which 0 is the first. */
  public static List<CrystalStats> ofRun(List<CrystalStats> samples, int run) {
    return samples.stream().flatMap(sample -> sample.runs().stream().skip(run).limit(1)).toList();
  }

  public Optional<SampledGrain> grain(int number) {
    return grains.stream().filter(grain -> grain.number() == number).findAny();
  }

  CrystalStats with(Map<Series, Double> more) {
    Map<Series, Double> changed = new EnumMap<>(values);
    changed.putAll(more);
    return new CrystalStats(time, deformation, phase, changed, structures, front, grains, compared);
  }

  CrystalStats with(List<SampledGrain> numbered) {
    return new CrystalStats(
        time, deformation, phase, values, structures, front, numbered, compared);
  }

  CrystalStats comparedWith(List<CrystalStats> others) {
    return new CrystalStats(time, deformation, phase, values, structures, front, grains, others);
  }
}
