package pfclab.analysis;

import java.util.List;
import java.util.Optional;
import pfclab.model.OneMode;
import pfclab.model.Phase;
import pfclab.model.PhaseDiagram;
import pfclab.scenario.Load;
import pfclab.scenario.Parameter;
import pfclab.scenario.Resolution;
import pfclab.scenario.Scenario;
import pfclab.simulation.Snapshot;
import pfclab.spectral.Grid;
import pfclab.text.Decimal;

/** A word of explanation for a state that would puzzle a newcomer. */
public record Hint(Kind kind, String text) {
  /** The puzzles, in the order they are looked for. */
  public enum Kind {
    COARSE_GRID,
    NO_CRYSTAL,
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

  /** The hint for a moment of a run, if it needs one. */
  public static Optional<Hint> at(Snapshot now, Scenario scenario) {
    return at(scenario, now.time(), now.epsilon(), now.mean(), now.spread(), now.variance());
  }

  static Optional<Hint> at(
      Scenario scenario, double time, double epsilon, double mean, double spread, double variance) {
    Grid grid = scenario.grid();
    if (Resolution.coarsestOf(scenario).isTooCoarse()) {
      return hint(
          Kind.COARSE_GRID,
          "The grid is too coarse for the lattice, so it pins and distorts the atoms.");
    }
    // The theory below is of an even, undeformed box.
    if (!scenario.timeline().zones().isEmpty() || Load.of(scenario).main().isPresent()) {
      return Optional.empty();
    }
    if (new PhaseDiagram(grid.dimension(), epsilon, 1e-3)
        .stableAt(mean)
        .equals(List.of(Phase.LIQUID))) {
      return hint(
          Kind.NO_CRYSTAL,
          "No crystal is stable here: seeds will melt. Raise ε, or move the mean density towards zero.");
    }
    if (scenario.valuesAt(time).getOrDefault(Parameter.THERMAL_NOISE, 0.0) > 0) {
      return Optional.empty();
    }
    if (spread < FAINT && Math.abs(mean) >= PhaseDiagram.spinodal(epsilon)) {
      boolean seeded =
          scenario.timeline().patches().stream()
              .anyMatch(seed -> seed.kind().hasLattice() && seed.at() < time);
      return seeded
          ? hint(
              Kind.MELTED_SEEDS,
              "The seeds have melted. Try a larger one, or a mean density nearer zero.")
          : hint(
              Kind.STABLE_LIQUID,
              "The liquid is stable here, so small noise will die away: place a crystal seed.");
    }
    if (spread < FLAT) {
      return hint(
          Kind.FLAT_FIELD, "The field is flat, and stays so. Click to place a seed, or add noise.");
    }
    // A full box has the variance 6A², where the amplitude is 4|A|.
    boolean full =
        variance > 0.7 * 6 * Math.pow(OneMode.TRIANGULAR.amplitude(epsilon, mean) / 4, 2);
    return Optional.of(scenario)
        .filter(run -> full)
        .flatMap(
            run ->
                BoxFit.of(
                    run,
                    run.material()
                        .energy(
                            epsilon, run.valuesAt(time).getOrDefault(Parameter.MODE_PENALTY, 0.0)),
                    mean))
        .filter(fit -> fit.strain() >= NOTABLE_STRAIN)
        .flatMap(
            fit ->
                hint(
                    Kind.STRAINED_BOX,
                    "This box strains the lattice by "
                        + Decimal.rounded(100 * fit.strain(), fit.strain() < 0.01 ? 1 : 2)
                        + "%."));
  }

  private static Optional<Hint> hint(Kind kind, String text) {
    return Optional.of(new Hint(kind, text));
  }
}
