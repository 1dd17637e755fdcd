package pfclab.experiments;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pfclab.analysis.Analyser;
import pfclab.analysis.CrystalStats;
import pfclab.analysis.GrainNumbers;
import pfclab.analysis.Measurements;
import pfclab.analysis.SampledGrain;
import pfclab.analysis.Series;
import pfclab.analysis.Structure;
import pfclab.render.Scale;
import pfclab.replay.ProgressMonitor;
import pfclab.replay.ReplaySampler;
import pfclab.replay.ReplaySource;
import pfclab.simulation.Snapshot;
import pfclab.spectral.Deformation;
import pfclab.spectral.Grid;
import pfclab.storage.files.Csv;
import pfclab.text.Decimal;

/** Measures one run at some times, for {@code measurements.csv} and {@code grains.csv}. */
public final class MeasurementTables {
  public static final int MOST_TIMES = 100_000;

  private static final int USUAL_INTERVALS = 250;
  private static final List<Series> SERIES = Series.measuredIn(Series.Use.TABLES);

  /** Other programs read these by their places, so any further series comes after them. */
  private static final String FIRST =
      "t,epsilon,mean,atoms,solid_fraction,grains,dislocations,energy_over_liquid,front_speed,"
          + "misorientation,boundary_energy,stress_xx,stress_yy,stress_xy,stretch_x,stretch_y,shear";

  private static final List<String> HEADER =
      Stream.of(
              Stream.of(FIRST.split(",")),
              Structure.all().stream().map(Structure::column),
              SERIES.stream().map(Series::column))
          .flatMap(Function.identity())
          .distinct()
          .toList();
  private static final List<String> GRAINS_HEADER =
      List.of("t", "grain", "area", "angle", "x", "y", "z", "structure", "tilt", "spin");

  private final Analyser analyser = new Analyser();
  private final Measurements measurements = new Measurements();

  /** The time and the parameters of each row, by their columns. */
  private final List<Map<String, Double>> settings = new ArrayList<>();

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
    return Stream.of(HEADER, GRAINS_HEADER)
        .anyMatch(header -> beginning.startsWith(String.join(",", header.subList(0, 5))));
  }

  /** Takes a time that is {@link #sampledFor} the rows, but has no row of its own. */
  public void addKey(Snapshot snapshot) {
    measurements.addKey(snapshot.time(), analyser.grains(snapshot));
  }

  /** Takes the time of the next row. */
  public void add(Snapshot snapshot) {
    measurements.add(analyser.stats(snapshot));
    Deformation load = snapshot.deformation();
    settings.add(
        Map.of(
            "t",
            snapshot.time(),
            "epsilon",
            snapshot.epsilon(),
            "mean",
            snapshot.mean(),
            "stretch_x",
            load.stretchX(),
            "stretch_y",
            load.stretchY(),
            "shear",
            load.shear()));
  }

  /** Returns a row for each time. Every run has the same columns. */
  public String measurementsCsv() {
    List<CrystalStats> all = measurements.all();
    return Csv.of(
        HEADER,
        IntStream.range(0, all.size()).mapToObj(row -> rowOf(settings.get(row), all.get(row))));
  }

  private static List<String> rowOf(Map<String, Double> settings, CrystalStats sample) {
    Map<String, String> cells = new HashMap<>(Series.cellsOfStructures(sample));
    settings.forEach((column, value) -> cells.put(column, Decimal.exact(value)));
    SERIES.forEach(series -> cells.put(series.column(), series.cell(sample.of(series))));
    return HEADER.stream().map(cells::get).toList();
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

  /** A grain in a plane has no z, tilt or spin. */
  private static List<String> rowOf(double time, SampledGrain grain) {
    DoubleFunction<String> cell = value -> Decimal.exact(Decimal.roundToPlaces(value, 2));
    DoubleFunction<String> inSpace = grain.lattice().dimension() == 3 ? cell : value -> "";
    return List.of(
        Decimal.exact(time),
        Integer.toString(grain.number()),
        cell.apply(grain.area()),
        cell.apply(grain.angle()),
        cell.apply(grain.center().x()),
        cell.apply(grain.center().y()),
        inSpace.apply(grain.center().z()),
        Structure.of(grain.lattice()).name(),
        inSpace.apply(grain.turn().tilt()),
        inSpace.apply(grain.turn().spin()));
  }
}
