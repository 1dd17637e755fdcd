package pfclab.ui.files;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import pfclab.live.Failures;
import pfclab.live.Worker;
import pfclab.storage.runs.Source;
import pfclab.storage.runs.SourceReader;
import pfclab.storage.session.Autosave;
import pfclab.storage.session.Autosaves;
import pfclab.ui.state.Notices;
import pfclab.ui.state.RunViewModel;
import pfclab.ui.state.WindowState;
import pfclab.ui.state.Work;

/**
 * Runs the {@link Autosaver} on the disk's thread, and lets the user reopen or discard its work.
 */
public final class UnsavedWork {
  private static final int LONGEST_TITLE = 60;
  private static final String NOT_LISTED = "The autosaves could not be listed";

  /** The list is read again every few seconds, since another window may have closed or crashed. */
  private static final int TICKS_BETWEEN_LISTINGS = 6;

  /** An animation would keep the screen's pulses going in a paused window. */
  private final Executor nextTick =
      CompletableFuture.delayedExecutor(500, TimeUnit.MILLISECONDS, Platform::runLater);

  private final RunViewModel model;
  private final Worker disk;
  private final BooleanSupplier presenting;
  private final Autosaves autosaves;
  private final Autosaver autosaver;
  private final Notices restoreOffer;
  private final ObservableList<Autosave> all = FXCollections.observableArrayList();
  private final ObservableList<Autosave> edited =
      all.filtered(autosave -> autosave.kind() == Autosave.Kind.EDITED);
  private long ticks;
  private boolean warned;
  private boolean pointedOut;

  UnsavedWork(RunViewModel model, Worker disk, Autosaves autosaves, BooleanSupplier presenting) {
    this.presenting = presenting;
    this.model = model;
    restoreOffer = new Notices(model.notices().toolkit());
    this.disk = disk;
    this.autosaves = autosaves;
    autosaver =
        new Autosaver(
            model.state()::get,
            () -> model.solver().takeRunsToKeep().get(),
            autosaves,
            () -> System.nanoTime() * 1e-9);
    refresh();
    nextTick.execute(this::tick);
  }

  /** The ticks end when the disk's thread is closed, since it then drops requests. */
  private void tick() {
    disk.run(
        autosaver::saveIfDue,
        saved -> {
          nextTick.execute(this::tick);
          if (saved) {
            warned = false;
            disk.run(autosaver::list, this::showAfterASave, NOT_LISTED);
          } else if (++ticks % TICKS_BETWEEN_LISTINGS == 0 && !presenting.getAsBoolean()) {
            // A class is not shown another window's crash. A failure was reported at the start.
            disk.run(autosaver::list, this::show, failure -> {});
          }
        },
        failure -> {
          nextTick.execute(this::tick);
          if (!warned) {
            warned = true;
            String problem = Failures.explain("Autosave is not working", failure);
            model.notices().warn(problem + " Save the run yourself to keep it.");
          }
        });
  }

  /** Asks before the window closes, but only if that would lose work. */
  public void guardClosing(Stage stage) {
    stage.addEventFilter(
        WindowEvent.WINDOW_CLOSE_REQUEST,
        event -> {
          WindowState state = model.state().get();
          if (autosaver.isFailing()
              && (state.work().isEdited()
                  || state.left().values().stream().anyMatch(Work::isEdited))) {
            event.consume();
            model
                .notices()
                .warn(
                    "Autosave is not working, so edits that you have not saved would be lost."
                        + " Undo returns to runs that you have left.",
                    new Notices.Choice("Quit anyway", stage::close),
                    new Notices.Choice("Keep working", () -> {}));
          }
        });
  }

  private void refresh() {
    disk.run(autosaver::list, this::show, NOT_LISTED);
  }

