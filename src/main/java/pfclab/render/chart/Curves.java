package pfclab.render.chart;

import java.util.List;
import java.util.stream.Stream;
import pfclab.analysis.Tally;
import pfclab.simulation.HistoryRow;

/**
 * What the charts draw.
 *
 * @param rows the run's history, thinned once it is long; never empty
 * @param faint a future that an edit replaced; often empty
 * @param compared every run of a comparison, the first included; otherwise empty
 * @param tallies the crystal's analyses, in order of time; empty unless a chart needs them
 */
public record Curves(
    List<HistoryRow> rows, List<HistoryRow> faint, List<Tally> tallies, List<Named> compared) {
  /** One of the runs of a comparison. */
  public record Named(String name, List<HistoryRow> rows) {}

  public static Curves of(List<HistoryRow> rows) {
    return new Curves(rows, List.of(), List.of(), List.of());
  }

  public Curves with(List<Tally> others) {
    return new Curves(rows, faint, others, compared);
  }

  public Curves comparing(List<Named> runs) {
    return new Curves(rows, faint, tallies, runs);
  }

  List<HistoryRow> both() {
    return Stream.concat(rows.stream(), faint.stream()).toList();
  }
}
