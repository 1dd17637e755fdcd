package pfclab.ui.files;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import pfclab.document.Document;
import pfclab.live.Frame;
import pfclab.live.Opening;
import pfclab.live.RunStatus;
import pfclab.live.WholeRun;
import pfclab.storage.session.Autosave;
import pfclab.storage.session.Autosave.Kind;
import pfclab.storage.session.Autosaves;
import pfclab.ui.state.WindowState;
import pfclab.ui.state.Work;

/**
 * Keeps the autosaves in step with a window's state. Each opening has an autosave for as long as it
 * is edited, and the window has one more, for a run that is only being played. It serves one
 * thread, which it keeps waiting for the solver and the disk.
 */
final class Autosaver {
  private static final double SECONDS_AFTER_AN_EDIT = 2;
  private static final double SECONDS_WHILE_PLAYING = 20;

  /** After a save, it waits at least this many times as long as the save took. */
  private static final double WAIT_PER_SAVING_TIME = 20;

  /** An opening's autosave, and the document that was last written to it. */
  private record Slot(String id, Optional<Document> written) {
    static Slot fresh() {
      return new Slot(UUID.randomUUID().toString(), Optional.empty());
    }
  }

  private final Supplier<WindowState> states;
  private final Callable<List<WholeRun>> runsToKeep;
  private final Autosaves autosaves;
  private final DoubleSupplier seconds;
  private final Map<Opening, Slot> slots = new HashMap<>();
  private final String playedId = UUID.randomUUID().toString();

  /** The solver hands each run over once, so one that could not be written waits here. */
  private final Map<Opening, WholeRun> unwritten = new LinkedHashMap<>();

  private Optional<Opening> played = Optional.empty();
  private WindowState kept;
  private double lastSave;
  private double lastSaveTook;
  private volatile boolean failing;

  /** {@code runsToKeep} asks the solver for the runs that it has left, and for the present one. */
  Autosaver(
      Supplier<WindowState> states,
      Callable<List<WholeRun>> runsToKeep,
      Autosaves autosaves,
      DoubleSupplier seconds) {
    this.states = states;
    this.runsToKeep = runsToKeep;
    this.autosaves = autosaves;
    this.seconds = seconds;
    kept = states.get();
    lastSave = seconds.getAsDouble();
  }

  /** Saves at once after an opening, soon after an edit, and now and then during play. */
  boolean saveIfDue() throws Exception {
    WindowState now = states.get();
    double waited = seconds.getAsDouble() - lastSave;
    boolean rested = waited > Math.max(SECONDS_AFTER_AN_EDIT, WAIT_PER_SAVING_TIME * lastSaveTook);
    boolean opened = !now.left().equals(kept.left());
    boolean changed =
        !now.work().document().equals(kept.work().document())
            || !now.work().saved().equals(kept.work().saved());
    boolean playedOn =
        !opened && waited > SECONDS_WHILE_PLAYING && !positionIn(now).equals(positionIn(kept));
    boolean due = opened || (rested && (changed || playedOn || failing));
    if (due) {
      save(playedOn);
    }
    return due;
  }

  private static List<Double> positionIn(WindowState state) {
    Optional<RunStatus.Position> position =
        state.frame().map(Frame::status).map(RunStatus::position);
    return position.map(at -> List.of(at.time(), at.reached())).orElse(List.of(0.0, 0.0));
  }

  void saveNow() throws Exception {
    save(false);
  }

  private void save(boolean playedOn) throws Exception {
    kept = states.get();
    lastSave = seconds.getAsDouble();
    try {
      runsToKeep.call().forEach(run -> unwritten.put(run.opening(), run));
      // The state is read again, since the solver may have answered for a newer opening.
      WindowState state = states.get();
      lastSave = seconds.getAsDouble();
      for (WholeRun run : List.copyOf(unwritten.values())) {
        keep(state.workOf(run), run, playedOn && run.opening().equals(kept.work().opening()));
        unwritten.remove(run.opening());
      }
      // A file may be finished only after its work has been left.
      for (Work work : state.left().values()) {
        if (work.saved().isPresent() && work.saved().equals(slotOf(work).written())) {
          drop(work);
        }
      }
      failing = false;
    } catch (Exception | OutOfMemoryError failure) {
      failing = true;
      throw failure;
    } finally {
      lastSaveTook = seconds.getAsDouble() - lastSave;
      lastSave += lastSaveTook;
    }
  }

  private void keep(Work work, WholeRun run, boolean playedOn) throws IOException {
    boolean holdsThePlayed = played.equals(Optional.of(work.opening()));
    if (work.isEdited()) {
      String id = slotOf(work).id();
      write(Kind.EDITED, id, work, run);
      slots.put(work.opening(), new Slot(id, Optional.of(work.document())));
      if (holdsThePlayed) {
        autosaves.delete(Kind.PLAYED, playedId);
        played = Optional.empty();
      }
    } else {
      drop(work);
      if (playedOn || holdsThePlayed) {
        write(Kind.PLAYED, playedId, work, run);
        played = Optional.of(work.opening());
      }
    }
  }

  private void write(Kind kind, String id, Work work, WholeRun run) throws IOException {
    double time = run.source().past().orElseThrow().shown();
    Autosave.Label label = new Autosave.Label(work.described().title(), time, work.file());
    autosaves.save(kind, id, label, WorkSaving.contentOf(work, run));
  }

  private void drop(Work work) throws IOException {
    autosaves.delete(Kind.EDITED, slotOf(work).id());
    slots.put(work.opening(), Slot.fresh());
  }

  /**
   * Reopened work takes its autosave over. Undo can still return to the opening that first wrote
   * it, which then gets another, so that neither overwrites the other.
   */
  private Slot slotOf(Work work) {
    Slot known = slots.get(work.opening());
    if (known != null) {
      return known;
    }
    Slot own =
        work.origin().autosave().map(id -> new Slot(id, Optional.empty())).orElseGet(Slot::fresh);
    slots.replaceAll((opening, slot) -> slot.id().equals(own.id()) ? Slot.fresh() : slot);
    slots.put(work.opening(), own);
    return own;
  }

  /** Lists the autosaves that could be opened, which leaves out that of the work on screen. */
  List<Autosave> list() throws IOException {
    String shown = slotOf(states.get().work()).id();
    return autosaves.list().stream().filter(autosave -> !autosave.id().equals(shown)).toList();
  }

  /** Tells whether the last save failed. Any thread may ask. */
  boolean isFailing() {
    return failing;
  }
}
