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
import java.util.stream.Stream;
import pfclab.analysis.CrystalStats;
import pfclab.analysis.Series;
import pfclab.render.ChartStyle;
import pfclab.render.Scale;
import pfclab.scenario.Load;
import pfclab.scenario.Parameter;
import pfclab.scenario.Scenario;
import pfclab.spectral.Deformation;
import pfclab.text.Decimal;
import pfclab.text.Typeset;

/**
 * Stress against strain, for the stretch or the shear that a run takes furthest. Its curves still
 * know their times, so that it can grow and be clicked.
 */
final class StrainChart {
  private record Curve(CurveStyle style, List<CrystalStats> samples) {}

  private final Parameter load;
  private final List<Curve> curves = new ArrayList<>();
  private Scale strain = new Scale(0, 1, false);

  StrainChart(Scenario scenario) {
    load = Load.of(scenario).main().orElse(Parameter.STRETCH_X);
  }

  /** The component of the stress that goes with its strain. */
  Series stress() {
    return load == Parameter.SHEAR
        ? Series.STRESS_XY
        : load == Parameter.STRETCH_Y ? Series.STRESS_YY : Series.STRESS_XX;
  }

  void add(CurveStyle style, List<CrystalStats> samples) {
    curves.add(new Curve(style, samples));
    DoubleSummaryStatistics range =
        curves.stream()
            .flatMap(curve -> curve.samples().stream())
            .mapToDouble(this::strainOf)
            .summaryStatistics();
    DoubleUnaryOperator rounded =
        reach -> reach > 1e-9 ? Scale.roundUp(reach, 1, 1.5, 2, 2.5, 3, 4, 5, 6, 8) : 0;
    double low = -rounded.applyAsDouble(-range.getMin());
    double high = rounded.applyAsDouble(range.getMax());
    strain = new Scale(low, low < high ? high : 1, false);
  }

  /** In per cent. */
  private double strainOf(CrystalStats sample) {
    Deformation now = sample.deformation();
    return 100
        * (load == Parameter.SHEAR
            ? now.shear()
            : load == Parameter.STRETCH_Y ? now.stretchY() : now.stretchX());
  }

  /** A curve is broken where more than {@code widestGap} of time is still to be measured. */
  Plotter plotter(
      ScaleAxis up, Scale stress, double widestGap, double axisWidth, ChartStyle style) {
    ScaleAxis across = new ScaleAxis(strain, strain::ticks, style);
    across.setLabel(load.label().toLowerCase(Locale.ROOT) + ", %");
    Plotter plotter = new Plotter(stress().label(), across, up, axisWidth, style);
    for (Curve curve : curves) {
      DoubleStream.Builder strains = DoubleStream.builder();
      DoubleStream.Builder stresses = DoubleStream.builder();
      double before = Double.POSITIVE_INFINITY;
      for (CrystalStats sample : curve.samples()) {
        if (sample.time() - before > widestGap) {
          strains.add(0);
          stresses.add(Double.NaN);
        }
        strains.add(strain.fractionOf(strainOf(sample)));
        stresses.add(stress.fractionOf(sample.of(stress())));
        before = sample.time();
      }
      plotter.add(curve.style(), strains.build(), stresses.build());
    }
    return plotter;
  }

  private Stream<CrystalStats> firstRun() {
    return curves.stream().limit(1).flatMap(curve -> curve.samples().stream());
  }

  /** When the first run first came nearest to this fraction of the strain axis. */
  double timeAt(double fraction) {
    return firstRun()
        .min(
            Comparator.comparingDouble(
                sample -> Math.abs(strain.fractionOf(strainOf(sample)) - fraction)))
        .map(CrystalStats::time)
        .orElse(0.0);
  }

  /** The first run's strain nearest to a time, in words. */
  String describeAt(double time) {
    return load.label().toLowerCase(Locale.ROOT)
        + " = "
        + Typeset.number(Decimal.roundToPlaces(strain.valueAt(fractionAt(time)), 2), 4)
        + "%";
  }

  double fractionAt(double time) {
    return firstRun()
        .min(Comparator.comparingDouble(sample -> Math.abs(sample.time() - time)))
        .map(sample -> strain.fractionOf(strainOf(sample)))
        .orElse(0.0);
  }

  /** Each curve's modulus, over a stretch of time. */
  List<Slope> slopes(Scale stress, double from, double to) {
    Scale plain = new Scale(strain.low() / 100, strain.high() / 100, false);
    return curves.stream()
        .flatMap(
            curve -> {
              List<CrystalStats> inside =
                  curve.samples().stream()
                      .filter(sample -> sample.time() >= from && sample.time() <= to)
                      .sorted(Comparator.comparingDouble(this::strainOf))
                      .toList();
              return new TimeCurve(
                      curve.style(),
                      inside.stream().mapToDouble(sample -> strainOf(sample) / 100).toArray(),
                      inside.stream().mapToDouble(sample -> sample.of(stress())).toArray())
                  .fit(plain, stress, -1, 1).stream();
            })
        .toList();
  }

  /** Draws the curves up to a time, each with a dot at its head. */
  void paintUntil(
      double time, Scale stress, Rectangle2D plot, Graphics2D graphics, ChartStyle style) {
    for (Curve curve : curves) {
      Path2D.Double path = new Path2D.Double();
      double before = Double.NaN;
      for (CrystalStats sample : curve.samples()) {
        double x = plot.getX() + plot.getWidth() * strain.fractionOf(strainOf(sample));
        double y = plot.getMaxY() - plot.getHeight() * stress.fractionOf(sample.of(stress()));
        if (Double.isNaN(before)) {
          path.moveTo(x, y);
        } else if (before < time) {
          double rest = Math.max(0, (sample.time() - time) / (sample.time() - before));
          path.lineTo(
              x + rest * (path.getCurrentPoint().getX() - x),
              y + rest * (path.getCurrentPoint().getY() - y));
        }
        before = sample.time();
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
