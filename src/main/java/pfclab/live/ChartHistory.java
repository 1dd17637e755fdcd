package pfclab.live;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import pfclab.render.chart.Thinning;
import pfclab.simulation.HistoryRow;

/** The rows that the charts draw, in bounded memory however long the run. */
final class ChartHistory {
  private static final int CAPACITY = 20_000;
  private static final int SLICES = 1000;

  private List<HistoryRow> rows = new ArrayList<>();

  void add(HistoryRow row) {
    rows.add(row);
    if (rows.size() >= CAPACITY) {
      rows = new ArrayList<>(Thinning.forEveryChart(rows, SLICES));
    }
  }

  List<HistoryRow> followedBy(List<HistoryRow> openRows) {
    List<HistoryRow> all = new ArrayList<>(rows.size() + openRows.size());
    all.addAll(rows);
    all.addAll(openRows);
    return Collections.unmodifiableList(all);
  }
}
