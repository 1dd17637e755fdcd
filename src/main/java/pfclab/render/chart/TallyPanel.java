package pfclab.render.chart;

import pfclab.analysis.Crystal;
import pfclab.scenario.Decimal;
import java.util.List;
import pfclab.render.Look;
import pfclab.render.Scale;
import pfclab.analysis.Tally;
import java.util.function.ToDoubleFunction;

/** What one chart of the crystal shows. */
record TallyPanel(Panel axes, Ink ink, ToDoubleFunction<Tally> value) {
  static TallyPanel of(ChartKind kind, List<Tally> tallies, Look look) {
    ToDoubleFunction<Tally> value = kind == ChartKind.SOLID ? Tally::solidFraction : kind == ChartKind.GRAINS ? Tally::grains : Tally::dislocations;
    // From four up, every tick of a count is a whole number.
    double top = kind == ChartKind.SOLID ? 1 : Math.max(4, tallies.stream().mapToDouble(value).max().orElse(0));
    Ink ink = kind == ChartKind.GRAINS
        ? new Ink("≥ " + Crystal.GRAIN_ATOMS + " atoms, within " + Decimal.exact(Crystal.GRAIN_DEGREES) + "°", look.green(), Ink.Style.LINE)
        : new Ink("", kind == ChartKind.SOLID ? look.blue() : look.orange(), Ink.Style.LINE);
    return new TallyPanel(new Panel(kind.label(), new Scale(-0.04 * top, 1.08 * top, false), 1, List.of(), false), ink, value);
  }
}
