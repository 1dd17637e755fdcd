package pfclab.render.chart;

import java.awt.Color;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import pfclab.analysis.CrystalStats;
import pfclab.analysis.Curves;
import pfclab.analysis.Series;
import pfclab.render.ChartStyle;
import pfclab.render.Scale;
import pfclab.scenario.Scenario;
import pfclab.simulation.HistoryRow;
import pfclab.spectral.Grid;

/**
 * A run's charts, on one time axis. They are built whole and then only drawn, so any thread may
 * build them, and no dataset event ever causes a redraw.
 */
public final class HistoryCharts {
  public static final String TIME_LABEL = "time t";

  private final ChartedRuns runs;
  private final ChartStyle style;
  private final List<SeriesChart> parts;
  private final List<JFreeChart> charts;

  /** A histogram among them is of the time at which the curves end. */
  public HistoryCharts(Curves curves, Scenario scenario, ChartOptions options, ChartStyle style) {
    this(curves, scenario, options, style, Double.NaN);
  }

  /** A histogram among them is of the time that is {@code shown}. */
  public HistoryCharts(
      Curves curves, Scenario scenario, ChartOptions options, ChartStyle style, double shown) {
    this.style = style;
    runs = new ChartedRuns(curves, scenario, options, shown);
    parts =
        options.kinds().stream()
            .map(series -> SeriesChart.of(series, runs, options, style))
            .toList();
    // One width for every axis keeps the time scales in line.
    double axisWidth =
        Plotter.widthFor(parts.stream().flatMap(part -> part.panel.ticks(8).stream()), 5, style);
    charts =
        IntStream.range(0, parts.size())
            .mapToObj(
                i ->
                    parts
                        .get(i)
                        .draw(
                            axisWidth, i == parts.size() - 1 || !parts.get(i + 1).isAgainstTime()))
            .toList();
  }

  /** From top to bottom. */
  public List<JFreeChart> charts() {
    return charts;
  }

  /** What each chart shows. */
  public List<Series> series() {
    return parts.stream().map(part -> part.series).toList();
  }

  /** Returns the numbers of each chart, from top to bottom. */
  public List<ChartNumbers> numbers() {
    return parts.stream().map(SeriesChart::numbers).toList();
  }

  /** What can be read from one of the charts. */
  public SeriesChart at(int index) {
    return parts.get(index);
  }

  public Grid grid() {
    return runs.scenario().grid();
  }

  public Scale time() {
    return runs.time();
  }

  /** Where the curves end. */
  public double lastTime() {
    return runs.lastTime();
  }

  public List<EditMark> marks() {
    return runs.marks();
  }

  /** Draws a line through each chart at a time, with a label beside it. */
  public void markTime(double at, String label) {
    for (int index = 0; index < charts.size(); index++) {
      double fraction = Math.max(0, Math.min(1, parts.get(index).fractionAt(at)));
      if (Double.isNaN(fraction)) {
        continue;
      }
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
        runs.rows(0),
        Comparator.comparingDouble(row -> Math.abs(time().fractionOf(row.time()) - fraction)));
  }

  /** Each compared run's name, with only its row nearest to a time. */
  public List<Curves.Named> comparedAt(double wanted) {
    Comparator<HistoryRow> nearest =
        Comparator.comparingDouble(row -> Math.abs(row.time() - wanted));
    return runs.compared().stream()
        .map(run -> new Curves.Named(run.name(), List.of(Collections.min(run.rows(), nearest))))
        .toList();
  }

  /** The first run's sample nearest to a time, if it has been sampled. */
  public Optional<CrystalStats> statsNear(double wanted) {
    return runs.sampleNear(0, wanted);
  }
}
