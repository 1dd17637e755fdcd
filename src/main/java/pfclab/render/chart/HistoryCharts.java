package pfclab.render.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.Marker;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import pfclab.analysis.CrystalStats;
import pfclab.analysis.Curves;
import pfclab.analysis.Sampled;
import pfclab.analysis.Series;
import pfclab.analysis.Thinning;
import pfclab.render.ChartStyle;
import pfclab.render.Scale;
import pfclab.scenario.Change;
import pfclab.scenario.Edit;
import pfclab.scenario.Parameter;
import pfclab.scenario.Scenario;
import pfclab.scenario.Zone;
import pfclab.scenario.ZoneEvent;
import pfclab.simulation.HistoryRow;
import pfclab.spectral.Grid;
import pfclab.text.Typeset;

/**
 * A run's charts, on one time axis. They are built whole and then only drawn, so any thread may
 * build them, and no dataset event ever causes a redraw.
 */
public final class HistoryCharts {
  public static final String TIME_LABEL = "time t";

  /** Slices across a chart; each keeps two points. */
  private static final int SLICES = 200;

  /** A peak is labelled from this many heights of the chart. A lower one just leaves by the top. */
  private static final double NOTABLE_PEAK = 1.6;

  /** The widest share of the time axis that a line between two samples may cross. */
  private static final double GAP = 0.06;

  private final List<HistoryRow> rows;
  private final List<HistoryRow> abandoned;
  private final Sampled<CrystalStats> sampled;
  private final Grid grid;
  private final Scenario scenario;
  private final List<Curves.Named> compared;
  private final Scale time;
  private final List<EditMark> marks;
  private final ChartStyle style;
  private final List<Series> kinds;
  private final StrainChart strain;
  private final List<Panel> panels;
  private final List<List<TimeCurve>> curvesByChart;
  private final List<JFreeChart> charts;

  public HistoryCharts(Curves curves, Scenario scenario, ChartOptions options, ChartStyle style) {
    this(curves, scenario, options, options.kinds(), style);
  }

  public HistoryCharts(
      Curves curves,
      Scenario scenario,
      ChartOptions options,
      List<Series> kinds,
      ChartStyle style) {
    this.style = style;
    this.kinds = kinds;
    sampled = curves.sampled();
    grid = scenario.grid();
    this.scenario = scenario;
    time = options.time().applyTo(timeScale(curves.both(), scenario, options.logTime()));
    rows = within(curves.rows(), time);
    compared =
        curves.compared().stream()
            .map(run -> new Curves.Named(run.name(), within(run.rows(), time)))
            .toList();
    abandoned =
        curves.abandoned().isEmpty() || !compared.isEmpty()
            ? List.of()
            : within(curves.abandoned(), time);
    List<HistoryRow> both =
        Stream.concat(Stream.of(rows, abandoned), compared.stream().skip(1).map(Curves.Named::rows))
            .flatMap(List::stream)
            .toList();
    marks = EditMark.of(scenario.timeline(), time.high() / SLICES);
    strain = new StrainChart(scenario);
    for (int run = 0; run < Math.max(1, compared.size()); run++) {
      strain.add(styleOfRun(Series.STRESS_STRAIN, run), CrystalStats.ofRun(sampled.present(), run));
    }
    List<List<TimeCurve>> greys =
        kinds.stream().map(series -> abandonedCurves(series, options)).toList();
    curvesByChart = kinds.stream().map(series -> curvesOf(series, options)).toList();
    panels =
        IntStream.range(0, kinds.size())
            .mapToObj(
                i ->
                    Panel.of(
                        kinds.get(i),
                        both,
                        kinds.get(i).isOfTheField()
                            ? Stream.concat(curvesByChart.get(i).stream(), greys.get(i).stream())
                                .flatMapToDouble(TimeCurve::values)
                            : DoubleStream.empty(),
                        scenario,
                        options,
                        style))
            .toList();
    // One width for every axis keeps the time scales in line.
    double axisWidth =
        Plotter.widthFor(panels.stream().flatMap(panel -> panel.ticks(8).stream()), 5, style);
    charts =
        IntStream.range(0, panels.size()).mapToObj(i -> chart(i, greys.get(i), axisWidth)).toList();
  }

  /** From top to bottom. */
  public List<JFreeChart> charts() {
    return charts;
  }

  /** What each chart shows. */
  public List<Series> series() {
    return kinds;
  }

  public Scale time() {
    return time;
  }

  public boolean isAgainstTime(int chart) {
    return kinds.get(chart) != Series.STRESS_STRAIN;
  }

  /** The time at a fraction of the way across a chart. */
  public double timeAt(int chart, double fraction) {
    return isAgainstTime(chart) ? time.valueAt(fraction) : strain.timeAt(fraction);
  }

  public String strainAt(double at) {
    return strain.describeAt(at);
  }

  public double fractionAt(int chart, double at) {
    return isAgainstTime(chart) ? time.fractionOf(at) : strain.fractionAt(at);
  }

