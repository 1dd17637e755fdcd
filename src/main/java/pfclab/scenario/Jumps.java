package pfclab.scenario;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * Finds the edits that a run must land on. Other edits act from the next time level. Under error
 * control that level may be far away, so there a ramp that starts from rest and a zone that sets
 * off are jumps too. Whether an edit is a jump never depends on a later one.
 */
final class Jumps {
  /** Steps that suit a zone's recent speed would meet a leg this much faster too late. */
  private static final double SUDDEN = 4;

  private final Map<Parameter, Double> rampEnds = new EnumMap<>(Parameter.class);
  private final Map<Integer, ZoneCourse> courses = new HashMap<>();

  private Jumps() {}

  static BitSet of(Settings settings, Timeline timeline) {
    Jumps past = new Jumps();
    BitSet jumps = new BitSet();
    boolean byError = settings.get(Parameter.ERROR) > 0;
    for (int i = 0; i < timeline.edits().size(); i++) {
      Edit edit = timeline.edits().get(i);
      if (edit instanceof Change change && change.parameter() == Parameter.ERROR) {
        byError = change.value() > 0;
      }
      boolean sudden = past.startsSuddenly(edit);
      jumps.set(i, edit.isJump() || (sudden && byError && !settings.uniformSteps()));
    }
    return jumps;
  }

  /** Notes an edit, and tells whether it sets something moving that was at rest, or nearly so. */
  private boolean startsSuddenly(Edit edit) {
    if (edit instanceof Change change && change.changesTheEquation()) {
      Double end = rampEnds.put(change.parameter(), change.until());
      return end == null || end <= change.at();
    }
    if (edit instanceof Zone zone) {
      courses.put(zone.id(), ZoneCourse.of(zone));
    } else if (edit instanceof ZoneEvent.Move move) {
      ZoneCourse before = Objects.requireNonNull(courses.get(move.zone()));
      ZoneCourse after = before.after(move);
      courses.put(move.zone(), after);
      // A zone that has just been placed, or that is already rushed, has short steps.
      return move.at() > before.zone().at()
          && !before.isRushedAt(move.at())
          && (after.isRushedAt(move.at())
              || after.recentSpeedAt(move.at()) > SUDDEN * before.recentSpeedAt(move.at()));
    }
    return false;
  }
}
