package pfclab.experiments;

import java.awt.image.BufferedImage;
import java.util.Optional;
import pfclab.analysis.CrystalStats;
import pfclab.analysis.Phase;
import pfclab.analysis.Series;
import pfclab.scenario.Settings;
import pfclab.simulation.HistoryRow;
import pfclab.text.Typeset;

/** How one case of a sweep ended. */
public sealed interface Outcome {
  /** A word or two for its tile. */
  String summary();

  /** It was refused, or the solver could not reach the end. */
  record Failed(String reason) implements Outcome {
    @Override
    public String summary() {
      return "failed";
    }
  }

  /**
   * It reached its end time.
   *
   * @param settings as they were used, after any fit of the box
   * @param problem why its stats or its picture are missing; usually empty
   */
  record Finished(
      HistoryRow last,
      Settings settings,
      Optional<CrystalStats> stats,
      Optional<BufferedImage> picture,
      String problem)
      implements Outcome {
    @Override
    public String summary() {
      return stats.flatMap(Finished::phaseOf).orElse("E = " + Typeset.number(last.energy(), 5));
    }

    private static Optional<String> phaseOf(CrystalStats found) {
      double solid = found.of(Series.SOLID);
      return found
          .phase()
          .map(
              phase ->
                  phase.name()
                      + (!phase.equals(Phase.LIQUID) && solid < 0.9
                          ? " " + Math.round(100 * solid) + "%"
                          : ""));
    }

    /** NaN if it does not apply. */
    double valueOf(Series series) {
      return series
          .formulaOf(HistoryRow.class)
          .map(formula -> formula.applyAsDouble(last))
          .or(() -> stats.map(found -> found.of(series)))
          .orElse(Double.NaN);
    }
  }
}
