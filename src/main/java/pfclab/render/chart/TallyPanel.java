package pfclab.render.chart;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import pfclab.analysis.Crystal;
import pfclab.analysis.Tally;
import pfclab.render.Look;
import pfclab.render.Scale;
import pfclab.scenario.Decimal;

/** What one chart of the crystal shows. */
record TallyPanel(Panel axes, Ink ink, ToDoubleFunction<Tally> value) {
  private static final double GAP = 0.06;

  /** The solid fraction's axis shrinks to this, so that a small seed is seen to grow or melt. */
  private static final double LEAST_SOLID = 0.02;

  static TallyPanel of(ChartKind kind, List<Tally> tallies, ChartOptions options, Look look) {
    ToDoubleFunction<Tally> value =
        kind == ChartKind.SOLID
            ? Tally::solidFraction
            : kind == ChartKind.GRAINS ? Tally::grains : Tally::dislocations;
    double most = tallies.stream().mapToDouble(value).max().orElse(0);
    // From four up, every tick of a count is a whole number.
    double top =
        kind == ChartKind.SOLID
            ? Scale.roundUp(Math.max(LEAST_SOLID, most), 1, 2, 5)
            : Math.max(4, most);
    ChartOptions.Axis axis =
        kind == ChartKind.SOLID
            ? ChartOptions.Axis.SOLID_FRACTION
            : kind == ChartKind.GRAINS ? ChartOptions.Axis.GRAINS : ChartOptions.Axis.DISLOCATIONS;
    Ink ink =
        kind == ChartKind.GRAINS
            ? new Ink(
                "≥ "
                    + Crystal.GRAIN_ATOMS
                    + " atoms, within "
                    + Decimal.exact(Crystal.GRAIN_DEGREES)
                    + "°",
                look.green(),
                Ink.Style.LINE)
            : new Ink("", kind == ChartKind.SOLID ? look.blue() : look.orange(), Ink.Style.LINE);
    return new TallyPanel(
        new Panel(
            kind.label(),
            options.limitsOf(axis).applyTo(new Scale(-0.04 * top, 1.08 * top, false)),
            1,
            List.of(),
            false),
        ink,
        value);
  }

  /** The curve is broken where its points have yet to be filled in. */
  void addTo(Plotter plotter, List<Tally> tallies, Scale time) {
    DoubleStream.Builder across = DoubleStream.builder();
    DoubleStream.Builder up = DoubleStream.builder();
    double before = Double.NaN;
    for (Tally tally : tallies) {
      if (tally.time() - before > GAP * (time.high() - time.low())
          && time.fractionOf(tally.time()) - time.fractionOf(before) > GAP) {
        across.add(time.fractionOf(before));
        up.add(Double.NaN);
      }
      across.add(time.fractionOf(tally.time()));
      up.add(axes.scale().fractionOf(value.applyAsDouble(tally)));
      before = tally.time();
    }
    plotter.add(ink, across.build(), up.build());
  }
}
