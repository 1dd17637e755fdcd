package pfclab.analysis;

import java.util.List;
import java.util.stream.Stream;
import pfclab.simulation.HistoryRow;

/**
 * What the charts draw.
 *
 * @param rows the run's history, thinned once it is long; never empty
 * @param abandoned a future that an edit replaced; often empty
 * @param sampled the field's measurements; empty unless a chart needs them
 * @param compared every run of a comparison, the first included; otherwise empty
 */
public record Curves(
    List<HistoryRow> rows,
    List<HistoryRow> abandoned,
    Sampled<CrystalStats> sampled,
    List<Named> compared) {
  /** One of the runs of a comparison. */
  public record Named(String name, List<HistoryRow> rows) {}

  public static Curves of(List<HistoryRow> rows) {
    return new Curves(rows, List.of(), Sampled.of(List.of()), List.of());
  }

  public Curves with(Sampled<CrystalStats> others) {
    return new Curves(rows, abandoned, others, compared);
  }

  public Curves comparing(List<Named> runs) {
    return new Curves(rows, abandoned, sampled, runs);
  }

  public List<HistoryRow> both() {
    return Stream.concat(rows.stream(), abandoned.stream()).toList();
  }
}
