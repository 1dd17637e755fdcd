package pfclab.ui.state;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import pfclab.document.Document;
import pfclab.document.ShotTrack;
import pfclab.document.SlidePart;
import pfclab.document.ViewPart;
import pfclab.document.ViewSettings;
import pfclab.live.Frame;
import pfclab.live.Opening;
import pfclab.live.RunStatus;
import pfclab.live.WholeRun;
import pfclab.render.slide.Layout;
import pfclab.storage.files.FileVersion;

/**
 * What a window has open. It is immutable and replaced whole, so its parts always belong together,
 * and any thread may read it.
 *
 * @param frame the newest picture of the work with its run's status, or empty until one has come
 * @param choices what the user has chosen in the panels for this opening, such as a tab or a tool
 * @param left the work of the window's other openings, which Undo and Redo can return to
 */
public record WindowState(
    Work work,
    Optional<Frame> frame,
    Controls controls,
    Following following,
    Map<Object, Object> choices,
    Map<Opening, Work> left) {

  public static WindowState of(Document first, Optional<Path> file) {
    Work work = Work.of(new Work.Origin(Opening.FIRST, first, Optional.empty()), file);
    return beginning(work, false, Map.of());
  }

  /** Every opening begins here, and so inherits nothing from the one before. */
  private static WindowState beginning(Work work, boolean shotsWanted, Map<Opening, Work> left) {
    return new WindowState(
        work,
        Optional.empty(),
        Controls.of(work.scenario()),
        Following.of(shotsWanted),
        Map.of(),
        left);
  }

  /** Begins new work, which goes on with an autosave of unsaved work if the id of one is given. */
  public WindowState opening(Document document, Optional<Path> file, Optional<String> autosave) {
    Opening next = new Opening(left.size() + 1);
    return turningTo(Work.of(new Work.Origin(next, document, autosave), file));
  }

  private WindowState turningTo(Work other) {
    Map<Opening, Work> others = new HashMap<>(left);
    // One Undo too many may return to it unnoticed, so its first Save after that asks.
    others.put(work.opening(), work.owning(Optional.empty()));
    others.remove(other.opening());
    return beginning(other, following.wanted(), Map.copyOf(others));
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
    // An older status would take back a caption that is being typed, or a slider that is dragged.
    Document described = current || other ? status.opened() : work.described();
    return new WindowState(
        now.work.following(described, status.scenario()),
        Optional.of(newest),
        current ? Controls.of(status) : now.controls,
        now.following.between(now.frame.orElse(newest).status(), status, described.lesson()),
        now.choices,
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
    return new WindowState(work, frame, controls, following, choices, Map.copyOf(others));
  }

  /** Notes that a saved run's file now holds this work, so that Save may replace it again. */
  public WindowState saved(Work written, FileVersion version) {
    WindowState now = saved(written, version.file());
    return written.opening().equals(work.opening()) ? now.owning(Optional.of(version)) : now;
  }

  WindowState owning(Optional<FileVersion> version) {
    return with(work.owning(version));
  }

  WindowState with(Work other) {
    return new WindowState(other, frame, controls, following, choices, left);
  }

  WindowState with(Controls other) {
    return new WindowState(work, frame, other, following, choices, left);
  }

  WindowState with(Following other) {
    return new WindowState(work, frame, controls, other, choices, left);
  }

  WindowState choosing(Object key, Object value) {
    Map<Object, Object> all = new HashMap<>(choices);
    all.put(key, value);
    return new WindowState(work, frame, controls, following, Map.copyOf(all), left);
  }

  public double screenTime() {
    return frame.map(shown -> shown.status().time()).orElse(0.0);
  }

  public boolean followsShots() {
    return following.wanted() && !work.described().lesson().shots().isEmpty();
  }

  /** Returns the lesson's shots, which start from the view that its movie starts from. */
  ShotTrack track() {
    Document document = work.document();
    return Layout.of(document).showing(SlidePart.SHOTS).trackOf(document);
  }

  /** Computes what is on screen from the user's view, the shots and the time. */
  public ShotTrack.Blend blend() {
    if (!followsShots()) {
      return ShotTrack.Blend.of(work.view());
    }
    ShotTrack.Blend shots =
        track().at(screenTime(), following.held().orElse(Double.POSITIVE_INFINITY));
    return following
        .glance()
        .map(
            glance ->
                ShotTrack.Blend.of(
                    shots.to().with(ViewPart.OF_THE_PICTURE, glance).withRange(glance.range())))
        .orElse(shots);
  }

  /** Returns the view on screen, or the one that a shot is fading to. */
  public ViewSettings view() {
    return blend().to();
  }

  /**
   * Changes the view on screen. While shots are followed, a change to what they can set is only a
   * glance.
   */
  WindowState viewing(UnaryOperator<ViewSettings> change) {
    ViewSettings next = change.apply(view());
    if (!followsShots()) {
      return with(work.with(next));
    }
    ViewSettings own = work.view();
    boolean ofOwnLayer = next.layer() == own.layer() && view().layer() == own.layer();
    return with(work.with(
            next.with(ViewPart.ALL, own).withRange(ofOwnLayer ? next.range() : own.range())))
        .glancingAt(next);
  }

  /** Changes the view by the program's own choice, which does not count as an edit. */
  WindowState adjusted(UnaryOperator<ViewSettings> change) {
    return with(work.adjusted(change)).glancingAt(change.apply(view()));
  }

  private WindowState glancingAt(ViewSettings wanted) {
    return view().equals(wanted) ? this : with(following.glancingAt(Optional.of(wanted)));
  }
}
