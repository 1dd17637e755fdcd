package pfclab.render.chart;

import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pfclab.analysis.CrystalStats;
import pfclab.analysis.Series;
import pfclab.analysis.UnderLoad;
import pfclab.render.ChartStyle;
import pfclab.render.Scale;
import pfclab.scenario.Load;
import pfclab.scenario.Parameter;
import pfclab.text.Decimal;
import pfclab.text.Typeset;

/**
 * Stress against strain, for the stretch or the shear that a run takes furthest. Its curves still
 * know their times, so that it can grow and be clicked.
 */
public final class StrainChart extends SeriesChart {
  private record Curve(CurveStyle style, List<CrystalStats> samples) {}

  private final Parameter load;
  private final List<Curve> ofRuns;
  private final Curve abandoned;
  private final Scale strain;

  StrainChart(ChartedRuns runs, ChartOptions options, ChartStyle style) {
    super(Series.STRESS_STRAIN, UnderLoad.stressAlong(loadOf(runs)), runs, options, style);
    load = loadOf(runs);
    ofRuns =
        IntStream.range(0, runs.count())
            .mapToObj(run -> new Curve(styleOfRun(run), runs.samples(run)))
            .toList();
    // The present run's curve covers the past that they share.
    abandoned = new Curve(abandonedStyle(), runs.abandonedSamples());
    DoubleSummaryStatistics range =
        allCurves()
            .flatMap(curve -> curve.samples().stream())
            .mapToDouble(this::strainOf)
            .summaryStatistics();
    DoubleUnaryOperator rounded =
        reach -> reach > 1e-9 ? Scale.roundUp(reach, 1, 1.5, 2, 2.5, 3, 4, 5, 6, 8) : 0;
    double low = -rounded.applyAsDouble(-range.getMin());
    double high = rounded.applyAsDouble(range.getMax());
    strain = new Scale(low, low < high ? high : 1, false);
  }

  private static Parameter loadOf(ChartedRuns runs) {
    return Load.of(runs.scenario()).main().orElse(Parameter.STRETCH_X);
  }

  private Stream<Curve> allCurves() {
    return Stream.concat(
        Stream.of(abandoned).filter(curve -> !curve.samples().isEmpty()), ofRuns.stream());
  }

  private double stressOf(CrystalStats sample) {
    return series
        .formulaOf(UnderLoad.class)
        .orElseThrow()
        .applyAsDouble(new UnderLoad(sample, load));
  }

  /** Returns the strain in per cent. */
  private double strainOf(CrystalStats sample) {
    return 100 * new UnderLoad(sample, load).strain();
  }

  /** A line across a jump would pass for stresses that the crystal had borne on the way. */
  private static boolean jumpsBetween(CrystalStats one, CrystalStats other) {
    return one.front().jumps() != other.front().jumps();
  }

  /** A curve is broken at a jump, and where it is still to be measured. */
  @Override
  Plotter plot(ScaleAxis up, double axisWidth, boolean labelsTime) {
    double widestGap = runs.widestGap() * (runs.time().high() - runs.time().low());
    ScaleAxis across = new ScaleAxis(strain, strain::ticks, style);
    across.setLabel(load.label().toLowerCase(Locale.ROOT) + ", %");
    Plotter plotter =
        new Plotter(UnderLoad.stressAlong(load).label(), across, up, axisWidth, style);
    for (Curve curve : allCurves().toList()) {
      DoubleStream.Builder strains = DoubleStream.builder();
      DoubleStream.Builder stresses = DoubleStream.builder();
      CrystalStats before = null;
      for (CrystalStats sample : curve.samples()) {
        if (before != null
            && (sample.time() - before.time() > widestGap || jumpsBetween(before, sample))) {
          strains.add(0);
          stresses.add(Double.NaN);
        }
        strains.add(strain.fractionOf(strainOf(sample)));
        stresses.add(panel.scale().fractionOf(stressOf(sample)));
        before = sample;
      }
      plotter.add(curve.style(), strains.build(), stresses.build());
    }
    return plotter;
  }

  /** The strain is a fraction here, so that a slope is a modulus. Its ticks are in per cent. */
  @Override
  ChartNumbers numbers() {
    String stress = UnderLoad.stressAlong(load).label();
    return new ChartNumbers(
        series,
        ChartNumbers.Form.PATH,
        stress,
        new ChartNumbers.Axis(
            load.label().toLowerCase(Locale.ROOT),
            new Scale(strain.low() / 100, strain.high() / 100, false),
            strain.ticks(5).stream()
                .map(tick -> new Scale.Tick(tick.value() / 100, tick.label() + "%"))
                .toList()),
        uprightAxis(stress),
        ofRuns.stream().map(this::numbersOf).toList());
  }

