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

  static TallyPanel of(ChartKind kind, List<Tally> tallies, Look look) {
    ToDoubleFunction<Tally> value =
        kind == ChartKind.SOLID
            ? Tally::solidFraction
            : kind == ChartKind.GRAINS ? Tally::grains : Tally::dislocations;
    // From four up, every tick of a count is a whole number.
    double top =
        kind == ChartKind.SOLID
            ? 1
            : Math.max(4, tallies.stream().mapToDouble(value).max().orElse(0));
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
        new Panel(kind.label(), new Scale(-0.04 * top, 1.08 * top, false), 1, List.of(), false),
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
