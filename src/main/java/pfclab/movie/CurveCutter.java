package pfclab.movie;

import java.util.List;
import pfclab.render.chart.ChartHistory;
import pfclab.render.chart.Curves;
import pfclab.render.slide.Stretch;
import pfclab.simulation.HistoryRow;
import pfclab.stepping.Guarantee;

/** Takes a run's rows in order, and keeps those that the charts of a stretch draw. */
final class CurveCutter {
  private final Stretch stretch;
  private ChartHistory kept = new ChartHistory();
  private boolean ended;

  CurveCutter(Stretch stretch) {
    this.stretch = stretch;
  }

  void add(HistoryRow row) {
    if (ended) {
      return;
    }
    if (row.time() < stretch.chartsFrom()) {
      kept = new ChartHistory();
    }
    ended = row.time() >= stretch.to();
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
