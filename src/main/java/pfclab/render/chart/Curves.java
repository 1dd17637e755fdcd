package pfclab.render.chart;

import java.util.List;
import java.util.stream.Stream;
import pfclab.simulation.HistoryRow;

/**
 * What the charts draw.
 *
 * @param rows the run's history, thinned once it is long; never empty
 * @param faint a future that an edit replaced; often empty
 */
public record Curves(List<HistoryRow> rows, List<HistoryRow> faint) {
  public static Curves of(List<HistoryRow> rows) {
    return new Curves(rows, List.of());
  }

  List<HistoryRow> both() {
    return Stream.concat(rows.stream(), faint.stream()).toList();
  }
}
