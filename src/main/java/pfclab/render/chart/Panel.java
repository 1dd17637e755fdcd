package pfclab.render.chart;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import pfclab.analysis.NoiseSpikes;
import pfclab.render.ChartStyle;
import pfclab.render.Scale;
import pfclab.scenario.Scenario;
import pfclab.scenario.SchemeName;
import pfclab.simulation.HistoryRow;
import pfclab.simulation.StepReport;
import pfclab.stepping.Guarantee;
import pfclab.text.Typeset;

/**
 * What one chart shows.
 *
 * @param unit what the axis's labels count in
 * @param marksClipping whether the first trace's peaks above the scale are pointed out
 */
record Panel(String heading, Scale scale, double unit, List<Trace> traces, boolean marksClipping) {

  static Panel energy(
      List<HistoryRow> rows, Scenario scenario, ChartOptions options, ChartStyle style) {
    List<HistoryRow> calm = NoiseSpikes.leftOut(rows, scenario);
    DoubleSummaryStatistics range = statistics(calm.isEmpty() ? rows : calm, HistoryRow::energy);
    double padding =
        Math.max(
            0.08 * (range.getMax() - range.getMin()),
            1e-5 * Math.max(1e-3, Math.abs(range.getMax())));
    Scale scale = new Scale(range.getMin() - padding, range.getMax() + padding, false);
    return new Panel(
        "Energy",
        options.limitsOf(ChartOptions.Axis.ENERGY).applyTo(scale),
        1,
        List.of(
                new Trace("E", style.blue(), CurveStyle.Kind.LINE, HistoryRow::energy),
                new Trace(
                    "modified", style.orange(), CurveStyle.Kind.DASHES, HistoryRow::modifiedEnergy))
            .subList(0, scenario.scheme() == SchemeName.BDF2 ? 2 : 1),
        true);
  }

  static Panel massDrift(List<HistoryRow> rows, ChartOptions options, ChartStyle style) {
    double largest = statistics(rows, row -> Math.abs(row.mass().drift())).getMax();
    double reach = Scale.roundUp(Math.max(largest, 1e-16), 1, 2, 5) * 1.15;
    Scale scale =
        options.limitsOf(ChartOptions.Axis.MASS_DRIFT).applyTo(new Scale(-reach, reach, false));
    int power = (int) Math.floor(Math.log10(Math.max(-scale.low(), scale.high())));
    return new Panel(
        "Mass drift  ×" + Typeset.powerOfTen(power),
        scale,
        Math.pow(10, power),
        List.of(new Trace("", style.green(), CurveStyle.Kind.LINE, row -> row.mass().drift())),
        false);
  }

  static Panel stepSize(List<HistoryRow> rows, ChartOptions options, ChartStyle style) {
    ToDoubleFunction<HistoryRow> tau = ofSteps(StepReport::tau);
    ToDoubleFunction<HistoryRow> rejected =
        ofSteps(report -> report.rejections() > 0 ? report.rejectedTau() : Double.NaN);
    DoubleSummaryStatistics range = statistics(rows, tau);
    range.combine(statistics(rows, ofSteps(StepReport::tauMin)));
    range.combine(statistics(rows, ofSteps(StepReport::tauMax)));
    Scale scale =
        range.getCount() == 0
            ? new Scale(1e-4, 1, true)
            : new Scale(range.getMin() / 2.5, range.getMax() * 2.5, true);
    return new Panel(
        "Step size",
        options.limitsOf(ChartOptions.Axis.STEP_SIZE).applyTo(scale),
        1,
        List.of(
            new Trace("τ", style.blue(), CurveStyle.Kind.LINE, tau),
            new Trace(
                "τ min, max",
                style.mutedText(),
                CurveStyle.Kind.GUIDE,
                ofSteps(StepReport::tauMin)),
            new Trace("", style.mutedText(), CurveStyle.Kind.GUIDE, ofSteps(StepReport::tauMax)),
            new Trace("rejected", style.red(), CurveStyle.Kind.CROSSES, rejected),
            outsideGuarantee(tau, style)),
        false);
  }

  static Panel stepRatio(List<HistoryRow> rows, ChartOptions options, ChartStyle style) {
    ToDoubleFunction<HistoryRow> ratio = ofSteps(StepReport::ratio);
    Scale scale =
        new Scale(
            0, 1.1 * Math.max(Guarantee.STABILITY_RATIO, statistics(rows, ratio).getMax()), false);
    return new Panel(
        "Step ratio",
        options.limitsOf(ChartOptions.Axis.STEP_RATIO).applyTo(scale),
        1,
        List.of(
            new Trace("r", style.blue(), CurveStyle.Kind.LINE, ratio),
            new Trace(
                "1+√2", style.mutedText(), CurveStyle.Kind.GUIDE, row -> Guarantee.ACCURACY_RATIO),
            new Trace(
                "3.561", style.red(), CurveStyle.Kind.GUIDE, row -> Guarantee.STABILITY_RATIO),
            outsideGuarantee(ratio, style)),
        false);
  }

  /** The ticks that fit in this much room, labelled in the panel's unit. */
  List<Scale.Tick> ticks(double wanted) {
    Scale counted = new Scale(scale.low() / unit, scale.high() / unit, scale.log());
    // One tick alone gives no sense of scale.
    List<Scale.Tick> ticks =
        counted.ticks(wanted).size() > 1 ? counted.ticks(wanted) : counted.ticks(5);
    return ticks.stream().map(tick -> new Scale.Tick(tick.value() * unit, tick.label())).toList();
  }

  private static Trace outsideGuarantee(ToDoubleFunction<HistoryRow> value, ChartStyle style) {
    return new Trace(
        "outside the guarantee",
        style.orange(),
        CurveStyle.Kind.DOTS,
        row -> row.guarantee() == Guarantee.STEP_TOO_LONG ? value.applyAsDouble(row) : Double.NaN);
  }

  private static ToDoubleFunction<HistoryRow> ofSteps(ToDoubleFunction<StepReport> value) {
    return row -> row.isStep() ? value.applyAsDouble(row.report()) : Double.NaN;
  }

  private static DoubleSummaryStatistics statistics(
      List<HistoryRow> rows, ToDoubleFunction<HistoryRow> value) {
    return rows.stream().mapToDouble(value).filter(Double::isFinite).summaryStatistics();
  }
}
