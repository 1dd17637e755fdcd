package pfclab.render.field;

import java.util.DoubleSummaryStatistics;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import pfclab.document.ColorRange;
import pfclab.model.Conditions;
import pfclab.model.FreeEnergy;
import pfclab.model.Lattice;
import pfclab.model.LikelyCrystals;
import pfclab.model.PhaseDiagram;
import pfclab.scenario.Load;
import pfclab.scenario.PastConditions;
import pfclab.scenario.Scenario;
import pfclab.scenario.Schedule;
import pfclab.simulation.Snapshot;
import pfclab.text.Decimal;

/**
 * The values that each quantity reaches as a crystal grows under some conditions. Colours that span
 * them stay steady through the run.
 *
 * @param grown the conditions at which the crystal grew, which may be earlier ones
 * @param seeded the lattices of the run's seeds
 */
public record CrystalRanges(
    Conditions conditions, PastConditions.Earlier grown, Set<Lattice> seeded, Load load) {
  /** This share of the density's range leaves room for defects and fronts. */
  private static final double MARGIN = 0.015;

  static final double NARROWEST = 1e-6;

  /** Makes the ranges of a crystal that has settled to these conditions. */
  public CrystalRanges(Conditions conditions, Set<Lattice> seeded, Load load) {
    this(conditions, new PastConditions.Earlier(conditions, 0), seeded, load);
  }

  public static CrystalRanges of(Snapshot snapshot) {
    return snapshot
        .scenario()
        .map(run -> through(run, snapshot.load()).apply(snapshot.schedule(), snapshot.time()))
        .orElseGet(() -> new CrystalRanges(snapshot.conditions(), Set.of(), Load.NONE));
  }

  /** Returns those of a run at each time, given the parameters' courses then. */
  public static BiFunction<Schedule, Double, CrystalRanges> through(Scenario scenario) {
    return through(scenario, Load.of(scenario));
  }

  private static BiFunction<Schedule, Double, CrystalRanges> through(Scenario scenario, Load load) {
    Set<Lattice> seeded = scenario.latticesSeededBefore(Double.POSITIVE_INFINITY);
    PastConditions past = new PastConditions(scenario);
    return (schedule, time) -> {
      Conditions now = schedule.conditionsAt(time, scenario.grid().dimension());
      return new CrystalRanges(now, past.strongestAt(time, now), seeded, load);
    };
  }

  /** Returns the ranges once the crystal has settled to the present conditions. */
  CrystalRanges settled() {
    return new CrystalRanges(conditions, seeded, load);
  }

  /** Returns a quantity's settled range, widened towards that of the crystal as it grew. */
  public ColorRange.Fixed spanning(Function<CrystalRanges, ColorRange.Fixed> quantity) {
    ColorRange.Fixed settled = quantity.apply(settled());
    if (grown.weight() == 0) {
      return settled;
    }
    ColorRange.Fixed both = settled.union(quantity.apply(this));
    return new ColorRange.Fixed(
        settled.low() + grown.weight() * (both.low() - settled.low()),
        settled.high() + grown.weight() * (both.high() - settled.high()));
  }

  LikelyCrystals crystals() {
    return LikelyCrystals.at(grown.conditions(), seeded);
  }

  public ColorRange.Fixed density() {
    DoubleSummaryStatistics reach = crystals().densities();
    reach.accept(grown.conditions().mean());
    double padding = Math.max(NARROWEST, MARGIN * (reach.getMax() - reach.getMin()));
    return ofDensities(reach.getMin() - padding, reach.getMax() + padding);
  }

  /** A change of the mean moves every density of the crystal that grew, at once. */
  private ColorRange.Fixed ofDensities(double low, double high) {
    double rise = conditions.mean() - grown.conditions().mean();
    return between(low + rise, high + rise);
  }

  ColorRange.Fixed amplitude() {
    return between(0, 1.15 * crystalAmplitude());
  }

  ColorRange.Fixed energy() {
    FreeEnergy energy = conditions.energy();
    double liquid = energy.liquidEnergy(conditions.mean());
    double gain = crystals().gain();
    double drawn =
        0.6 * Math.abs(energy.liquidPotential(conditions.mean())) * shift() / energy.stiffness(0)
            + 0.3 * gain;
    return between(liquid - gain - drawn, liquid + drawn);
  }

  ColorRange.Fixed potential() {
    double liquid = conditions.energy().liquidPotential(conditions.mean());
    return conditions.mean() >= 0
        ? between(liquid - 0.2 * shift(), liquid + 1.45 * shift())
        : between(liquid - 1.45 * shift(), liquid + 0.2 * shift());
  }

  /** The range runs from the solid's own mean to that of the liquid that it can rest beside. */
  ColorRange.Fixed average() {
    PhaseDiagram diagram = PhaseDiagram.roughly(grown.conditions());
    double p = Math.abs(grown.conditions().mean());
    double gap =
        Math.max(0.01 / conditions.energy().stiffness(0), diagram.liquidus() - diagram.solidus());
    double low = Math.min(p, diagram.solidus()) - 0.5 * gap;
    double high = Math.min(Math.max(diagram.liquidus(), p), p + gap) + 0.2 * gap;
    return grown.conditions().mean() >= 0 ? ofDensities(low, high) : ofDensities(-high, -low);
  }

  ColorRange.Fixed stress() {
    return aboutZero(
        Decimal.round(crystals().shearModulus() * Math.min(0.25, 0.08 + 1.5 * largestStrain()), 2));
  }

  ColorRange.Fixed strain() {
    return aboutZero(Math.max(0.05, 1.25 * largestStrain()));
  }

  private double largestStrain() {
    return Math.max(load.largestStrain(), load.largestMisfit());
  }

  /** Returns what the amplitude layer reads, which is 4|A| for three waves of height 2A. */
  private double crystalAmplitude() {
    return 4 / Math.sqrt(6) * crystals().strength();
  }

  /** Ordering shifts μ by about this much, and so draws density from the liquid round it. */
  private double shift() {
    return 0.2 * crystalAmplitude() * crystalAmplitude();
  }

  static ColorRange.Fixed aboutZero(double reach) {
    return between(-reach, reach);
  }

  /** The energy of a wild field can pass what a range may hold. */
  static ColorRange.Fixed between(double low, double high) {
    double limit = ColorRange.Fixed.LIMIT;
    double from = Math.max(-limit, Math.min(limit - 1, low));
    return new ColorRange.Fixed(from, Math.min(limit, Math.max(high, from + NARROWEST / 2)));
  }
}
