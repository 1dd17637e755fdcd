package pfclab.storage;

import java.util.ArrayList;
import java.util.List;
import pfclab.scenario.Change;
import pfclab.scenario.Decimal;
import pfclab.scenario.Scenario;

/** A scenario with its captions and its view: what a scenario file holds. */
public record Document(
    String title, String notes, Scenario scenario, ViewSettings view, Lesson lesson) {
  public Document(String title, String notes, Scenario scenario, ViewSettings view) {
    this(title, notes, scenario, view, Lesson.NONE);
  }

  public Document withTitle(String other) {
    return new Document(other, notes, scenario, view, lesson);
  }

  public Document with(Scenario other) {
    return new Document(title, notes, other, view, lesson);
  }

  public Document with(ViewSettings other) {
    return new Document(title, notes, scenario, other, lesson);
  }

  /** What is allowed, but probably not meant. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    double resolution = Scenario.pointsPerAtom(scenario.grid());
    if (resolution < Scenario.FEWEST_POINTS_PER_ATOM) {
      warnings.add(
          "the grid is too coarse for the lattice: it has "
              + Decimal.rounded(resolution, 3)
              + " points per lattice spacing, and needs about "
              + Decimal.exact(Scenario.FEWEST_POINTS_PER_ATOM)
              + ". Use more points or a smaller box.");
    }
    if (scenario.settings().uniformSteps()
        && scenario.timeline().edits().stream()
            .anyMatch(edit -> edit instanceof Change change && !change.changesTheEquation())) {
      warnings.add(
          "stepping.tau makes the steps uniform, so changes of tolerance, tau_min and tau_max do nothing.");
    }
    if (!view.on(scenario.grid()).equals(view)) {
      warnings.add("only a two-dimensional box is analysed, so the density is shown alone.");
    }
    return warnings;
  }
}
