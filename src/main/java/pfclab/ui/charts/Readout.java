package pfclab.ui.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pfclab.analysis.CrystalStats;
import pfclab.analysis.Curves;
import pfclab.analysis.Series;
import pfclab.render.chart.HistoryCharts;
import pfclab.simulation.HistoryRow;
import pfclab.text.Typeset;

/** The values of the charts at one time, in words. */
final class Readout {
  private Readout() {}

  static String of(HistoryRow row, HistoryCharts charts) {
    return charts
        .statsNear(row.time())
        .map(stats -> describe(stats, charts))
        .orElseGet(() -> describe(row, charts));
  }

  private static String describe(CrystalStats stats, HistoryCharts charts) {
    List<String> lines = new ArrayList<>(List.of("t = " + Typeset.time(stats.time())));
    for (Series series : charts.series()) {
      String values =
          IntStream.rangeClosed(0, stats.compared().size())
              .mapToObj(run -> text(series, stats.of(series, run)))
              .collect(Collectors.joining(" | "));
      boolean angled = series == Series.GRAINS && stats.compared().isEmpty();
      lines.add(
          series.label().toLowerCase(Locale.ROOT)
              + " = "
              + values
              + (angled ? anglesOf(stats) : ""));
    }
    return String.join("\n", lines);
  }

  private static String text(Series series, double value) {
    return Double.isNaN(value)
        ? "none"
        : series.kind() == Series.Kind.FRACTION
            ? Typeset.fixed(value, 3)
            : Typeset.number(value, 6);
  }

  private static String anglesOf(CrystalStats stats) {
    double grains = stats.of(Series.GRAINS);
    return stats.angles().stream()
        .map(angle -> Typeset.fixed(angle, 1) + "°")
        .collect(
            Collectors.joining(
                ", ", grains > 0 ? ", at " : "", grains > stats.angles().size() ? ", …" : ""));
  }

  private static String describe(HistoryRow row, HistoryCharts charts) {
    List<Curves.Named> compared = charts.comparedAt(row.time());
    if (!compared.isEmpty()) {
      return compared.stream()
          .map(
              run ->
                  run.name()
                      + "\n   E = "
                      + Typeset.number(run.rows().get(0).energy(), 8)
                      + ", τ = "
                      + Typeset.number(run.rows().get(0).report().tau(), 2))
          .collect(Collectors.joining("\n", "t = " + Typeset.time(row.time()) + "\n", ""));
    }
    List<String> lines =
        new ArrayList<>(
            List.of(
                "t = " + Typeset.time(row.time()) + ", step " + row.step(),
                "E = " + Typeset.number(row.energy(), 8)));
    if (!Double.isNaN(row.modifiedEnergy())) {
      lines.add("modified = " + Typeset.number(row.modifiedEnergy(), 8));
    }
    lines.add("mass = " + Typeset.number(row.mass().total(), 8));
    lines.add("drift = " + Typeset.number(row.mass().drift(), 2));
    if (row.isStep()) {
      lines.add(
          "τ = "
              + Typeset.number(row.report().tau(), 3)
              + ", ratio "
              + Typeset.fixed(row.report().ratio(), 2));
      if (!Double.isNaN(row.report().error())) {
        lines.add("estimated error = " + Typeset.number(row.report().error(), 2));
      }
      lines.add(
          switch (row.guarantee()) {
            case HOLDS -> "Energy law guaranteed";
            case STEP_TOO_LONG -> "Outside the guarantee";
            case DOES_NOT_APPLY -> "Guarantee does not apply";
          });
    }
    double here = charts.time().fractionOf(row.time());
    charts.marks().stream()
        .filter(mark -> here > charts.time().fractionOf(mark.from()) - 0.015)
        .filter(mark -> here < charts.time().fractionOf(mark.to()) + 0.015)
        .limit(3)
        .forEach(mark -> lines.add(mark.label()));
    return String.join("\n", lines);
  }
}
