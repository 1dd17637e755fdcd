package pfclab.analysis;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pfclab.simulation.Snapshot;

/** Analyses snapshots of planes, and none twice in a row. It serves one thread at a time. */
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

  public CrystalStats stats(Snapshot snapshot) {
    List<CrystalStats> compared = snapshot.runs().stream().skip(1).map(this::stats).toList();
    FieldAnalysis analysis = of(snapshot);
    Map<Series, Double> values = new EnumMap<>(Series.class);
    Series.ofTheFieldIn(Series.Use.SWEEPS)
        .forEach(series -> values.put(series, series.of(snapshot, analysis)));
    List<Double> angles =
        analysis.crystal().grains().stream().limit(4).map(Crystal.Grain::angle).toList();
    latest = null;
    return new CrystalStats(snapshot.time(), analysis.crystal().phase(), values, angles, compared);
  }
}