  /** Draws the curves of stress against strain as far as a time, where that chart has its plot. */
  public void paintStrainUntil(double at, int chart, Rectangle2D plot, Graphics2D graphics) {
    strain.paintUntil(at, panels.get(chart).scale(), plot, graphics, style);
  }

  /** Where the curves end. */
  public double lastTime() {
    return rows.get(rows.size() - 1).time();
  }

  public List<EditMark> marks() {
    return marks;
  }

  /** Draws a line through each chart at a time, with a label beside it. */
  public void markTime(double at, String label) {
    for (int index = 0; index < charts.size(); index++) {
      double fraction = Math.max(0, Math.min(1, fractionAt(index, at)));
      ValueMarker line = new ValueMarker(fraction, style.mutedText(), style.dashes(0.07));
      line.setAlpha(1);
      line.setLabel(label);
      line.setLabelFont(style.small());
      line.setLabelPaint(style.text());
      line.setLabelBackgroundColor(new Color(0, true));
      line.setLabelAnchor(fraction < 0.9 ? RectangleAnchor.RIGHT : RectangleAnchor.LEFT);
      line.setLabelTextAnchor(fraction < 0.9 ? TextAnchor.CENTER_LEFT : TextAnchor.CENTER_RIGHT);
      line.setLabelOffset(new RectangleInsets(0, 0.2 * style.em(), 0, 0.2 * style.em()));
      charts.get(index).getXYPlot().addDomainMarker(line);
    }
  }

  /** The row nearest to this fraction of the way along the time axis. */
  public HistoryRow rowAt(double fraction) {
    return Collections.min(
        rows, Comparator.comparingDouble(row -> Math.abs(time.fractionOf(row.time()) - fraction)));
  }

  /** Each compared run's name, with only its row nearest to a time. */
  public List<Curves.Named> comparedAt(double wanted) {
    Comparator<HistoryRow> nearest =
        Comparator.comparingDouble(row -> Math.abs(row.time() - wanted));
    return compared.stream()
        .map(run -> new Curves.Named(run.name(), List.of(Collections.min(run.rows(), nearest))))
        .toList();
  }

  /** The value of each of a chart's curves, at its point nearest to a time. */
  public List<Double> valuesNear(int chart, double wanted) {
    return curvesByChart.get(chart).stream().map(curve -> curve.valueNear(wanted)).toList();
  }

  /** The first run's sample nearest to a time, if it has been sampled. */
  public Optional<CrystalStats> statsNear(double wanted) {
    return sampled.present().stream()
        .min(Comparator.comparingDouble(stats -> Math.abs(stats.time() - wanted)));
  }

  /** A line for each of a chart's curves that has two points in a stretch of time. */
  public List<Slope> slopes(int chart, double from, double to) {
    if (!isAgainstTime(chart)) {
      return strain.slopes(panels.get(chart).scale(), from, to);
    }
    return curvesByChart.get(chart).stream()
        .flatMap(curve -> curve.fit(time, panels.get(chart).scale(), from, to).stream())
        .toList();
  }

  /** The axis grows in round steps, so that it stands still most of the time. */
  private static Scale timeScale(List<HistoryRow> rows, Scenario scenario, boolean log) {
    double first =
        rows.stream().mapToDouble(HistoryRow::time).filter(t -> t > 0).findFirst().orElse(0.1);
    double last = Math.max(rows.stream().mapToDouble(HistoryRow::time).max().orElse(0), 10 * first);
    // The step that the display is in may reach a little past the end time.
    double high =
        last > scenario.end() && last < 1.01 * scenario.end()
            ? scenario.end()
            : Scale.roundUp(last, 1, 1.5, 2, 3, 4, 5, 6, 8);
    return new Scale(log ? first : 0, high, log);
  }

  /** The rows on the axis, and one beyond each end so that lines reach it. */
  private static List<HistoryRow> within(List<HistoryRow> rows, Scale time) {
    int first = 0;
    while (first + 1 < rows.size() && rows.get(first + 1).time() <= time.low() && time.low() > 0) {
      first++;
    }
    int last = rows.size() - 1;
    while (last > first && rows.get(last - 1).time() > time.high()) {
      last--;
    }
    return rows.subList(first, last + 1);
  }

  /**
   * Only the top chart names the compared runs. Dashes let the first show through one that agrees
   * with it.
   */
  private CurveStyle styleOfRun(Series series, int run) {
    return compared.isEmpty()
        ? Panel.curveOf(series, style)
        : new CurveStyle(
            series == kinds.get(0) ? compared.get(run).name() : "",
            style.ofRun(run),
            run == 0 ? CurveStyle.Kind.LINE : CurveStyle.Kind.DASHES);
  }

  private List<TimeCurve> curvesOf(Series series, ChartOptions options) {
    List<TimeCurve> curves = new ArrayList<>();
    for (int run = 0; run < Math.max(1, compared.size()); run++) {
      CurveStyle curve = styleOfRun(series, run);
      if (series.isOfTheField()) {
        curves.addAll(
            new SampledCurves(
                    series == Series.STRESS_STRAIN ? strain.stress() : series,
                    options.followed(),
                    style)
                .of(CrystalStats.ofRun(sampled.present(), run), curve, compared.isEmpty()));
      } else {
        List<HistoryRow> own = compared.isEmpty() ? rows : compared.get(run).rows();
        curves.add(
            new TimeCurve(
                curve,
                own.stream().mapToDouble(HistoryRow::time).toArray(),
                own.stream().mapToDouble(row -> series.of(row, grid)).toArray()));
      }
    }
    return curves;
  }

