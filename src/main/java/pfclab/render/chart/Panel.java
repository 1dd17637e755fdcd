package pfclab.render.chart;

import java.awt.Color;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import pfclab.analysis.NoiseSpikes;
import pfclab.analysis.Series;
import pfclab.render.ChartStyle;
import pfclab.render.Scale;
import pfclab.scenario.Parameter;
import pfclab.scenario.Scenario;
import pfclab.scenario.SchemeName;
import pfclab.simulation.HistoryRow;
import pfclab.simulation.StepReport;
import pfclab.spectral.Grid;
import pfclab.stepping.Guarantee;
import pfclab.text.Typeset;

/**
 * What the chart of one series shows.
 *
 * @param unit what the axis's labels count in
 * @param curve how the series itself is drawn
 * @param extras what is drawn beside it, unless runs are compared
 */
record Panel(Series series, Scale scale, double unit, CurveStyle curve, List<Trace> extras) {
  /** A fraction's axis shrinks to this, so that a small seed is seen to grow or melt. */
  private static final double LEAST_FRACTION = 0.02;

  /**
   * A quantity that goes with a series.
   *
   * @param value NaN for a row that it skips
   */
  record Trace(CurveStyle curve, ToDoubleFunction<HistoryRow> value) {
    Trace(String name, Color color, CurveStyle.Kind kind, ToDoubleFunction<HistoryRow> value) {
      this(new CurveStyle(name, color, kind), value);
    }
  }

  /** {@code rows} are those of every run on the chart. A series needs no case of its own here. */
  static Panel of(
      Series series,
      List<HistoryRow> rows,
      DoubleStream sampled,
      Scenario scenario,
      ChartOptions options,
      ChartStyle style) {

    Optional<ToDoubleFunction<HistoryRow>> ofRows = series.formulaOfRows(scenario);
    DoubleSummaryStatistics range =
        ofRows.map(formula -> statistics(rows, formula)).orElseGet(DoubleSummaryStatistics::new);
    range.combine(sampled.filter(Double::isFinite).summaryStatistics());
    Panel plain =
        new Panel(series, scaleFor(series.kind(), range), 1, curveOf(series, style), List.of());
    Panel panel =
        switch (series) {
          case ENERGY -> energy(rows, scenario, options.modifiedEnergy(), style);
          case ENERGY_OVER_LIQUID ->
              ofRows.isPresent()
                  ? new Panel(series, calmScale(series, rows, scenario), 1, plain.curve, List.of())
                  : plain;
          case MASS -> massDrift(range, style);
          case STEP -> stepSize(rows, range, style);
          case RATIO -> stepRatio(range, style);
          case ERROR -> error(range, style);
          case AVRAMI -> avrami(range, plain.curve);
          default -> plain;
        };
    Scale scale = options.limitsOf(series).applyTo(panel.scale);
    double unit =
        series == Series.MASS
            ? Math.pow(10, Math.floor(Math.log10(Math.max(-scale.low(), scale.high()))))
            : 1;
    return new Panel(series, scale, unit, panel.curve, panel.extras);
  }

  String heading(Grid grid) {
    return series.labelIn(grid)
        + (series.kind() == Series.Kind.ANGLE ? ", in degrees" : "")
        + (series == Series.MASS
            ? "  ×" + Typeset.powerOfTen((int) Math.round(Math.log10(unit)))
            : "");
  }

  /** The ticks that fit in this much room, labelled in the panel's unit. */
  List<Scale.Tick> ticks(double wanted) {
    Scale counted = new Scale(scale.low() / unit, scale.high() / unit, scale.log());
    // One tick alone gives no sense of scale, and more than are needed to give it would crowd.
    List<Scale.Tick> ticks =
        DoubleStream.of(wanted, 2, 3, 4)
            .mapToObj(counted::ticks)
            .filter(some -> some.size() > 1)
            .findFirst()
            .orElseGet(() -> counted.ticks(5));
    return ticks.stream().map(tick -> new Scale.Tick(tick.value() * unit, tick.label())).toList();
  }

  private static Scale scaleFor(Series.Kind kind, DoubleSummaryStatistics range) {
    double low = range.getCount() == 0 ? 0 : range.getMin();
    double high = range.getCount() == 0 ? 0 : range.getMax();
    double padding =
        range.getCount() == 0
            ? 1
            : Math.max(0.08 * (high - low), 1e-5 * Math.max(1e-3, Math.abs(high)));
    return switch (kind) {
      case LINEAR, LENGTH -> new Scale(low - padding, high + padding, false);
      case SIZE -> withZero(low, high);
      // An angle that stays put would otherwise show only the analysis's round-off.
      case ANGLE -> new Scale(low - Math.max(padding, 0.5), high + Math.max(padding, 0.5), false);
      case LOGARITHMIC ->
          low > 0 ? new Scale(low / 2.5, high * 2.5, true) : new Scale(1e-4, 1, true);
      case FRACTION -> fromZeroTo(Scale.roundUp(Math.max(LEAST_FRACTION, high), 1, 2, 5));
      // From four up, every tick of a count is a whole number.
      case COUNT -> fromZeroTo(Math.max(4, high));
    };
  }

  private static Scale fromZeroTo(double top) {
    return new Scale(-0.04 * top, 1.08 * top, false);
  }

