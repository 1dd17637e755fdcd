package pfclab.experiments;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pfclab.analysis.Analyser;
import pfclab.analysis.CrystalStats;
import pfclab.analysis.GrainNumbers;
import pfclab.analysis.Measurements;
import pfclab.analysis.SampledGrain;
import pfclab.analysis.Series;
import pfclab.render.Scale;
import pfclab.replay.ProgressMonitor;
import pfclab.replay.ReplaySampler;
import pfclab.replay.ReplaySource;
import pfclab.scenario.Parameter;
import pfclab.simulation.Snapshot;
import pfclab.spectral.Deformation;
import pfclab.spectral.Grid;
import pfclab.storage.files.Csv;
import pfclab.text.Decimal;

/** Measures one run at some times, for {@code measurements.csv} and {@code grains.csv}. */
public final class MeasurementTables {
  public static final int MOST_TIMES = 100_000;

  private static final int USUAL_INTERVALS = 250;
  private static final List<Series> COLUMNS = Series.measuredIn(Series.Use.TABLES);
  private static final List<String> HEADER =
      Stream.concat(Stream.of("t", "epsilon", "mean"), COLUMNS.stream().map(Series::column))
          .toList();
  private static final List<String> GRAINS_HEADER =
      List.of("t", "grain", "area", "angle", "x", "y");

  private final Analyser analyser = new Analyser();
  private final Measurements measurements = new Measurements();
  private final List<List<String>> settings = new ArrayList<>();

  /** Round times from 0, and then the last. */
  public static List<Double> timesUpTo(double last) {
    List<Double> round =
        timesUpTo(last, Scale.roundUp(Math.max(1e-9, last / USUAL_INTERVALS), 1, 2, 5));
    return Stream.concat(round.stream(), Stream.of(last)).distinct().toList();
  }

  /** The multiples of an interval, as they would be written by hand. */
  public static List<Double> timesUpTo(double last, double interval) {
    return IntStream.iterate(0, row -> row + 1)
        .mapToObj(row -> Decimal.round(row * interval, 12))
        .takeWhile(time -> time <= last)
        .toList();
  }

  /** The times to sample for some rows: their own, and those at which the grains are numbered. */
  public static SortedSet<Double> sampledFor(SortedSet<Double> rows, Grid grid) {
    SortedSet<Double> times = new TreeSet<>(rows);
    if (!rows.isEmpty()) {
      times.addAll(GrainNumbers.keyTimes(grid, rows.last()));
    }
    return times;
  }

  /** Replays a run. Of a comparison, the first is taken. */
  public static MeasurementTables of(
      ReplaySource replay, List<Double> times, ProgressMonitor monitor) {
    ReplaySampler sampler = new ReplaySampler(replay.alone(), monitor);
    Snapshot snapshot = new Snapshot(replay.document().scenario().grid());
    MeasurementTables tables = new MeasurementTables();
    SortedSet<Double> rows = new TreeSet<>(times);
    for (double time : sampledFor(rows, snapshot.grid())) {
      sampler.capture(time, 0, snapshot);
      if (rows.contains(time)) {
        tables.add(snapshot);
      } else {
        tables.addKey(snapshot);
      }
      monitor.advanced(
          ProgressMonitor.Stage.SOLVING, tables.settings.size() / (double) rows.size());
    }
    return tables;
  }

  /** Whether a text begins as one of these tables does. */
  public static boolean isOneOfOurs(String beginning) {
    return Stream.of(HEADER.subList(0, 5), GRAINS_HEADER)
        .anyMatch(header -> beginning.startsWith(String.join(",", header)));
  }

  /** Takes a time that is {@link #sampledFor} the rows, but has no row of its own. */
  public void addKey(Snapshot snapshot) {
    measurements.addKey(snapshot.time(), analyser.grains(snapshot));
  }

  /** Takes the time of the next row. */
  public void add(Snapshot snapshot) {
    measurements.add(analyser.stats(snapshot));
    settings.add(
        Stream.of(snapshot.time(), snapshot.epsilon(), snapshot.mean())
            .map(Decimal::exact)
            .toList());
  }

  /** A row for each time. A deformed run also has its strains. */
  public String measurementsCsv() {
    List<CrystalStats> all = measurements.all();
    boolean loaded = all.stream().anyMatch(sample -> !sample.deformation().isNone());
    return Csv.of(
        Stream.concat(
                HEADER.stream(),
                Parameter.OF_THE_LOAD.stream().map(Parameter::key).filter(key -> loaded))
            .toList(),
        IntStream.range(0, all.size())
            .mapToObj(
                row -> {
                  Deformation load = all.get(row).deformation();
                  return Stream.of(
                          settings.get(row).stream(),
                          COLUMNS.stream().map(series -> series.cell(all.get(row).of(series))),
                          Stream.of(load.stretchX(), load.stretchY(), load.shear())
                              .map(Decimal::exact)
                              .filter(cell -> loaded))
                      .flatMap(cells -> cells)
                      .toList();
                }));
  }

  /** A row for each grain at each time. */
  public String grainsCsv() {
    return Csv.of(
        GRAINS_HEADER,
        measurements.all().stream()
            .flatMap(
                sample ->
                    sample.grains().stream()
                        .sorted(Comparator.comparingInt(SampledGrain::number))
                        .map(grain -> rowOf(sample.time(), grain))));
  }

  private static List<String> rowOf(double time, SampledGrain grain) {
    return Stream.concat(
            Stream.of(Decimal.exact(time), Integer.toString(grain.number())),
            Stream.of(grain.area(), grain.angle(), grain.center().x(), grain.center().y())
                .map(value -> Decimal.exact(Decimal.roundToPlaces(value, 2))))
        .toList();
  }
}
