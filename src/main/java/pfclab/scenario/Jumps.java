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
final class Jumps implements Edit.Visitor<Boolean> {
  /** Steps that suit a zone's recent speed would meet a leg this much faster too late. */
  private static final double SUDDEN = 4;

  private final Map<Parameter, Double> rampEnds = new EnumMap<>(Parameter.class);
  private final Map<Integer, ZoneCourse> courses = new HashMap<>();

  private boolean byError;

  private Jumps(boolean byError) {
    this.byError = byError;
  }

  static BitSet of(Settings settings, Timeline timeline) {
    Jumps past = new Jumps(settings.get(Parameter.ERROR) > 0);
    BitSet jumps = new BitSet();
    for (int i = 0; i < timeline.edits().size(); i++) {
      Edit edit = timeline.edits().get(i);
      boolean sudden = edit.accept(past);
      jumps.set(i, edit.isJump() || (sudden && past.byError && !settings.uniformSteps()));
    }
    return jumps;
  }

  // Each of these notes an edit, and tells whether it sets something moving that was nearly at
  // rest.

  @Override
  public Boolean change(Change change) {
    if (change.parameter() == Parameter.ERROR) {
      byError = change.value() > 0;
    }
    Double end = rampEnds.put(change.parameter(), change.until());
    return change.changesTheEquation() && (end == null || end <= change.at());
  }

  @Override
  public Boolean zone(Zone zone) {
    courses.put(zone.id(), ZoneCourse.of(zone));
    return false;
  }

  @Override
  public Boolean move(ZoneEvent.Move move) {
    ZoneCourse before = Objects.requireNonNull(courses.get(move.zone()));
    ZoneCourse after = before.after(move);
    courses.put(move.zone(), after);
    // A zone that has just been placed, or that is already rushed, has short steps.
    return move.at() > before.zone().at()
        && !before.isRushedAt(move.at())
        && (after.isRushedAt(move.at())
            || after.recentSpeedAt(move.at()) > SUDDEN * before.recentSpeedAt(move.at()));
  }

  @Override
  public Boolean patch(Patch patch) {
    return false;
  }

  @Override
  public Boolean end(ZoneEvent.End end) {
    return false;
  }

  @Override
  public Boolean scheme(SchemeChange change) {
    return false;
  }
}
