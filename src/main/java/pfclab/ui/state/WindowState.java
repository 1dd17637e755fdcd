package pfclab.ui.state;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import pfclab.document.Document;
import pfclab.document.ViewSettings;
import pfclab.live.Frame;
import pfclab.live.Opening;
import pfclab.live.RunStatus;
import pfclab.live.WholeRun;

/**
 * What a window has open. It is immutable and replaced whole, so its parts always belong together,
 * and any thread may read it.
 *
 * @param frame the newest picture of the work with its run's status, or empty until one has come
 * @param shotView the view that a lesson's shots have made, while they are followed
 * @param left the work of the window's other openings, which Undo and Redo can return to
 */
public record WindowState(
    Work work, Optional<Frame> frame, Optional<ViewSettings> shotView, Map<Opening, Work> left) {

  public static WindowState of(Document first, Optional<Path> file) {
    Work work = Work.of(new Work.Origin(Opening.FIRST, first, Optional.empty()), file);
    return new WindowState(work, Optional.empty(), Optional.empty(), Map.of());
  }

  /** Begins new work, which goes on with an autosave of unsaved work if the id of one is given. */
  public WindowState opening(Document document, Optional<Path> file, Optional<String> autosave) {
    Opening next = new Opening(left.size() + 1);
    return turningTo(Work.of(new Work.Origin(next, document, autosave), file));
  }

  private WindowState turningTo(Work other) {
    Map<Opening, Work> others = new HashMap<>(left);
    others.put(work.opening(), work);
    others.remove(other.opening());
    return new WindowState(other, Optional.empty(), Optional.empty(), Map.copyOf(others));
  }

  /**
   * Takes a frame from the solver. A frame of another opening means that Undo or Redo has gone
   * there, unless it was already on its way when the present one was opened.
   *
   * @param current whether its status answers every command that the solver has been sent
   */
  public WindowState showing(Frame newest, boolean current) {
    RunStatus status = newest.status();
    boolean other = !status.opening().equals(work.opening());
    if (other && frame.isEmpty() && !current) {
      return this;
    }
    WindowState now = other ? turningTo(workOf(status.opening())) : this;
    // An older status would take back a title or a caption that is being typed.
    Document described = current || other ? status.opened() : work.described();
    return new WindowState(
        now.work.following(described, status.scenario()),
        Optional.of(newest),
        now.shotView,
        now.left);
  }

  public Work workOf(Opening opening) {
    return opening.equals(work.opening()) ? work : Objects.requireNonNull(left.get(opening));
  }

  /** The work of a run's opening, with the edits that the solver has and no frame has shown yet. */
  public Work workOf(WholeRun run) {
    return workOf(run.opening()).following(run.described(), run.scenario());
  }

  /** Notes that a file now holds this work. It may have been edited further, or left, since. */
  public WindowState saved(Work written, Path file) {
    Work now = workOf(written.opening()).savedAs(written.document(), Optional.of(file));
    if (now.opening().equals(work.opening())) {
      return with(now);
    }
    Map<Opening, Work> others = new HashMap<>(left);
    others.put(now.opening(), now);
    return new WindowState(work, frame, shotView, Map.copyOf(others));
  }

  /** Makes a change that the user asked for. */
  public WindowState presented(UnaryOperator<Presentation> change) {
    return with(work.presented(change));
  }

  /** Makes a change that the program chose by itself, which does not count as an edit. */
  public WindowState adjusted(UnaryOperator<Presentation> change) {
    return with(work.adjusted(change));
  }

  private WindowState with(Work changed) {
    return new WindowState(changed, frame, shotView, left);
  }

  /** The view on screen. */
  public ViewSettings view() {
    ViewSettings own = work.presentation().view();
    return shotView.map(shots -> withLayersOf(shots, own)).orElse(own);
  }

  /** Changes the view on screen. While shots are followed, a choice of layers is only a glance. */
  public WindowState viewing(ViewSettings next) {
    ViewSettings own = shotView.isEmpty() ? next : withLayersOf(work.presentation().view(), next);
    return presented(before -> before.withView(own)).withShotView(shotView.map(before -> next));
  }

  public WindowState withShotView(Optional<ViewSettings> other) {
    return new WindowState(work, frame, other, left);
  }

  private static ViewSettings withLayersOf(ViewSettings source, ViewSettings rest) {
    return rest.withLayer(source.layer())
        .withBeside(source.beside())
        .withOverlay(source.overlay())
        .withRange(source.range());
  }
}
