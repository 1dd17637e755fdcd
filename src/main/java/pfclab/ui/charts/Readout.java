package pfclab.ui.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import pfclab.analysis.CrystalStats;
import pfclab.analysis.Curves;
import pfclab.analysis.Series;
import pfclab.render.chart.HistoryCharts;
import pfclab.render.chart.Slope;
import pfclab.render.chart.StrainChart;
import pfclab.simulation.HistoryRow;
import pfclab.text.Typeset;

/** The values of the charts at one time, in words. */
final class Readout {
  private static final int MOST_VALUES = 4;

  private Readout() {}

  static String of(HistoryRow row, HistoryCharts charts) {
    List<String> lines = new ArrayList<>();
    boolean ofSteps = charts.series().stream().anyMatch(Series::isInTheHistory);
    lines.add(ofSteps ? describe(row, charts) : "t = " + Typeset.time(row.time()));
    for (int chart = 0; chart < charts.series().size(); chart++) {
      Series series = charts.series().get(chart);
      if (!series.isInTheHistory()) {
        String values =
            charts.at(chart).valuesNear(row.time()).stream()
                .limit(MOST_VALUES)
                .map(value -> text(series, value))
                .collect(Collectors.joining(" | "));
        boolean angled =
            series == Series.GRAINS
                && charts.grid().dimension() == 2
                && charts.comparedAt(row.time()).isEmpty();
        lines.add(
            (charts.at(chart) instanceof StrainChart strain
                    ? strain.describeAt(row.time()) + "\nstress"
                    : series.labelIn(charts.grid()).toLowerCase(Locale.ROOT))
                + " = "
                + values
                + charts
                    .statsNear(row.time())
                    .filter(stats -> angled)
                    .map(Readout::anglesOf)
                    .orElse(""));
      }
    }
    return String.join("\n", lines);
  }

  /** The slope of each curve of a chart, over a stretch of time. */
  static String ofSlopes(HistoryCharts charts, int chart, double from, double to) {
    List<Slope> slopes = charts.at(chart).slopes(from, to);
    if (slopes.isEmpty()) {
      return "Too few points for a slope";
    }
    if (charts.at(chart) instanceof StrainChart strain) {
      return listed(
          "Modulus, " + strain.strainTextAt(from) + " to " + strain.strainTextAt(to), "", slopes);
    }
    boolean logValue = charts.series().get(chart).kind() == Series.Kind.LOGARITHMIC;
    return listed(
        "t = " + Typeset.time(from) + " to " + Typeset.time(Math.min(to, charts.lastTime())),
        (logValue ? "slope of ln" : "slope") + (charts.time().log() ? " against ln t" : "") + " = ",
        slopes);
  }

  private static String listed(String heading, String name, List<Slope> slopes) {
    return slopes.stream()
        .map(
            fitted ->
                (fitted.curve().isEmpty() ? "" : fitted.curve() + ": ")
                    + name
                    + Typeset.number(fitted.value(), 3))
        .collect(Collectors.joining("\n", heading + "\n", ""));
  }

  private static String text(Series series, double value) {
    return Double.isNaN(value)
        ? "none"
        : series.kind() == Series.Kind.FRACTION
            ? Typeset.fixed(value, 3)
            : Typeset.number(value, series.kind() == Series.Kind.COUNT ? 9 : 4);
  }

  private static String anglesOf(CrystalStats stats) {
    int grains = stats.grains().size();
    return stats.grains().stream()
        .limit(MOST_VALUES)
        .map(grain -> Typeset.fixed(grain.angle(), 1) + "°")
        .collect(
            Collectors.joining(", ", grains > 0 ? ", at " : "", grains > MOST_VALUES ? ", …" : ""));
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
