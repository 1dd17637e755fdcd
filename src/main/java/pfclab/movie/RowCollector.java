package pfclab.movie;

import java.util.List;
import pfclab.analysis.Curves;
import pfclab.render.slide.TimeSpan;
import pfclab.replay.ChartHistory;
import pfclab.simulation.HistoryRow;
import pfclab.stepping.Guarantee;

/** Takes a run's rows in order, and keeps those that the charts of a stretch draw. */
final class RowCollector {
  private final TimeSpan span;
  private ChartHistory kept = new ChartHistory();
  private boolean ended;

  RowCollector(TimeSpan span) {
    this.span = span;
  }

  void add(HistoryRow row) {
    if (ended) {
      return;
    }
    if (row.time() < span.chartsFrom()) {
      kept = new ChartHistory();
    }
    ended = row.time() >= span.to();
    // What depends on the step after the last is left out, whether or not that step is known.
    kept.add(
        ended
            ? new HistoryRow(
                row.step(),
                row.time(),
                row.epsilon(),
                row.energy(),
                Double.NaN,
                row.mass(),
                row.report(),
                Guarantee.DOES_NOT_APPLY)
            : row);
  }

  Curves curves() {
    return Curves.of(kept.followedBy(List.of()));
  }
}