  private ChartNumbers.Curve numbersOf(Curve curve) {
    List<ChartNumbers.Point> points = new ArrayList<>();
    CrystalStats before = null;
    for (CrystalStats sample : curve.samples()) {
      if (before != null && jumpsBetween(before, sample)) {
        points.add(new ChartNumbers.Point(before.time(), strainOf(before) / 100, Double.NaN));
      }
      points.add(new ChartNumbers.Point(sample.time(), strainOf(sample) / 100, stressOf(sample)));
      before = sample;
    }
    return ChartNumbers.Curve.of(curve.style(), points);
  }

  private Stream<CrystalStats> firstRun() {
    return ofRuns.get(0).samples().stream();
  }

  /** When the first run first came nearest to this fraction of the strain axis. */
  @Override
  public double timeAt(double fraction) {
    return firstRun()
        .min(
            Comparator.comparingDouble(
                sample -> Math.abs(strain.fractionOf(strainOf(sample)) - fraction)))
        .map(CrystalStats::time)
        .orElse(0.0);
  }

  /** The first run's strain nearest to a time, in words. */
  public String describeAt(double time) {
    return load.label().toLowerCase(Locale.ROOT) + " = " + strainTextAt(time);
  }

  public String strainTextAt(double time) {
    return Typeset.number(Decimal.roundToPlaces(strain.valueAt(fractionAt(time)), 2), 4) + "%";
  }

  @Override
  public double fractionAt(double time) {
    return firstRun()
        .min(Comparator.comparingDouble(sample -> Math.abs(sample.time() - time)))
        .map(sample -> strain.fractionOf(strainOf(sample)))
        .orElse(0.0);
  }

  /** Each curve's modulus, over a stretch of time. */
  @Override
  public List<Slope> slopes(double from, double to) {
    Scale plain = new Scale(strain.low() / 100, strain.high() / 100, false);
    return ofRuns.stream()
        .flatMap(
            curve -> {
              List<CrystalStats> inside =
                  whileLoading(curve.samples())
                      .filter(sample -> sample.time() >= from && sample.time() <= to)
                      .sorted(Comparator.comparingDouble(this::strainOf))
                      .toList();
              return new TimeCurve(
                      curve.style(),
                      inside.stream().mapToDouble(sample -> strainOf(sample) / 100).toArray(),
                      inside.stream().mapToDouble(this::stressOf).toArray())
                  .fit(plain, panel.scale(), -1, 1).stream();
            })
        .toList();
  }

  /**
   * Of the samples at one steady strain, only the last counts. The crystal may still have been
   * growing in the others.
   */
  private Stream<CrystalStats> whileLoading(List<CrystalStats> samples) {
    return IntStream.range(0, samples.size())
        .filter(
            i ->
                i == samples.size() - 1 || strainOf(samples.get(i)) != strainOf(samples.get(i + 1)))
        .mapToObj(samples::get);
  }

  /** Draws the curves up to a time, each with a dot at its head. */
  public void paintUntil(double time, Rectangle2D plot, Graphics2D graphics) {
    for (Curve curve : ofRuns) {
      Path2D.Double path = new Path2D.Double();
      CrystalStats before = null;
      for (CrystalStats sample : curve.samples()) {
        double x = plot.getX() + plot.getWidth() * strain.fractionOf(strainOf(sample));
        double y = plot.getMaxY() - plot.getHeight() * panel.scale().fractionOf(stressOf(sample));
        if (before == null || (jumpsBetween(before, sample) && sample.time() <= time)) {
          path.moveTo(x, y);
        } else if (before.time() < time && !jumpsBetween(before, sample)) {
          double rest = Math.max(0, (sample.time() - time) / (sample.time() - before.time()));
          path.lineTo(
              x + rest * (path.getCurrentPoint().getX() - x),
              y + rest * (path.getCurrentPoint().getY() - y));
        }
        before = sample;
      }
      graphics.setColor(curve.style().color());
      graphics.setStroke(curve.style().stroke(style));
      graphics.draw(path);
      double radius = 0.27 * style.em();
      Optional.ofNullable(path.getCurrentPoint())
          .ifPresent(
              head ->
                  graphics.fill(
                      new Ellipse2D.Double(
                          head.getX() - radius, head.getY() - radius, 2 * radius, 2 * radius)));
    }
  }
}
