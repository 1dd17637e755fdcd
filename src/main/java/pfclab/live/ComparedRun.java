package pfclab.live;

import java.util.List;
import pfclab.scenario.Scenario;
import pfclab.scenario.Variant;
import pfclab.simulation.Execution;
import pfclab.simulation.MemoryBudget;

/** A compared run. It takes the first run's edits and its time, and has no undo of its own. */
final class ComparedRun {
  private final Variant variant;
  private final Playhead playhead;
  private Scenario followed;

  ComparedRun(Variant variant, Branch first, MemoryBudget budget, Execution execution) {
    this.variant = variant;
    followed = first.scenario();
    playhead =
        new Playhead(
            Branch.starting(
                first.opening(), first.opened().withVariants(List.of()), variant.of(followed)),
            new CheckpointCache(budget),
            execution);
  }

  Variant variant() {
    return variant;
  }

  Playhead playhead() {
    return playhead;
  }

  /** Takes the first run's edits, and starts seeking the time that the first run shows. */
  void follow(Playhead first) {
    Branch branch = playhead.branch();
    Scenario wanted = first.branch().scenario();
    if (!wanted.equals(followed)) {
      Scenario own = variant.of(wanted);
      branch =
          own.startsLike(branch.scenario())
              ? branch.forked(
                  own,
                  Math.min(branch.reached(), own.partsFrom(branch.scenario())),
                  playhead.simulation().moment())
              : Branch.starting(branch.opening(), branch.opened(), own);
    } else if (playhead.shown() == first.shown()) {
      return;
    }
    followed = wanted;
    playhead.moveTo(branch, first.shown());
  }
}
