package pfclab.live;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pfclab.scenario.Scenario;
import pfclab.simulation.Archive;
import pfclab.simulation.Checkpoint;
import pfclab.simulation.MemoryBudget;
import pfclab.simulation.Moment;
import pfclab.simulation.Preview;
import pfclab.simulation.Simulation;
import pfclab.storage.runs.SavedPreviews;

/** The checkpoints and previews of every future, in bounded memory. */
final class CheckpointCache {
  private static final int MOST_CHECKPOINTS = 64;
  private static final int MOST_PREVIEWS = 300;
  private static final long CHECKPOINT_BYTES = 768L << 20;
  private static final long PREVIEW_BYTES = 128L << 20;

  /** Copying the state costs a step or two, and a preview a fifth of one. */
  private static final int ROWS_PER_CHECKPOINT = 48;

  private static final int ROWS_PER_PREVIEW = 16;

  private final MemoryBudget budget;
  private final Archive<Checkpoint> checkpoints = Archive.ofCheckpoints(MOST_CHECKPOINTS);
  private final Archive<Preview> previews = Archive.ofPreviews(MOST_PREVIEWS);

  CheckpointCache(MemoryBudget budget) {
    this.budget = budget;
  }

  /** Keeps a checkpoint or a preview, if one is due at the level that the run has just reached. */
  void passing(Simulation run) {
    long rows = run.moment().rows();
    if (rows % ROWS_PER_CHECKPOINT == 0) {
      keep(run);
    }
    if (rows % ROWS_PER_PREVIEW == 0) {
      add(Preview.of(run));
    }
  }

  void keep(Simulation run) {
    add(run.checkpoint());
  }

  void add(Checkpoint checkpoint) {
    checkpoints.add(checkpoint, Math.min(CHECKPOINT_BYTES, spare(checkpoint.moment()) / 2));
  }

  void add(Preview preview) {
    previews.add(preview, Math.min(PREVIEW_BYTES, spare(preview.moment()) / 8));
  }

  /** The last checkpoint from which this branch can get to a time. */
  Optional<Checkpoint> checkpointFor(Branch branch, double time) {
    return Stream.concat(branch.inherited().stream(), checkpoints.all().stream())
        .sorted(Comparator.comparing(Checkpoint::moment, Moment.ORDER.reversed()))
        .filter(checkpoint -> branch.canPassThrough(checkpoint.moment(), time))
        .findFirst();
  }

  Optional<Preview> previewNear(Scenario scenario, double time) {
    return previews.all().stream()
        .sorted(Comparator.comparingDouble(preview -> Math.abs(preview.moment().time() - time)))
        .filter(preview -> preview.moment().belongsTo(scenario))
        .findFirst();
  }

  /** The previews along a branch, thinned to the number that a saved run holds. */
  List<Preview> previewsToSave(Branch branch) {
    SavedPreviews chosen = new SavedPreviews();
    previews.along(branch.scenario()).stream()
        .filter(preview -> preview.moment().time() <= branch.reached())
        .forEach(chosen::add);
    return chosen.along(branch.scenario());
  }

  long bytes() {
    return checkpoints.bytes() + previews.bytes();
  }

  private long spare(Moment moment) {
    return budget.forRun(moment.scenario()).bytesForRewinding(moment.scenario().grid());
  }
}
