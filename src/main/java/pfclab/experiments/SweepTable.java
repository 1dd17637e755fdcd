package pfclab.experiments;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pfclab.analysis.CrystalStats;
import pfclab.analysis.Series;
import pfclab.analysis.Structure;
import pfclab.scenario.Scenario;
import pfclab.storage.files.Csv;
import pfclab.text.Spelling;

/** A sweep's results, as a row for each case. */
public record SweepTable(Sweep sweep) {
  /** Other programs read these by their places, so any further series comes after them. */
  private static final List<String> FIRST =
      List.of(
          ("status,energy,steps,phase,solid_fraction,atoms,lattice_spacing,fives,sevens,dislocations,grains,error,"
                  + "energy_over_liquid,front_speed,misorientation,boundary_energy,stress_xx,stress_yy,stress_xy,notes")
              .split(","));

  private static final List<String> RESULTS =
      Stream.of(
              FIRST.stream(),
              Structure.all().stream().map(Structure::column),
              Series.measuredIn(Series.Use.SWEEPS).stream().map(Series::column))
          .flatMap(Function.identity())
          .distinct()
          .toList();

  public List<String> header() {
    return Stream.concat(sweep.variations().stream().map(Variation::key), RESULTS.stream())
        .toList();
  }

  /** What the window calls each column of the header. */
  public List<String> headings() {
    return Stream.concat(
            sweep.variations().stream().map(Variation::name),
            RESULTS.stream().map(SweepTable::headingOf))
        .toList();
  }

  public static String headingOf(String column) {
    return column.equals("error")
        ? "Problem"
        : structureOf(column)
            .map(each -> Spelling.capitalised(each.name()) + " atoms")
            .or(() -> seriesOf(column).map(Series::label))
            .orElse(Spelling.capitalised(column));
  }

  /** The series that a column of numbers holds, if it is one. */
  public static Optional<Series> seriesOf(String column) {
    return structureOf(column).isPresent()
        ? Optional.of(Series.STRUCTURES)
        : Stream.concat(Stream.of(Series.ENERGY), Series.measuredIn(Series.Use.SWEEPS).stream())
            .filter(series -> series.column().equals(column))
            .findAny();
  }

  private static Optional<Structure> structureOf(String column) {
    return Structure.all().stream().filter(each -> each.column().equals(column)).findAny();
  }

  /** Whether a column can hold anything for a run. */
  public static boolean suits(String column, Scenario run) {
    return seriesOf(column).map(series -> series.suits(run)).orElse(true)
        && structureOf(column).map(Structure.in(run.grid().dimension())::contains).orElse(true);
  }

  /** The columns that can be plotted. */
  public static List<String> numberColumns() {
    return RESULTS.stream()
        .filter(column -> column.equals("steps") || seriesOf(column).isPresent())
        .toList();
  }

  /** Empty if the case has nothing in that column. */
  public String cell(int index, String column) {
    return row(index).get(sweep.variations().size() + RESULTS.indexOf(column));
  }

  /** A cell with nothing to say is empty. */
  public List<String> row(int index) {
    Map<String, String> cells = new HashMap<>();
    Outcome outcome = sweep.outcomeOf(index).orElse(null);
    if (outcome instanceof Outcome.Finished finished) {
      cells.putAll(
          Map.of(
              "status",
              "ok",
              "error",
              finished.problem(),
              "steps",
              Long.toString(finished.last().step())));
      finished
          .stats()
          .flatMap(CrystalStats::phase)
          .ifPresent(phase -> cells.put("phase", phase.name()));
      finished.stats().map(Series::cellsOfStructures).ifPresent(cells::putAll);
      Series.in(Series.Use.SWEEPS)
          .forEach(
              series -> cells.putIfAbsent(series.column(), series.cell(finished.valueOf(series))));
    } else if (outcome instanceof Outcome.Failed failed) {
      cells.putAll(Map.of("status", "failed", "error", failed.reason()));
    } else {
      cells.put("status", "unfinished");
    }
    cells.put("notes", String.join(" ", sweep.notesOf(index)));
    return Stream.concat(
            sweep.valuesOf(index).stream(),
            RESULTS.stream().map(name -> cells.getOrDefault(name, "")))
        .toList();
  }

  public String toCsv() {
    return Csv.of(header(), IntStream.range(0, sweep.cases()).mapToObj(this::row));
  }
}
