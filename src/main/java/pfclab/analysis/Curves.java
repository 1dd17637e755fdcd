package pfclab.analysis;

import java.util.List;
import java.util.stream.Stream;
import pfclab.simulation.HistoryRow;

/**
 * What the charts draw.
 *
 * @param rows the run's history, thinned once it is long; never empty
 * @param abandoned a future that an edit replaced; often empty
 * @param compared every run of a comparison, the first included; otherwise empty
 * @param stats the crystal's analyses, in order of time; empty unless a chart needs them
 */
public record Curves(
    List<HistoryRow> rows,
    List<HistoryRow> abandoned,
    List<CrystalStats> stats,
    List<Named> compared) {
  /** One of the runs of a comparison. */
  public record Named(String name, List<HistoryRow> rows) {}

  public static Curves of(List<HistoryRow> rows) {
    return new Curves(rows, List.of(), List.of(), List.of());
  }

  public Curves with(List<CrystalStats> others) {
    return new Curves(rows, abandoned, others, compared);
  }

  public Curves comparing(List<Named> runs) {
    return new Curves(rows, abandoned, stats, runs);
  }

  public List<HistoryRow> both() {
    return Stream.concat(rows.stream(), abandoned.stream()).toList();
  }
}
