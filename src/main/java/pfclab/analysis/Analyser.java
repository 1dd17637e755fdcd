package pfclab.analysis;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pfclab.scenario.Zone;
import pfclab.simulation.SignedDistance;
import pfclab.simulation.Snapshot;
import pfclab.simulation.ZoneFields;
import pfclab.spectral.Grid;

/** Analyses snapshots, and none twice in a row. It serves one thread at a time. */
public final class Analyser {
  private static final double WALL_EDGE = 1;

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
              foreignCells(snapshot));
      latestOf = snapshot.version();
    }
    return latest;
  }

  /**
   * Those of walls and substrates. The step in the density at a wall's edge would pass for a row of
   * atoms, so it is left out too.
   */
  private static BitSet foreignCells(Snapshot snapshot) {
    BitSet cells = new BitSet();
    for (Zone zone : snapshot.zones()) {
      if (zone.kind() != Zone.Kind.HEAT) {
        double[] distances = new double[snapshot.grid().cells()];
        SignedDistance.measure(snapshot.grid(), zone.region(), distances);
        double margin = zone.kind() == Zone.Kind.WALL ? WALL_EDGE : 0;
        IntStream.range(0, distances.length)
            .filter(cell -> distances[cell] <= margin)
            .forEach(cells::set);
      }
    }
    return cells;
  }

  /** Gives its memory back until it is next used. */
  public void release() {
    filters = null;
    zones = null;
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
                .map(
                    grain ->
                        SampledGrain.of(grain, analysis.crystal(), grid, snapshot.deformation()))
                .toList();
    latest = null;
    return new CrystalStats(
        snapshot.time(),
        snapshot.deformation(),
        analysis.phase(),
        values,
        Front.of(snapshot, analysis),
        grains,
        compared);
  }
}
