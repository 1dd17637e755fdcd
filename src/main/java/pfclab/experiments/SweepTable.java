package pfclab.experiments;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pfclab.analysis.Series;
import pfclab.storage.files.Csv;
import pfclab.text.Spelling;

/** A sweep's results, as a row for each case. */
public record SweepTable(Sweep sweep) {
  /** Other programs read these by their places, so any further series comes after them. */
  private static final List<String> FIRST =
      List.of(
          "status,energy,steps,phase,solid_fraction,atoms,lattice_spacing,fives,sevens,dislocations,grains,error"
              .split(","));

  private static final List<String> RESULTS =
      Stream.concat(
              FIRST.stream(), Series.ofTheFieldIn(Series.Use.SWEEPS).stream().map(Series::column))
          .distinct()
          .toList();

  public List<String> header() {
    return Stream.concat(sweep.variations().stream().map(Variation::key), RESULTS.stream())
        .toList();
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
      finished.stats().ifPresent(found -> cells.put("phase", Spelling.of(found.phase())));
      Series.in(Series.Use.SWEEPS)
          .forEach(
              series -> cells.putIfAbsent(series.column(), series.cell(finished.valueOf(series))));
    } else if (outcome instanceof Outcome.Failed failed) {
      cells.putAll(Map.of("status", "failed", "error", failed.reason()));
    }
    return Stream.concat(
            sweep.valuesOf(index).stream(),
            RESULTS.stream().map(name -> cells.getOrDefault(name, "")))
        .toList();
  }

  public String toCsv() {
    return Csv.of(header(), IntStream.range(0, sweep.cases()).mapToObj(this::row));
  }
}