  private static Scale withZero(double low, double high) {
    double span = Math.max(0, high) - Math.min(0, low);
    double padding = span == 0 ? 1 : Math.max(0.06 * span, 1e-9);
    return new Scale(Math.min(0, low) - padding, Math.max(0, high) + padding, false);
  }

  /** Neighbouring charts of the field take turns at the colours. */
  static CurveStyle curveOf(Series series, ChartStyle style) {
    int place = Math.max(0, Series.measuredIn(Series.Use.CHARTS).indexOf(series));
    return line("", List.of(style.blue(), style.green(), style.orange()).get(place % 3));
  }

  private static Scale calmScale(Series series, List<HistoryRow> rows, Scenario scenario) {
    List<HistoryRow> calm = NoiseSpikes.leftOut(rows, scenario);
    return scaleFor(
        Series.Kind.LINEAR,
        statistics(calm.isEmpty() ? rows : calm, series.formulaOfRows(scenario).orElseThrow()));
  }

  private static Panel energy(
      List<HistoryRow> rows, Scenario scenario, boolean withModified, ChartStyle style) {
    Scale scale = calmScale(Series.ENERGY, rows, scenario);
    Trace modified =
        new Trace("modified", style.orange(), CurveStyle.Kind.DASHES, HistoryRow::modifiedEnergy);
    boolean both =
        withModified
            && !scenario.uses(Parameter.THERMAL_NOISE)
            && scenario.material().isCoveredByThePaper()
            && scenario.schemes().stream().anyMatch(SchemeName::hasEnergyLaw);
    return new Panel(
        Series.ENERGY,
        scale,
        1,
        line(both ? "E" : "", style.blue()),
        both ? List.of(modified) : List.of());
  }

  private static Panel massDrift(DoubleSummaryStatistics range, ChartStyle style) {
    double largest = Math.max(1e-16, Math.max(-range.getMin(), range.getMax()));
    double reach = Scale.roundUp(largest, 1, 2, 5) * 1.15;
    return new Panel(
        Series.MASS, new Scale(-reach, reach, false), 1, line("", style.green()), List.of());
  }

  private static Panel stepSize(
      List<HistoryRow> rows, DoubleSummaryStatistics range, ChartStyle style) {
    ToDoubleFunction<HistoryRow> shortest = row -> row.ofStep(StepReport::tauMin);
    ToDoubleFunction<HistoryRow> longest = row -> row.ofStep(StepReport::tauMax);
    ToDoubleFunction<HistoryRow> rejected =
        row -> row.ofStep(step -> step.rejections() > 0 ? step.rejectedTau() : Double.NaN);
    range.combine(statistics(rows, shortest));
    range.combine(statistics(rows, longest));
    return new Panel(
        Series.STEP,
        scaleFor(Series.Kind.LOGARITHMIC, range),
        1,
        line("τ", style.blue()),
        List.of(
            new Trace("τ min, max", style.mutedText(), CurveStyle.Kind.GUIDE, shortest),
            new Trace("", style.mutedText(), CurveStyle.Kind.GUIDE, longest),
            new Trace("rejected", style.red(), CurveStyle.Kind.CROSSES, rejected),
            outsideGuarantee(Series.STEP, style)));
  }

  /** The axis always covers a box that is from 5% to 93% solid, so it suits the first samples. */
  private static Panel avrami(DoubleSummaryStatistics range, CurveStyle curve) {
    range.accept(-3);
    range.accept(1);
    return new Panel(Series.AVRAMI, scaleFor(Series.Kind.LINEAR, range), 1, curve, List.of());
  }

  private static Panel stepRatio(DoubleSummaryStatistics range, ChartStyle style) {
    Scale scale = new Scale(0, 1.1 * Math.max(Guarantee.STABILITY_RATIO, range.getMax()), false);
    return new Panel(
        Series.RATIO,
        scale,
        1,
        line("r", style.blue()),
        List.of(
            new Trace(
                "1+√2", style.mutedText(), CurveStyle.Kind.GUIDE, row -> Guarantee.ACCURACY_RATIO),
            new Trace(
                "3.561", style.red(), CurveStyle.Kind.GUIDE, row -> Guarantee.STABILITY_RATIO),
            outsideGuarantee(Series.RATIO, style)));
  }

  /** The first steps, and those of a liquid at rest, are far more exact than any that matters. */
  private static Panel error(DoubleSummaryStatistics range, ChartStyle style) {
    double high = range.getMax() > 0 ? range.getMax() : 1e-6;
    Scale scale =
        new Scale(Math.min(high, Math.max(range.getMin(), 1e-6 * high)) / 10, 4 * high, true);
    return new Panel(Series.ERROR, scale, 1, line("of one step", style.blue()), List.of());
  }

  private static CurveStyle line(String name, Color color) {
    return new CurveStyle(name, color, CurveStyle.Kind.LINE);
  }

  private static Trace outsideGuarantee(Series series, ChartStyle style) {
    ToDoubleFunction<HistoryRow> value = series.formulaOf(HistoryRow.class).orElseThrow();
    return new Trace(
        "outside the guarantee",
        style.orange(),
        CurveStyle.Kind.DOTS,
        row -> row.guarantee() == Guarantee.STEP_TOO_LONG ? value.applyAsDouble(row) : Double.NaN);
  }

  private static DoubleSummaryStatistics statistics(
      List<HistoryRow> rows, ToDoubleFunction<HistoryRow> value) {
    return rows.stream().mapToDouble(value).filter(Double::isFinite).summaryStatistics();
  }
}
