package pfclab.render.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pfclab.analysis.Crystal;
import pfclab.analysis.CrystalStats;
import pfclab.analysis.GrainSizes;
import pfclab.analysis.Place;
import pfclab.analysis.Series;
import pfclab.model.Lattice;
import pfclab.render.ChartStyle;
import pfclab.render.Scale;
import pfclab.text.Decimal;
import pfclab.text.Typeset;

/**
 * A histogram of the grains' sizes at the time that is shown. Its axes hold every sample of the
 * run, so they stand still while a movie plays or the timeline is dragged.
 */
public final class SizeChart extends SeriesChart {
  /** Sizes that span this many bins have at least three round numbers among them. */
  private static final int FEWEST_BINS = 9;

  private static final int FILL_ALPHA = 110;

  private final int firstBin;
  private final int bins;
  private final Scale size;
  private final boolean remarks;

  SizeChart(ChartedRuns runs, ChartOptions options, ChartStyle style) {
    super(Series.GRAIN_SIZES, Series.GRAIN_SIZES, runs, options, style);
    remarks = !options.audience();
    IntSummaryStatistics used =
        runs.allSamples()
            .flatMap(sample -> GrainSizes.of(sample).counts().keySet().stream())
            .mapToInt(bin -> bin)
            .summaryStatistics();
    firstBin =
        used.getCount() == 0
            ? GrainSizes.binOf(Crystal.ISLAND_ATOMS * Math.pow(Lattice.TYPICAL_SPACING, 2))
            : used.getMin();
    bins = used.getCount() == 0 ? FEWEST_BINS : Math.max(FEWEST_BINS, used.getMax() + 1 - firstBin);
    size = new Scale(GrainSizes.startOf(firstBin), GrainSizes.startOf(firstBin + bins), true);
  }

  private String sizeName() {
    return Series.GRAIN_AREA.labelIn(runs.scenario().grid()).toLowerCase(Locale.ROOT);
  }

  @Override
  Plotter plot(ScaleAxis up, double axisWidth, boolean labelsTime) {
    ScaleAxis across = new ScaleAxis(size, size::ticks, style);
    across.setLabel(sizeName());
    Plotter plotter = new Plotter(series.label(), across, up, axisWidth, style);
    for (int run = 0; run < runs.count(); run++) {
      List<Place> corners = outlineOf(run, runs.shownTime());
      plotter.add(
          styleOfRun(run),
          corners.stream().mapToDouble(Place::x),
          corners.stream().mapToDouble(Place::y));
      plotter.fill(pathOf(corners), fillOf(run));
    }
    if (remarks) {
      runs.sampleNear(0, runs.shownTime())
          .ifPresent(sample -> plotter.note("t = " + Typeset.time(sample.time())));
    }
    return plotter;
  }

  @Override
  ChartNumbers numbers() {
    return new ChartNumbers(
        series,
        ChartNumbers.Form.BARS,
        series.label(),
        ChartNumbers.Axis.of(sizeName(), size),
        uprightAxis("grains"),
        IntStream.range(0, runs.count())
            .mapToObj(
                run ->
                    ChartNumbers.Curve.of(
                        styleOfRun(run), runs.samples(run).stream().flatMap(this::barsOf).toList()))
            .toList());
  }

  /** Each bar stands at the geometric middle of its bin. */
  private Stream<ChartNumbers.Point> barsOf(CrystalStats sample) {
    GrainSizes sizes = GrainSizes.of(sample);
    return IntStream.range(0, bins)
        .mapToObj(
            bar ->
                new ChartNumbers.Point(
                    sample.time(),
                    size.valueAt((bar + 0.5) / bins),
                    (double) sizes.countIn(firstBin + bar)));
  }

  private GrainSizes sizesOf(int run, double time) {
    return runs.sampleNear(run, time).map(GrainSizes::of).orElse(new GrainSizes(Map.of()));
  }

  /** Returns the corners of the bars, in fractions of the two axes. */
  private List<Place> outlineOf(int run, double time) {
    GrainSizes sizes = sizesOf(run, time);
    DoubleUnaryOperator height = count -> Math.max(0, Math.min(1, panel.scale().fractionOf(count)));
    double ground = height.applyAsDouble(0);
    List<Place> corners = new ArrayList<>(List.of(new Place(0, ground)));
    for (int bar = 0; bar < bins; bar++) {
      double top = height.applyAsDouble((double) sizes.countIn(firstBin + bar));
      corners.add(new Place((double) bar / bins, top));
      corners.add(new Place((bar + 1.0) / bins, top));
    }
    corners.add(new Place(1, ground));
    return corners;
  }

  private static Path2D pathOf(List<Place> corners) {
    Path2D path = new Path2D.Double();
    path.moveTo(corners.get(0).x(), corners.get(0).y());
    corners.forEach(corner -> path.lineTo(corner.x(), corner.y()));
    return path;
  }

  /** The fills of compared runs are fainter, so that each shows through the others. */
  private Color fillOf(int run) {
    Color color = styleOfRun(run).color();
    return new Color(color.getRed(), color.getGreen(), color.getBlue(), FILL_ALPHA / runs.count());
  }

  /** Draws the bars of another time, on the empty chart. */
  public void paintAt(double time, Rectangle2D plot, Graphics2D graphics) {
    AffineTransform onto =
        new AffineTransform(plot.getWidth(), 0, 0, -plot.getHeight(), plot.getX(), plot.getMaxY());
    for (int run = 0; run < runs.count(); run++) {
      Shape bars = pathOf(outlineOf(run, time)).createTransformedShape(onto);
      graphics.setColor(fillOf(run));
      graphics.fill(bars);
      graphics.setColor(styleOfRun(run).color());
      graphics.setStroke(styleOfRun(run).stroke(style));
      graphics.draw(bars);
    }
  }

  /** Says what the bar at a fraction of the way across holds, in each run. */
  public String describeBarAt(double fraction) {
    int bin = firstBin + (int) Math.min(bins - 1, fraction * bins);
    return "%s %s to %s\ngrains = %s"
        .formatted(
            sizeName(),
            Typeset.number(Decimal.round(GrainSizes.startOf(bin), 3), 7),
            Typeset.number(Decimal.round(GrainSizes.startOf(bin + 1), 3), 7),
            IntStream.range(0, runs.count())
                .mapToObj(run -> Long.toString(sizesOf(run, runs.shownTime()).countIn(bin)))
                .collect(Collectors.joining(" | ")));
  }

  /** The whole chart is of one time. */
  @Override
  public double timeAt(double fraction) {
    return runs.shownTime();
  }

  @Override
  public double fractionAt(double time) {
    return Double.NaN;
  }

  @Override
  public List<Slope> slopes(double from, double to) {
    return List.of();
  }
}
