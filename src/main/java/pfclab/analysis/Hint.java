package pfclab.analysis;

import java.util.Optional;
import java.util.Set;
import pfclab.model.Conditions;
import pfclab.model.Lattice;
import pfclab.model.LikelyCrystals;
import pfclab.model.PhaseDiagram;
import pfclab.scenario.Load;
import pfclab.scenario.Parameter;
import pfclab.scenario.Resolution;
import pfclab.scenario.Scenario;
import pfclab.simulation.Snapshot;
import pfclab.text.Decimal;

/** A word of explanation for a state that would puzzle a newcomer. */
public record Hint(Kind kind, String text) {
  /** The puzzles, in the order they are looked for. */
  public enum Kind {
    COARSE_GRID,
    NO_CRYSTAL,
    WRONG_LATTICE,
    MELTED_SEEDS,
    STABLE_LIQUID,
    FLAT_FIELD,
    STRAINED_BOX,
    /** The window finds this one itself, from the pace of the solver. */
    TOO_SLOW
  }

  private static final double FLAT = 1e-5;
  private static final double FAINT = 0.02;
  private static final double NOTABLE_STRAIN = 0.005;

  /**
   * The rough liquidus may be short by this share of itself, and by the second for a quasicrystal.
   */
  private static final double DOUBT = 0.005;

  private static final double DOUBT_OF_A_QUASICRYSTAL = 0.02;

  /** A box is full of crystal once its variance is this share of the perfect crystal's. */
  private static final double FULL = 0.7;

  /** The hint for a moment of a run, if it needs one. */
  public static Optional<Hint> at(Snapshot now, Scenario scenario) {
    return at(scenario, now.time(), now.conditions(), now.spread(), now.variance());
  }

  static Optional<Hint> at(
      Scenario scenario, double time, Conditions conditions, double spread, double variance) {
    if (Resolution.coarsestOf(scenario).isTooCoarse()) {
      return hint(
          Kind.COARSE_GRID,
          "The grid is too coarse for the lattice, so it pins and distorts the atoms.");
    }
    // The theory below is of an even, undeformed box.
    if (!scenario.timeline().zones().isEmpty() || Load.of(scenario).main().isPresent()) {
      return Optional.empty();
    }
    PhaseDiagram diagram = PhaseDiagram.roughly(conditions);
    double doubt = conditions.hasAPhaseDiagram() ? DOUBT : DOUBT_OF_A_QUASICRYSTAL;
    if (Math.abs(conditions.mean()) >= (1 + doubt) * diagram.liquidus()) {
      return hint(
          Kind.NO_CRYSTAL,
          "No crystal is stable here: seeds will melt. Raise ε, or move the mean density towards zero.");
    }
    if (scenario.valuesAt(time).getOrDefault(Parameter.THERMAL_NOISE, 0.0) > 0) {
      return Optional.empty();
    }
    Set<Lattice> seeded = scenario.latticesSeededBefore(time);
    if (spread < FAINT && !conditions.isInsideTheSpinodal()) {
      return forALiquid(conditions, diagram, seeded);
    }
    if (spread < FLAT) {
      return hint(
          Kind.FLAT_FIELD, "The field is flat, and stays so. Click to place a seed, or add noise.");
    }
    // Seeds of a lattice that is not stable may have turned into another, which fits another box.
    boolean full =
        diagram.equilibriumAt(conditions.mean()).stream()
                .flatMap(share -> share.lattice().filter(seeded::contains).stream())
                .findAny()
                .isPresent()
            && variance > FULL * Math.pow(LikelyCrystals.at(conditions, Set.of()).strength(), 2);
    return Optional.of(scenario)
        .filter(run -> full)
        .flatMap(run -> BoxFit.of(run, conditions.energy(), conditions.mean()))
        .filter(fit -> fit.strain() >= NOTABLE_STRAIN)
        .flatMap(
            fit ->
                hint(
                    Kind.STRAINED_BOX,
                    "This box strains the lattice by "
                        + Decimal.rounded(100 * fit.strain(), fit.strain() < 0.01 ? 1 : 2)
                        + "%."));
  }

  private static Optional<Hint> forALiquid(
      Conditions conditions, PhaseDiagram diagram, Set<Lattice> seeded) {
    if (seeded.isEmpty()) {
      return hint(
          Kind.STABLE_LIQUID,
          "The liquid is stable here, so small noise will die away: place a crystal seed.");
    }
    Optional<Lattice> stable = diagram.equilibriumAt(conditions.mean()).get(0).lattice();
    return stable.isPresent()
            && seeded.stream().noneMatch(lattice -> diagram.grows(lattice, conditions.mean()))
        ? hint(
            Kind.WRONG_LATTICE,
            "The seeds have melted, since their lattice cannot grow here. The stable solid is: "
                + conditions.nameOf(stable)
                + ".")
        : hint(
            Kind.MELTED_SEEDS,
            "The seeds have melted. Try a larger one, or a mean density nearer zero.");
  }

  private static Optional<Hint> hint(Kind kind, String text) {
    return Optional.of(new Hint(kind, text));
  }
}
