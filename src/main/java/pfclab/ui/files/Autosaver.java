package pfclab.ui.files;

import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import pfclab.document.Document;
import pfclab.live.Failures;
import pfclab.live.RunStatus;
import pfclab.live.Worker;
import pfclab.storage.files.StagedFile;
import pfclab.storage.session.Autosaves;
import pfclab.ui.state.RunViewModel;

/** Saves the run by itself, soon after each edit and now and then while it plays. */
final class Autosaver {
  private static final double SECONDS_AFTER_AN_EDIT = 2;
  private static final double SECONDS_WHILE_PLAYING = 20;

  /** After a save, it waits at least this many times as long as the save took. */
  private static final double WAIT_PER_SAVING_TIME = 20;

  private final RunViewModel model;
  private final Worker disk;
  private final Autosaves autosaves;

  /** Not an animation, which would keep the screen's pulses going in a paused window. */
  private final Executor nextTick =
      CompletableFuture.delayedExecutor(500, TimeUnit.MILLISECONDS, Platform::runLater);

  private Document saved;
  private double savedTime;
  private double savedReach;
  private long lastSave = System.nanoTime();
  private double lastSaveSeconds;
  private boolean saving;
  private boolean everDue;
  private boolean warned;
  private boolean closed;

  Autosaver(RunViewModel model, Worker disk, Autosaves autosaves) {
    this.model = model;
    this.disk = disk;
    this.autosaves = autosaves;
    saved = model.run().document().get().with(model.run().scenario().get());
    nextTick.execute(this::tick);
  }

  private void tick() {
    if (!closed) {
      nextTick.execute(this::tick);
      model.run().status().filter(this::isDue).ifPresent(this::save);
    }
  }

  private boolean isDue(RunStatus status) {
    double waited = (System.nanoTime() - lastSave) * 1e-9;
    boolean edited = !status.opened().with(status.scenario()).equals(saved);
    return !saving
        && waited > WAIT_PER_SAVING_TIME * lastSaveSeconds
        && (edited
            ? waited > SECONDS_AFTER_AN_EDIT
            : waited > SECONDS_WHILE_PLAYING
                && (status.time() != savedTime || status.position().reached() != savedReach));
  }

  private void save(RunStatus status) {
    saving = true;
    everDue = true;
    Callable<StagedFile.Content> run = Saving.presentRun(model);
    disk.run(
        () -> {
          StagedFile.Content content = run.call();
          long start = System.nanoTime();
          autosaves.save(content);
          return (System.nanoTime() - start) * 1e-9;
        },
        seconds -> {
          saved = status.opened().with(status.scenario());
          savedTime = status.time();
          savedReach = status.position().reached();
          finish(seconds);
        },
        failure -> {
          finish(1);
          if (!warned) {
            warned = true;
            String problem = Failures.explain("Autosave is not working", failure);
            model.notices().warn(problem + " Save the run yourself to keep it.");
          }
        });
  }

  private void finish(double seconds) {
    saving = false;
    lastSave = System.nanoTime();
    lastSaveSeconds = seconds;
  }

  /**
   * Keeps the run as it is at the close. A window that was only glanced at leaves nothing, so that
   * it does not push an earlier window's work out of the few autosaves that are kept.
   */
  void close() {
    closed = true;
    Optional<Callable<StagedFile.Content>> run =
        model
            .run()
            .status()
            .map(RunStatus::undoable)
            .filter(actions -> everDue || actions.undo().isPresent() || actions.redo().isPresent())
            .map(actions -> Saving.presentRun(model));
    disk.run(
        () -> {
          try (autosaves) {
            if (run.isPresent()) {
              autosaves.save(run.get().call());
            }
          }
          return true;
        },
        saved -> {},
        "The run could not be autosaved");
  }
}
