package pfclab.experiments.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import pfclab.analysis.Place;
import pfclab.document.Document;
import pfclab.simulation.Execution;
import pfclab.simulation.HistoryRow;
import pfclab.simulation.RunDriver;
import pfclab.simulation.Simulation;
import pfclab.spectral.Field;

/** One run of the paper's polycrystal, with its history and the fields that were asked for. */
record GrowthRun(Document document, List<HistoryRow> rows, NavigableMap<Double, Field> fields) {
  static GrowthRun of(
      Document document, List<Double> times, ExperimentRunner runner, DoubleConsumer progress) {
    List<HistoryRow> rows = new ArrayList<>();
    double end = document.scenario().end();
    RunDriver run =
        RunDriver.toItsEnd(
            new Simulation(document.scenario(), rows::add, new Execution(1, runner::isStopped)));
    NavigableMap<Double, Field> fields = new TreeMap<>();
    run.sample(
        Stream.concat(times.stream().filter(time -> time < end), Stream.of(end)).toList(),
        reached -> progress.accept(reached / end),
        time -> fields.put(time, run.fieldAt(time)));
    rows.add(run.current().openRow());
    return new GrowthRun(document, rows, fields);
  }

  Field last() {
    return fields.lastEntry().getValue();
  }

  long steps() {
    return rows.get(rows.size() - 1).step();
  }

  List<Place> curve(ToDoubleFunction<HistoryRow> value) {
    return rows.stream()
        .filter(HistoryRow::isStep)
        .map(row -> new Place(row.time(), value.applyAsDouble(row)))
        .toList();
  }

  /** Between levels it is interpolated, and after the end it is the last. */
  double energyAt(double time) {
    for (int i = 1; i < rows.size(); i++) {
      HistoryRow before = rows.get(i - 1);
      HistoryRow after = rows.get(i);
      if (after.time() >= time) {
        return before.energy()
            + (after.energy() - before.energy())
                * (time - before.time())
                / (after.time() - before.time());
      }
    }
    return rows.get(rows.size() - 1).energy();
  }
}
