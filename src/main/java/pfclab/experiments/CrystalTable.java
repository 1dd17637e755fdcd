package pfclab.experiments;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pfclab.analysis.Analyser;
import pfclab.analysis.CrystalStats;
import pfclab.analysis.Series;
import pfclab.render.Scale;
import pfclab.replay.ProgressMonitor;
import pfclab.replay.ReplaySampler;
import pfclab.replay.ReplaySource;
import pfclab.simulation.Snapshot;
import pfclab.storage.files.Csv;
import pfclab.text.Decimal;

/** What the charts of the crystal show, as CSV, with the parameters in force at each time. */
public final class CrystalTable {
  private static final int MOST_INTERVALS = 250;

  private CrystalTable() {}

  /** Round times from 0, and then the last. */
  public static List<Double> timesUpTo(double last) {
    double spacing = Scale.roundUp(Math.max(1e-9, last / MOST_INTERVALS), 1, 2, 5);
    return DoubleStream.concat(
            IntStream.iterate(0, row -> row + 1)
                .mapToDouble(row -> Decimal.round(row * spacing, 6, RoundingMode.HALF_EVEN))
                .takeWhile(time -> time < last),
            DoubleStream.of(last))
        .boxed()
        .toList();
  }

  /** The run must be in two dimensions. Of a comparison, the first is taken. */
  public static String of(ReplaySource replay, List<Double> times, ProgressMonitor monitor) {
    ReplaySampler sampler = new ReplaySampler(replay.alone(), monitor);
    Snapshot snapshot = new Snapshot(replay.document().scenario().grid());
    Analyser analyser = new Analyser();
    List<Series> columns = Series.ofTheFieldIn(Series.Use.TABLES);
    List<List<String>> rows = new ArrayList<>();
    for (double time : times) {
      sampler.capture(time, 0, snapshot);
      CrystalStats stats = analyser.stats(snapshot);
      rows.add(
          Stream.concat(
                  Stream.of(time, snapshot.epsilon(), snapshot.mean()).map(Decimal::exact),
                  columns.stream().map(series -> series.cell(stats.of(series))))
              .toList());
      monitor.advanced(ProgressMonitor.Stage.SOLVING, rows.size() / (double) times.size());
    }
    return Csv.of(
        Stream.concat(Stream.of("t", "epsilon", "mean"), columns.stream().map(Series::column))
            .toList(),
        rows.stream());
  }
}
