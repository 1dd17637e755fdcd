package pfclab.experiments.paper;

import java.util.List;
import pfclab.replay.ProgressMonitor;
import pfclab.simulation.MemoryBudget;
import pfclab.storage.ScenarioReader;

/** Computes every table and figure of the paper's numerical section. */
public final class Paper {
  private static final int ACCURACY_POINTS = 128;
  private static final double ENERGY_END = 5;
  private static final int UNSELECTED_DRAWS = 4;

  private Paper() {}

  public static Report compute(MemoryBudget budget, ProgressMonitor monitor) {
    ScenarioReader presets = new ScenarioReader(budget);
    try (ExperimentRunner runner = new ExperimentRunner(monitor)) {
      // The longest go first, so that the cores end together.
      Polycrystal polycrystal =
          new Polycrystal(
              runner,
              presets.readPreset("paper-polycrystal", List.of()).document(),
              UNSELECTED_DRAWS);
      SchemeComparison schemes =
          new SchemeComparison(
              runner,
              presets.readPreset("paper-quench", List.of()).document().scenario(),
              ENERGY_END);
      Accuracy accuracy = new Accuracy(runner, ACCURACY_POINTS);
      return new Report(List.of(accuracy.findings(), schemes.findings(), polycrystal.findings()));
    }
  }
}
