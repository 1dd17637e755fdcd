package pfclab.ui.state;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import pfclab.document.Lesson;
import pfclab.document.Shot;
import pfclab.document.ViewSettings;
import pfclab.live.RunStatus;

/**
 * How the screen stands to a lesson's shots.
 *
 * @param wanted whether Present or a movie's preview asks for them to be followed
 * @param glance the view that the user has turned to, which lasts until another shot begins
 * @param held the seconds for which a shot has held the run at the time on screen, while one does
 */
public record Following(boolean wanted, Optional<ViewSettings> glance, OptionalDouble held) {
  static Following of(boolean wanted) {
    return new Following(wanted, Optional.empty(), OptionalDouble.empty());
  }

  Following glancingAt(Optional<ViewSettings> view) {
    return new Following(wanted, view, held);
  }

  Following heldFor(OptionalDouble seconds) {
    return new Following(wanted, glance, seconds);
  }

  /**
   * Moves on from one status to the next. A hold begins where the solver has stopped on a shot that
   * holds.
   */
  Following between(RunStatus before, RunStatus after, Lesson lesson) {
    if (!wanted || after.time() == before.time()) {
      return this;
    }
    List<Shot> begun = lesson.shotsBy(after.time());
    boolean holds =
        before.playing()
            && !after.playing()
            && after.time() > before.time()
            && begun.stream().anyMatch(shot -> shot.at() == after.time() && shot.seconds() > 0);
    return new Following(
        wanted,
        glance.filter(view -> begun.size() == lesson.shotsBy(before.time()).size()),
        holds ? OptionalDouble.of(0) : OptionalDouble.empty());
  }
}
