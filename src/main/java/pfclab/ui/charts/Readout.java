package pfclab.ui.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import pfclab.analysis.CrystalStats;
import pfclab.analysis.Curves;
import pfclab.analysis.Series;
import pfclab.render.Scale;
import pfclab.render.chart.AvramiChart;
import pfclab.render.chart.HistoryCharts;
import pfclab.render.chart.PointChart;
import pfclab.render.chart.Slope;
import pfclab.render.chart.StrainChart;
import pfclab.simulation.HistoryRow;
import pfclab.text.Typeset;

/** What the pointer and a drag read from charts, in words. */
final class Readout {
  private static final int MOST_VALUES = 4;
  private static final int MOST_CURVES = 12;
  private static final String TOO_FEW = "Too few points for a slope";

  private Readout() {}

  static String of(HistoryRow row, HistoryCharts charts) {
    List<String> lines = new ArrayList<>();
    boolean ofSteps = charts.series().stream().anyMatch(Series::isInTheHistory);
    lines.add(ofSteps ? describe(row, charts) : "t = " + Typeset.time(row.time()));
    for (int chart = 0; chart < charts.series().size(); chart++) {
      Series series = charts.series().get(chart);
      if (!series.isInTheHistory() && series != Series.GRAIN_SIZES) {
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
                    : series == Series.AVRAMI
                        ? "ln(−ln(1 − X))"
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
      return TOO_FEW;
    }
    if (charts.at(chart) instanceof StrainChart strain) {
      return listed(
          "Modulus, " + strain.strainTextAt(from) + " to " + strain.strainTextAt(to), "", slopes);
    }
    boolean logValue = charts.series().get(chart).kind() == Series.Kind.LOGARITHMIC;
    return listed(
        "t = " + Typeset.time(from) + " to " + Typeset.time(Math.min(to, charts.lastTime())),
        charts.at(chart) instanceof AvramiChart
            ? "Avrami exponent = "
            : slopeName(logValue, charts.time().log(), "t"),
        slopes);
  }

  /** The values of a plot's curves at the point nearest to a fraction of the way across. */
  static String ofPoint(PointChart plot, double fraction) {
    double across = plot.nearestTo(fraction);
    return plot.curves().stream()
        .limit(MOST_CURVES)
        .map(
            curve ->
                (curve.name().isEmpty() ? plot.heading() + " = " : curve.name() + ": ")
                    + text(curve.valueAt(across)))
        .collect(
            Collectors.joining(
                "\n",
                plot.acrossName() + " = " + plot.nameOf(across) + "\n",
                plot.curves().size() > MOST_CURVES ? "\n…" : ""));
  }

  /** The slope of each curve of a plot, between two fractions of the way across. */
  static String ofPlotSlopes(PointChart plot, double from, double to) {
    List<Slope> slopes = plot.slopes(from, to);
    if (slopes.isEmpty()) {
      return plot.categories().isEmpty() ? TOO_FEW : "A slope needs numbers along the axis";
    }
    Scale across = plot.across();
    return listed(
        "%s = %s to %s"
            .formatted(
                plot.acrossName(),
                Typeset.number(across.valueAt(from), 3),
                Typeset.number(across.valueAt(to), 3)),
        slopeName(plot.up().log(), across.log(), plot.acrossName()),
        slopes.stream().limit(MOST_CURVES).toList());
  }

  private static String slopeName(boolean logValue, boolean logAcross, String across) {
    return (logValue ? "slope of ln" : "slope")
        + (logAcross ? " against ln " + across : "")
        + " = ";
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

  private static String text(double value) {
    return Double.isNaN(value) ? "none" : Typeset.number(value, 6);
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
