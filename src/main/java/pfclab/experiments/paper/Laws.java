package pfclab.experiments.paper;

import java.util.List;
import java.util.LongSummaryStatistics;
import pfclab.experiments.Distance;
import pfclab.simulation.HistoryRow;
import pfclab.text.Typeset;

/** The claims that the polycrystal's runs decide. Every draw must bear them out. */
final class Laws {
  /** The bound on the drift of mass that the paper reports. */
  private static final double MASS_BOUND = 1e-10;

  private static final double ROUND_OFF = 1e-13;
  private static final double ENERGY_AGREEMENT = 1e-4;
  private static final double FIELD_AGREEMENT = 1e-2;

  /** How an adaptive run compares with a uniform one. Both differences are relative. */
  record Agreement(double energy, double field, long adaptiveSteps, long uniformSteps) {
    /** Before t = 1 the uniform steps cannot follow the noise, so the curves are compared after. */
    static Agreement of(GrowthRun adaptive, GrowthRun uniform) {
      return new Agreement(
          uniform.rows().stream()
              .filter(row -> row.time() >= 1)
              .mapToDouble(row -> Math.abs(adaptive.energyAt(row.time()) / row.energy() - 1))
              .max()
              .orElseThrow(),
          Distance.between(adaptive.last(), uniform.last()).relative(),
          adaptive.steps(),
          uniform.steps());
    }
  }

  private Laws() {}

  static Findings.Claim mass(List<List<HistoryRow>> histories) {
    double drift =
        histories.stream()
            .flatMap(List::stream)
            .mapToDouble(row -> Math.abs(row.mass().drift()))
            .max()
            .orElseThrow();
    return new Findings.Claim(
        "Mass is conserved",
        drift < MASS_BOUND,
        "The greatest drift is %s, and must be under %s."
            .formatted(Typeset.number(drift, 2), Typeset.number(MASS_BOUND, 1)));
  }

  static Findings.Claim modifiedEnergy(List<List<HistoryRow>> histories) {
    long steps = 0;
    long rises = 0;
    for (List<HistoryRow> rows : histories) {
      // The last row has no modified energy yet.
      for (int i = 1; i < rows.size() - 1; i++, steps++) {
        double before = rows.get(i - 1).modifiedEnergy();
        rises += rows.get(i).modifiedEnergy() <= before + ROUND_OFF * Math.abs(before) ? 0 : 1;
      }
    }
    return new Findings.Claim(
        "The modified energy never rises",
        steps > 0 && rises == 0,
        "It rises in " + rises + " of " + steps + " steps.");
  }

  static Findings.Claim adaptivity(List<Agreement> draws) {
    double energy = draws.stream().mapToDouble(Agreement::energy).max().orElseThrow();
    double field = draws.stream().mapToDouble(Agreement::field).max().orElseThrow();
    LongSummaryStatistics steps =
        draws.stream().mapToLong(Agreement::adaptiveSteps).summaryStatistics();
    return new Findings.Claim(
        "Adaptive steps agree with uniform ones, and are fewer",
        energy < ENERGY_AGREEMENT
            && field < FIELD_AGREEMENT
            && draws.stream().allMatch(draw -> draw.adaptiveSteps() < draw.uniformSteps()),
        "They take %s to %s steps against %s. The energies differ by %s and the fields by %s, against bounds of %s and %s."
            .formatted(
                steps.getMin(),
                steps.getMax(),
                draws.get(0).uniformSteps(),
                Typeset.number(energy, 2),
                Typeset.number(field, 2),
                Typeset.number(ENERGY_AGREEMENT, 1),
                Typeset.number(FIELD_AGREEMENT, 1)));
  }
}
