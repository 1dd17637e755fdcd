package pfclab.experiments;

import java.awt.image.BufferedImage;
import java.util.Optional;
import pfclab.analysis.Crystal;
import pfclab.model.Phase;
import pfclab.simulation.HistoryRow;
import pfclab.text.Spelling;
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

  /** It reached its end time. Only a plane has an analysis. */
  record Finished(HistoryRow last, Optional<Analysis> analysis, BufferedImage picture)
      implements Outcome {
    @Override
    public String summary() {
      return analysis
          .map(
              found ->
                  Spelling.of(found.phase())
                      + (found.phase() != Phase.LIQUID && found.solidFraction() < 0.9
                          ? " " + Math.round(100 * found.solidFraction()) + "%"
                          : ""))
          .orElse("E = " + Typeset.number(last.energy(), 5));
    }
  }

  /** A crystal's numbers, without its lists of atoms. */
  record Analysis(
      Phase phase,
      double solidFraction,
      int atoms,
      double latticeSpacing,
      int fives,
      int sevens,
      int dislocations,
      int grains) {
    static Analysis of(Crystal crystal) {
      return new Analysis(
          crystal.phase(),
          crystal.solidFraction(),
          crystal.atoms().size(),
          crystal.latticeSpacing(),
          crystal.fives(),
          crystal.sevens(),
          crystal.dislocations().size(),
          crystal.grains().size());
    }
  }
}
