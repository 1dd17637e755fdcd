package pfclab.render.field;

import java.util.DoubleSummaryStatistics;
import java.util.Set;
import java.util.function.BiFunction;
import pfclab.document.ColorRange;
import pfclab.model.Conditions;
import pfclab.model.FreeEnergy;
import pfclab.model.Lattice;
import pfclab.model.LikelyCrystals;
import pfclab.model.PhaseDiagram;
import pfclab.scenario.Load;
import pfclab.scenario.Scenario;
import pfclab.scenario.Schedule;
import pfclab.simulation.Snapshot;
import pfclab.text.Decimal;

/**
 * The values that each quantity reaches as a crystal grows under some conditions. Colours that span
 * them stay steady through the run.
 *
 * @param seeded the lattices of the run's seeds
 */
public record CrystalRanges(Conditions conditions, Set<Lattice> seeded, Load load) {
  /** This share of the density's range leaves room for defects and fronts. */
  private static final double MARGIN = 0.015;

  static final double NARROWEST = 1e-6;

  public static CrystalRanges of(Snapshot snapshot) {
    return new CrystalRanges(
        snapshot.conditions(),
        snapshot.scenario().map(CrystalRanges::seededIn).orElse(Set.of()),
        snapshot.load());
  }

  /** Returns those of a run at each time, given the parameters' courses then. */
  public static BiFunction<Schedule, Double, CrystalRanges> through(Scenario scenario) {
    Set<Lattice> seeded = seededIn(scenario);
    Load load = Load.of(scenario);
    return (schedule, time) ->
        new CrystalRanges(schedule.conditionsAt(time, scenario.grid().dimension()), seeded, load);
  }

  private static Set<Lattice> seededIn(Scenario scenario) {
    return scenario.latticesSeededBefore(Double.POSITIVE_INFINITY);
  }

  LikelyCrystals crystals() {
    return LikelyCrystals.at(conditions, seeded);
  }

  public ColorRange.Fixed density() {
    DoubleSummaryStatistics reach = crystals().densities();
    reach.accept(conditions.mean());
    double padding = Math.max(NARROWEST, MARGIN * (reach.getMax() - reach.getMin()));
    return between(reach.getMin() - padding, reach.getMax() + padding);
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
    PhaseDiagram diagram = PhaseDiagram.roughly(conditions);
    double p = Math.abs(conditions.mean());
    double gap =
        Math.max(0.01 / conditions.energy().stiffness(0), diagram.liquidus() - diagram.solidus());
    double low = Math.min(p, diagram.solidus()) - 0.5 * gap;
    double high = Math.min(Math.max(diagram.liquidus(), p), p + gap) + 0.2 * gap;
    return conditions.mean() >= 0 ? between(low, high) : between(-high, -low);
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
