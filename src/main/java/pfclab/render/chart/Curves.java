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
 * @param tallies the crystal's analyses, in order of time; empty unless a chart needs them
 */
public record Curves(List<HistoryRow> rows, List<HistoryRow> faint, List<Tally> tallies) {
  public Curves(List<HistoryRow> rows, List<HistoryRow> faint) {
    this(rows, faint, List.of());
  }

  public static Curves of(List<HistoryRow> rows) {
    return new Curves(rows, List.of());
  }

  public Curves with(List<Tally> others) {
    return new Curves(rows, faint, others);
  }

  List<HistoryRow> both() {
    return Stream.concat(rows.stream(), faint.stream()).toList();
  }
}
