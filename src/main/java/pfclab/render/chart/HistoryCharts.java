package pfclab.render.chart;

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
import org.jfree.chart.ui.TextAnchor;
import pfclab.analysis.CrystalStats;
import pfclab.analysis.Curves;
import pfclab.analysis.Series;
import pfclab.analysis.Thinning;
import pfclab.render.ChartStyle;
import pfclab.render.Scale;
import pfclab.scenario.Scenario;
import pfclab.simulation.HistoryRow;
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
  private final List<CrystalStats> stats;
  private final List<Curves.Named> compared;
  private final Scale time;
  private final List<EditMark> marks;
  private final ChartStyle style;
  private final List<Series> kinds;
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
    stats = kinds.stream().anyMatch(Series::isOfTheField) ? curves.stats() : List.of();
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
    List<Panel> panels =
        kinds.stream()
            .map(series -> Panel.of(series, both, stats, scenario, options, style))
            .toList();
    // One width for every axis keeps the three time scales in line.
    double axisWidth =
        Plotter.widthFor(panels.stream().flatMap(panel -> panel.ticks(8).stream()), 5, style);
    charts =
        IntStream.range(0, panels.size())
            .mapToObj(i -> chart(panels.get(i), axisWidth, i == 0, i == panels.size() - 1))
            .toList();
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

  /** Where the curves end. */
  public double lastTime() {
    return rows.get(rows.size() - 1).time();
  }

  public List<EditMark> marks() {
    return marks;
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

  /** The analysis nearest to a time, if these are charts of the crystal. */
  public Optional<CrystalStats> statsNear(double wanted) {
    return stats.stream().min(Comparator.comparingDouble(stats -> Math.abs(stats.time() - wanted)));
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

  private JFreeChart chart(Panel panel, double axisWidth, boolean top, boolean bottom) {
    ScaleAxis timeAxis = new ScaleAxis(time, time::ticks, style);
    timeAxis.setLabel(bottom ? TIME_LABEL : null);
    Plotter plotter =
        new Plotter(
            panel.heading(),
            timeAxis,
            new ScaleAxis(panel.scale(), panel::ticks, style),
            axisWidth,
            style);
    Series series = panel.series();
    if (!abandoned.isEmpty() && !series.isOfTheField()) {
      CurveStyle grey =
          new CurveStyle(bottom ? "" : "before", style.abandoned(), CurveStyle.Kind.LINE);
      add(plotter, abandoned, new Panel.Trace(grey, series::of), panel.scale());
    }
    if (compared.isEmpty()) {
      addRun(plotter, panel, 0, rows, panel.curve());
      panel.extras().forEach(trace -> add(plotter, rows, trace, panel.scale()));
    }
    for (int run = 0; run < compared.size(); run++) {
      // Dashes let the first run show through one that agrees with it.
      CurveStyle curve =
          new CurveStyle(
              top ? compared.get(run).name() : "",
              style.ofRun(run),
              run == 0 ? CurveStyle.Kind.LINE : CurveStyle.Kind.DASHES);
      addRun(plotter, panel, run, compared.get(run).rows(), curve);
    }
    markEdits(plotter.plot());
    if (series == Series.ENERGY) {
      markClipping(plotter.plot(), panel);
    }
    return plotter.chart();
  }

  private void addRun(
      Plotter plotter, Panel panel, int run, List<HistoryRow> ownRows, CurveStyle curve) {
    if (!panel.series().isOfTheField()) {
      add(plotter, ownRows, new Panel.Trace(curve, panel.series()::of), panel.scale());
      return;
    }
    DoubleStream.Builder across = DoubleStream.builder();
    DoubleStream.Builder up = DoubleStream.builder();
    double before = Double.NaN;
    for (CrystalStats sample : stats) {
      // The curve is broken where its samples have yet to be filled in.
      if (sample.time() - before > GAP * (time.high() - time.low())
          && time.fractionOf(sample.time()) - time.fractionOf(before) > GAP) {
        across.add(time.fractionOf(before));
        up.add(Double.NaN);
      }
      across.add(time.fractionOf(sample.time()));
      up.add(panel.scale().fractionOf(sample.of(panel.series(), run)));
      before = sample.time();
    }
    plotter.add(curve, across.build(), up.build());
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
    ToDoubleFunction<HistoryRow> value = panel.series()::of;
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
