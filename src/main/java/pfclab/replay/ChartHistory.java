package pfclab.replay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import pfclab.analysis.Thinning;
import pfclab.simulation.HistoryRow;
import pfclab.storage.runs.HistoryLog;

/** The rows that the charts draw, in bounded memory however long the run. */
public final class ChartHistory {
  private static final int CAPACITY = 20_000;
  private static final int SLICES = 1000;

  private final List<HistoryRow> rows = new ArrayList<>();

  /** Each row's place in the whole history. */
  private long[] places = new long[64];

  private long added;

  public static ChartHistory of(HistoryLog log) {
    ChartHistory history = new ChartHistory();
    log.forEach(history::add);
    return history;
  }

  public void add(HistoryRow row) {
    if (rows.size() == places.length) {
      places = Arrays.copyOf(places, 2 * places.length);
    }
    places[rows.size()] = added++;
    rows.add(row);
    if (rows.size() >= CAPACITY) {
      thin();
    }
  }

  /** The history of a log that is the beginning of this one's. */
  public ChartHistory cutTo(HistoryLog beginning) {
    // Rows that were thinned for a much longer axis would look coarse on the short one.
    if (added >= CAPACITY && beginning.size() < added / 4) {
      return of(beginning);
    }
    int found = Arrays.binarySearch(places, 0, rows.size(), beginning.size());
    ChartHistory cut = new ChartHistory();
    cut.rows.addAll(rows.subList(0, found < 0 ? -found - 1 : found));
    cut.places = Arrays.copyOf(places, cut.rows.size() + 1);
    cut.added = beginning.size();
    return cut;
  }

  public List<HistoryRow> followedBy(List<HistoryRow> openRows) {
    List<HistoryRow> all = new ArrayList<>(rows.size() + openRows.size());
    all.addAll(rows);
    all.addAll(openRows);
    return Collections.unmodifiableList(all);
  }

  private void thin() {
    int[] kept = Thinning.forEveryChart(rows, SLICES).stream().toArray();
    for (int i = 0; i < kept.length; i++) {
      rows.set(i, rows.get(kept[i]));
      places[i] = places[kept[i]];
    }
    rows.subList(kept.length, rows.size()).clear();
  }
}
