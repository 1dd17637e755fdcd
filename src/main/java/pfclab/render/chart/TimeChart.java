package pfclab.render.chart;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.Marker;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.TextAnchor;
import pfclab.analysis.Series;
import pfclab.analysis.Thinning;
import pfclab.render.ChartStyle;
import pfclab.render.Scale;
import pfclab.scenario.Parameter;
import pfclab.scenario.Scenario;
import pfclab.simulation.HistoryRow;
import pfclab.text.Typeset;

/** A series against time, with the run's edits marked. */
final class TimeChart extends SeriesChart {
  /** Slices across a chart; each keeps at most four points. */
  static final int SLICES = 200;

  /** A peak is labelled from this many heights of the chart. A lower one just leaves by the top. */
  private static final double NOTABLE_PEAK = 1.6;

  private final Scale time;
  private final boolean remarks;

  TimeChart(Series series, ChartedRuns runs, ChartOptions options, ChartStyle style) {
    super(series, series, runs, options, style);
    time = runs.time();
    remarks = !options.audience();
  }

  @Override
  public double timeAt(double fraction) {
    return time.valueAt(fraction);
  }

  @Override
  public double fractionAt(double at) {
    return time.fractionOf(at);
  }

  @Override
  public List<Slope> slopes(double from, double to) {
    return curves.stream()
        .flatMap(curve -> curve.fit(time, panel.scale(), from, to).stream())
        .toList();
  }

  @Override
  ChartNumbers numbers() {
    Stream<TimeCurve> modifiedEnergy =
        panel.extras().stream()
            .filter(trace -> series == Series.ENERGY && runs.compared().isEmpty())
            .map(trace -> TimeCurve.of(trace.curve(), runs.rows(0), trace.value()));
    return new ChartNumbers(
        series,
        ChartNumbers.Form.AGAINST_TIME,
        panel.heading(runs.scenario().grid()),
        ChartNumbers.Axis.of("t", time),
        uprightAxis(series.labelIn(runs.scenario().grid())),
        Stream.concat(curves.stream(), modifiedEnergy)
            .map(curve -> curve.numbers(time, at -> at))
            .toList());
  }

  @Override
  Plotter plot(ScaleAxis up, double axisWidth, boolean labelsTime) {
    ScaleAxis timeAxis = new ScaleAxis(time, time::ticks, style);
    timeAxis.setLabel(labelsTime ? HistoryCharts.TIME_LABEL : null);
    Plotter plotter =
        new Plotter(panel.heading(runs.scenario().grid()), timeAxis, up, axisWidth, style);
    if (isSampled()) {
      Stream.concat(abandonedCurves.stream(), curves.stream())
          .forEach(curve -> curve.addTo(plotter, time, panel.scale(), runs.widestGap()));
    } else {
      addRows(plotter);
    }
    markEdits(plotter.plot());
    if (remarks && series == Series.ENERGY) {
      whyTheEnergyMayRise(runs.scenario()).ifPresent(plotter::note);
    }
    if (remarks
        && !isSampled()
        && (series == Series.ENERGY || series == Series.ENERGY_OVER_LIQUID)) {
      markClipping(plotter.plot());
    }
    return plotter;
  }

  private static Optional<String> whyTheEnergyMayRise(Scenario scenario) {
    if (scenario.uses(Parameter.THERMAL_NOISE)) {
      return Optional.of("no energy law with noise");
    }
    if (scenario.timeline().movesAZone()) {
      return Optional.of("no energy law as a zone moves");
    }
    return scenario.timeline().changes().stream()
        .filter(change -> Parameter.OF_THE_LOAD.contains(change.parameter()) && change.until() > 0)
        .findAny()
        .map(change -> "no energy law as the load works");
  }

  private void addRows(Plotter plotter) {
    if (!runs.abandonedRows().isEmpty()) {
      add(plotter, runs.abandonedRows(), new Panel.Trace(abandonedStyle(), ofRows()));
    }
    if (runs.compared().isEmpty()) {
      add(plotter, runs.rows(0), new Panel.Trace(panel.curve(), ofRows()));
      panel.extras().forEach(trace -> add(plotter, runs.rows(0), trace));
    }
    for (int run = 0; run < runs.compared().size(); run++) {
      add(plotter, runs.rows(run), new Panel.Trace(styleOfRun(run), ofRows()));
    }
  }

  private void add(Plotter plotter, List<HistoryRow> curve, Panel.Trace trace) {
    List<HistoryRow> present =
        curve.stream().filter(row -> !Double.isNaN(trace.value().applyAsDouble(row))).toList();
    int slices = trace.curve().isLine() ? SLICES : SLICES / 3;
    List<HistoryRow> kept =
        Thinning.extremes(
                present, row -> (long) (slices * time.fractionOf(row.time())), trace.value())
            .stream()
            .mapToObj(present::get)
            .toList();
    plotter.add(
        trace.curve(),
        kept.stream().mapToDouble(row -> time.fractionOf(row.time())),
        kept.stream().mapToDouble(trace.value()).map(panel.scale()::fractionOf));
  }

  private void markEdits(XYPlot plot) {
    BitSet marked = new BitSet();
    for (EditMark mark : runs.marks()) {
      double from = Math.max(0, time.fractionOf(mark.from()));
      double to = Math.min(1, time.fractionOf(mark.to()));
      if (from <= to && !marked.get((int) (SLICES * to))) {
        marked.set((int) (SLICES * to));
        Marker line = new ValueMarker(from, style.purple(), style.line(0.08));
        line.setAlpha(0.7f);
        plot.addDomainMarker(line, Layer.BACKGROUND);
        if (to > from) {
          plot.addDomainMarker(
              new IntervalMarker(from, to, style.purple(), style.line(0.08), null, null, 0.15f),
              Layer.BACKGROUND);
        }
      }
    }
  }

  /** Gives the height of each peak that the scale cuts off, the tallest first where they crowd. */
  private void markClipping(XYPlot plot) {
    ToDoubleFunction<HistoryRow> value = ofRows();
    List<Double> labelled = new ArrayList<>();
    List<HistoryRow> clipped =
        runs.rows(0).stream()
            .filter(row -> panel.scale().fractionOf(value.applyAsDouble(row)) > NOTABLE_PEAK)
            .sorted(Comparator.comparingDouble(value).reversed())
            .toList();
    for (HistoryRow row : clipped) {
      double x = Math.max(0, Math.min(1, time.fractionOf(row.time())));
      boolean samePeak =
          time.log() && row.time() < 1 && !labelled.isEmpty() && labelled.contains(0.0);
      if (!samePeak && labelled.stream().allMatch(other -> Math.abs(other - x) > 0.45)) {
        labelled.add(x);
        String peak = "peak " + Typeset.number(value.applyAsDouble(row), 4);
        XYTextAnnotation label =
            new XYTextAnnotation(x < 0.75 ? " ↑ " + peak + " " : " " + peak + " ↑ ", x, 1);
        label.setTextAnchor(x < 0.75 ? TextAnchor.TOP_LEFT : TextAnchor.TOP_RIGHT);
        label.setFont(style.small());
        label.setPaint(style.mutedText());
        label.setBackgroundPaint(style.plotGround());
        plot.addAnnotation(label);
      }
    }
  }
}
