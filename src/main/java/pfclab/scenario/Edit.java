package pfclab.scenario;

/** A change to a run at an exact time. Sliders, clicks and scripts all become these. */
public sealed interface Edit permits Placed, Change, SchemeChange, ZoneEvent {
  /** Who made an edit. A restart keeps the script. */
  enum Origin {
    SCRIPT,
    HAND
  }

  double at();

  Origin origin();

  Edit withOrigin(Origin maker);

  Edit movedTo(double time);

  /** When it has run its course. */
  default double until() {
    return at();
  }

  /** As the window lists it. */
  String name();

  /**
   * A run lands exactly on a jump and forgets its history. Other edits act from the next level, but
   * see {@link Scenario#jumps}.
   */
  boolean isJump();
}
