package pfclab.experiments;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pfclab.storage.files.Csv;
import pfclab.text.Decimal;
import pfclab.text.Spelling;

/** A sweep's results, as a row for each case. */
public record SweepTable(Sweep sweep) {
  private static final List<String> RESULTS =
      List.of(
          "status",
          "energy",
          "steps",
          "phase",
          "solid_fraction",
          "atoms",
          "lattice_spacing",
          "fives",
          "sevens",
          "dislocations",
          "grains",
          "error");

  public List<String> header() {
    return Stream.concat(sweep.variations().stream().map(Variation::key), RESULTS.stream())
        .toList();
  }

  /** A cell with nothing to say is empty. */
  public List<String> row(int index) {
    List<String> cells = new ArrayList<>(sweep.valuesOf(index));
    Outcome outcome = sweep.outcomeOf(index).orElse(null);
    if (outcome instanceof Outcome.Finished finished) {
      cells.addAll(
          List.of(
              "ok",
              Decimal.exact(finished.last().energy()),
              Long.toString(finished.last().step())));
      finished
          .analysis()
          .ifPresent(
              found -> {
                cells.add(Spelling.of(found.phase()));
                DoubleStream.of(
                        found.solidFraction(),
                        found.atoms(),
                        found.latticeSpacing(),
                        found.fives(),
                        found.sevens(),
                        found.dislocations(),
                        found.grains())
                    .forEach(value -> cells.add(Decimal.exact(Decimal.roundToPlaces(value, 4))));
              });
    } else if (outcome != null) {
      cells.add("failed");
    }
    cells.addAll(Collections.nCopies(header().size() - 1 - cells.size(), ""));
    cells.add(outcome instanceof Outcome.Failed failed ? failed.reason() : "");
    return cells;
  }

  public String toCsv() {
    return Csv.of(header(), IntStream.range(0, sweep.cases()).mapToObj(this::row));
  }
}
