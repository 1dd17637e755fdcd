package pfclab.analysis;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pfclab.simulation.Snapshot;
import pfclab.spectral.Grid;

/** Analyses snapshots, and none twice in a row. It serves one thread at a time. */
public final class Analyser {
  private @Nullable Filters filters;
  private @Nullable FieldAnalysis latest;
  private @Nullable Object latestOf;

  /** Valid until the snapshot is filled again. */
  public FieldAnalysis of(Snapshot snapshot) {
    if (filters == null || !filters.grid().equals(snapshot.grid())) {
      release();
      filters = new Filters(snapshot.grid());
    }
    if (latest == null || !snapshot.version().equals(latestOf)) {
      // There may be no room for two.
      latest = null;
      latest = new FieldAnalysis(filters, snapshot.values());
      latestOf = snapshot.version();
    }
    return latest;
  }

  /** Gives its memory back until it is next used. */
  public void release() {
    filters = null;
    latest = null;
  }

  /** What one sample shows. {@link Measurements} adds what needs several. */
  public CrystalStats stats(Snapshot snapshot) {
    List<CrystalStats> compared = snapshot.runs().stream().skip(1).map(this::stats).toList();
    FieldAnalysis analysis = of(snapshot);
    Grid grid = snapshot.grid();
    Map<Series, Double> values = new EnumMap<>(Series.class);
    Series.measuredIn(Series.Use.SWEEPS)
        .forEach(series -> values.put(series, series.of(snapshot, analysis)));
    List<SampledGrain> grains =
        grid.dimension() != 2
            ? List.of()
            : analysis.crystal().grains().stream()
                .map(grain -> SampledGrain.of(grain, analysis.crystal(), grid))
                .toList();
    latest = null;
    return new CrystalStats(
        snapshot.time(), analysis.phase(), values, Front.of(snapshot, analysis), grains, compared);
  }
}
