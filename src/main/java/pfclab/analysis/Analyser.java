package pfclab.analysis;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pfclab.simulation.Snapshot;
import pfclab.simulation.ZoneFields;
import pfclab.spectral.Grid;

/** Analyses snapshots, and none twice in a row. It serves one thread at a time. */
public final class Analyser {
  private @Nullable Filters filters;
  private @Nullable ZoneFields zones;
  private @Nullable Grid zonesGrid;
  private @Nullable FieldAnalysis latest;
  private @Nullable Object latestOf;

  /** Valid until the snapshot is filled again. */
  public FieldAnalysis of(Snapshot snapshot) {
    if (filters == null || !filters.grid().equals(snapshot.box())) {
      latest = null;
      filters = new Filters(snapshot.box());
    }
    if (zones == null || !snapshot.grid().equals(zonesGrid)) {
      zonesGrid = snapshot.grid();
      zones = new ZoneFields(zonesGrid);
    }
    if (latest == null || !snapshot.version().equals(latestOf)) {
      // There may be no room for two.
      latest = null;
      latest =
          new FieldAnalysis(
              filters,
              snapshot.values(),
              zones.at(snapshot.schedule(), snapshot.time()),
              Surroundings.of(snapshot));
      latestOf = snapshot.version();
    }
    return latest;
  }

  /** Gives its memory back until it is next used. */
  public void release() {
    filters = null;
    zones = null;

    latest = null;
  }

  /** The grains alone, for a sample that serves only to number them. */
  public List<SampledGrain> grains(Snapshot snapshot) {
    List<SampledGrain> grains = SampledGrain.allIn(snapshot, of(snapshot));
    latest = null;
    return grains;
  }

  /** What one sample shows. {@link Measurements} adds what needs several. */
  public CrystalStats stats(Snapshot snapshot) {
    List<CrystalStats> compared = snapshot.runs().stream().skip(1).map(this::stats).toList();
    FieldAnalysis analysis = of(snapshot);
    Map<Series, Double> values =
        Series.allOf(new FieldSample(snapshot, this), needs -> needs.suits(snapshot.grid()));
    List<SampledGrain> grains = SampledGrain.allIn(snapshot, analysis);
    latest = null;
    return new CrystalStats(
        snapshot.time(),
        snapshot.deformation(),
        analysis.phase(),
        values,
        analysis.census().structures(snapshot.grid().dimension()),
        Front.of(snapshot, analysis),
        grains,
        compared);
  }
}