  private CurveStyle greyOf(Series series) {
    return new CurveStyle(
        series == kinds.get(0) ? "before" : "", style.abandoned(), CurveStyle.Kind.LINE);
  }

  private List<TimeCurve> abandonedCurves(Series series, ChartOptions options) {
    return abandoned.isEmpty() || sampled.abandoned().isEmpty() || !series.isOfTheField()
        ? List.of()
        : new SampledCurves(series, options.followed(), style)
            .of(sampled.abandoned(), greyOf(series), false).stream()
                .map(curve -> curve.from(abandoned.get(0).time()))
                .toList();
  }

  private JFreeChart chart(int index, List<TimeCurve> greys, double axisWidth) {
    Panel panel = panels.get(index);
    ScaleAxis up = new ScaleAxis(panel.scale(), panel::ticks, style);
    if (!isAgainstTime(index)) {
      return noting(
              strain.plotter(up, panel.scale(), GAP * (time.high() - time.low()), axisWidth, style))
          .chart();
    }
    ScaleAxis timeAxis = new ScaleAxis(time, time::ticks, style);
    timeAxis.setLabel(index == kinds.size() - 1 || !isAgainstTime(index + 1) ? TIME_LABEL : null);
    Plotter plotter = new Plotter(panel.heading(), timeAxis, up, axisWidth, style);
    Series series = panel.series();
    if (series.isOfTheField()) {
      Stream.concat(greys.stream(), curvesByChart.get(index).stream())
          .forEach(curve -> curve.addTo(plotter, time, panel.scale(), GAP));
      noting(plotter);
    } else {
      addRows(plotter, panel);
    }
    markEdits(plotter.plot());
    if (series == Series.ENERGY) {
      whyTheEnergyMayRise().ifPresent(plotter::note);
    }
    if (series == Series.ENERGY || series == Series.ENERGY_OVER_LIQUID) {
      markClipping(plotter.plot(), panel);
    }
    return plotter.chart();
  }

  /** Says so while samples of the field are missing. */
  private Plotter noting(Plotter plotter) {
    double[] times =
        Stream.of(
                DoubleStream.of(rows.get(0).time(), Math.min(time.high(), lastTime())),
                sampled.present().stream()
                    .mapToDouble(CrystalStats::time)
                    .filter(at -> at > time.low() && at < lastTime()))
            .flatMapToDouble(each -> each)
            .sorted()
            .toArray();
    if (IntStream.range(1, times.length)
        .anyMatch(i -> TimeCurve.isGap(times[i - 1], times[i], time, GAP))) {
      plotter.note("still measuring");
    }
    return plotter;
  }

  private Optional<String> whyTheEnergyMayRise() {
    List<Edit> edits = scenario.timeline().edits();
    return (scenario.uses(Parameter.THERMAL_NOISE)
            ? Optional.of("with noise")
            : edits.stream()
                    .anyMatch(
                        edit ->
                            edit instanceof ZoneEvent.Move
                                || (edit instanceof Zone zone && zone.drifts()))
                ? Optional.of("as a zone moves")
                : Optional.of("as the load works")
                    .filter(
                        words ->
                            edits.stream()
                                .anyMatch(
                                    edit ->
                                        edit instanceof Change change
                                            && Parameter.OF_THE_LOAD.contains(change.parameter()))))
        .map(words -> "no energy law " + words);
  }

  private void addRows(Plotter plotter, Panel panel) {
    Series series = panel.series();
    ToDoubleFunction<HistoryRow> value = row -> series.of(row, grid);
    if (!abandoned.isEmpty()) {
      add(plotter, abandoned, new Panel.Trace(greyOf(series), value), panel.scale());
    }
    if (compared.isEmpty()) {
      add(plotter, rows, new Panel.Trace(panel.curve(), value), panel.scale());
      panel.extras().forEach(trace -> add(plotter, rows, trace, panel.scale()));
    }
    for (int run = 0; run < compared.size(); run++) {
      add(
          plotter,
          compared.get(run).rows(),
          new Panel.Trace(styleOfRun(series, run), value),
          panel.scale());
    }
  }

  private void add(Plotter plotter, List<HistoryRow> curve, Panel.Trace trace, Scale scale) {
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
        kept.stream().mapToDouble(trace.value()).map(scale::fractionOf));
  }

  private void markEdits(XYPlot plot) {
    BitSet marked = new BitSet();
    for (EditMark mark : marks) {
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
  private void markClipping(XYPlot plot, Panel panel) {
    ToDoubleFunction<HistoryRow> value = row -> panel.series().of(row, grid);
    List<Double> labelled = new ArrayList<>();
    List<HistoryRow> clipped =
        rows.stream()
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
