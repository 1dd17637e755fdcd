package pfclab.render.chart;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import pfclab.analysis.Crystal;
import pfclab.analysis.CrystalStats;
import pfclab.render.ChartStyle;
import pfclab.render.Scale;
import pfclab.text.Decimal;

/** What one chart of the crystal shows. */
record TallyPanel(Panel axes, CurveStyle curve, ToDoubleFunction<CrystalStats> value) {
  private static final double GAP = 0.06;

  /** The solid fraction's axis shrinks to this, so that a small seed is seen to grow or melt. */
  private static final double LEAST_SOLID = 0.02;

  static TallyPanel of(
      ChartKind kind, List<CrystalStats> stats, ChartOptions options, ChartStyle style) {
    ToDoubleFunction<CrystalStats> value =
        kind == ChartKind.SOLID
            ? CrystalStats::solidFraction
            : kind == ChartKind.GRAINS ? CrystalStats::grains : CrystalStats::dislocations;
    double most = stats.stream().mapToDouble(value).max().orElse(0);
    // From four up, every tick of a count is a whole number.
    double top =
        kind == ChartKind.SOLID
            ? Scale.roundUp(Math.max(LEAST_SOLID, most), 1, 2, 5)
            : Math.max(4, most);
    ChartOptions.Axis axis =
        kind == ChartKind.SOLID
            ? ChartOptions.Axis.SOLID_FRACTION
            : kind == ChartKind.GRAINS ? ChartOptions.Axis.GRAINS : ChartOptions.Axis.DISLOCATIONS;
    CurveStyle curve =
        kind == ChartKind.GRAINS
            ? new CurveStyle(
                "≥ "
                    + Crystal.GRAIN_ATOMS
                    + " atoms, within "
                    + Decimal.exact(Crystal.GRAIN_DEGREES)
                    + "°",
                style.green(),
                CurveStyle.Kind.LINE)
            : new CurveStyle(
                "", kind == ChartKind.SOLID ? style.blue() : style.orange(), CurveStyle.Kind.LINE);
    return new TallyPanel(
        new Panel(
            kind.label(),
            options.limitsOf(axis).applyTo(new Scale(-0.04 * top, 1.08 * top, false)),
            1,
            List.of(),
            false),
        curve,
        value);
  }

  /** The curve is broken where its points have yet to be filled in. */
  void addTo(Plotter plotter, List<CrystalStats> stats, Scale time) {
    DoubleStream.Builder across = DoubleStream.builder();
    DoubleStream.Builder up = DoubleStream.builder();
    double before = Double.NaN;
    for (CrystalStats each : stats) {
      if (each.time() - before > GAP * (time.high() - time.low())
          && time.fractionOf(each.time()) - time.fractionOf(before) > GAP) {
        across.add(time.fractionOf(before));
        up.add(Double.NaN);
      }
      across.add(time.fractionOf(each.time()));
      up.add(axes.scale().fractionOf(value.applyAsDouble(each)));
      before = each.time();
    }
    plotter.add(curve, across.build(), up.build());
  }
}