  /** The first time that work is left, a passing notice says where it went. A class sees none. */
  private void showAfterASave(List<Autosave> found) {
    List<String> known = edited.stream().map(Autosave::id).toList();
    show(found);
    Optional<Autosave> left =
        edited.stream().filter(each -> !known.contains(each.id())).findFirst();
    if (left.isPresent()
        && !pointedOut
        && !presenting.getAsBoolean()
        && model.notices().shown().get().isEmpty()) {
      pointedOut = true;
      model
          .notices()
          .inform(
              "Your changes to “%s” are kept under Unsaved work, at the top right."
                  .formatted(titleOf(left.get())));
    }
  }

  private void show(List<Autosave> found) {
    if (!found.equals(all)) {
      all.setAll(found);
    }
    found.stream().filter(Autosave::crashed).findFirst().ifPresent(this::offerToRestore);
  }

  private void offerToRestore(Autosave autosave) {
    restoreOffer.inform(
        "PFC Lab did not close properly. “%s” was autosaved on %s."
            .formatted(titleOf(autosave), dateOf(autosave)),
        new Notices.Choice("Restore", () -> reopen(autosave)));
  }

  /** Opens an autosave where its run was left. Edited work stays edited until it is saved. */
  public void reopen(Autosave autosave) {
    restoreOffer.dismiss();
    boolean isEdited = autosave.kind() == Autosave.Kind.EDITED;
    disk.run(
        () -> {
          if (isEdited) {
            autosaves.claim(autosave);
          }
          return new SourceReader(model.run().budget()).read(autosave.run(), List.of());
        },
        source -> {
          if (isEdited) {
            model.reopen(source, autosave.label().file(), autosave.id());
          } else {
            model.open(new Source(source.document(), source.past(), true, List.of()));
          }
        },
        "The autosave could not be opened");
    refresh();
  }

  /** Discards autosaves, and offers to take that back. */
  public void discard(List<Autosave> chosen) {
    List<Autosave> unwanted = List.copyOf(chosen);
    restoreOffer.dismiss();
    String what =
        unwanted.size() == 1
            ? "The changes to “" + titleOf(unwanted.get(0)) + "”"
            : "The changes to " + unwanted.size() + " runs";
    disk.run(
        () -> {
          for (Autosave autosave : unwanted) {
            autosaves.discard(autosave);
          }
          return what + " were discarded.";
        },
        text -> model.notices().inform(text, new Notices.Choice("Keep them", () -> keep(unwanted))),
        "The work could not be discarded");
    refresh();
  }

  private void keep(List<Autosave> discarded) {
    disk.run(
        () -> {
          for (Autosave autosave : discarded) {
            autosaves.claim(autosave);
          }
          return autosaver.list();
        },
        this::show,
        "The work could not be kept");
  }

  /** The title on one short line. */
  public static String titleOf(Autosave autosave) {
    String title = autosave.label().title().replaceAll("\\s+", " ").strip();
    if (title.codePointCount(0, title.length()) > LONGEST_TITLE) {
      return title.substring(0, title.offsetByCodePoints(0, LONGEST_TITLE - 1)) + "…";
    }
    return title.isEmpty() ? "Untitled" : title;
  }

  public static String dateOf(Autosave autosave) {
    return DateTimeFormatter.ofPattern("d MMMM 'at' HH:mm", Locale.ENGLISH)
        .withZone(ZoneId.systemDefault())
        .format(autosave.saved());
  }

  /** The autosaves that can be opened, the newest first. */
  public ObservableList<Autosave> all() {
    return all;
  }

  /** Those of them that hold edited work. */
  public ObservableList<Autosave> edited() {
    return edited;
  }

  /** The offer to restore after a crash has a bar of its own, so that no notice can replace it. */
  public Notices restoreOffer() {
    return restoreOffer;
  }

  /** Saves once more, so the solver must still be running. */
  void close() {
    disk.run(
        () -> {
          try (autosaves) {
            autosaver.saveNow();
          }
          return true;
        },
        saved -> {},
        "The run could not be autosaved");
  }
}
