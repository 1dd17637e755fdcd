package pfclab.scenario;

import java.util.Optional;
import pfclab.model.Material;
import pfclab.spectral.Grid;

/** A change to a run at an exact time. Sliders, clicks and scripts all become these. */
public sealed interface Edit permits Placed, Change, SchemeChange, ZoneEvent {
  /** Who made an edit. A restart keeps the script. */
  enum Origin {
    SCRIPT,
    HAND
  }

  /**
   * What a package that this one cannot see does with each kind of edit. A new kind does not
   * compile until the solver, the files, the charts and the timeline all know it.
   */
  interface Visitor<R> {
    R patch(Patch patch);

    R zone(Zone zone);

    R move(ZoneEvent.Move move);

    R end(ZoneEvent.End end);

    R change(Change change);

    R scheme(SchemeChange change);
  }

  <R> R accept(Visitor<R> visitor);

  double at();

  Origin origin();

  Edit withOrigin(Origin maker);

  Edit movedTo(double time);

  /** The time at which the edit has run its course. */
  default double until() {
    return at();
  }

  /** The edit's name in the window's lists. */
  String name();

  /**
   * Whether a run always lands exactly on the edit and forgets its history. Other edits act from
   * the next level, but see {@link Jumps}.
   */
  boolean isJump();

  /** The courses of the parameters and the zones once this edit has been made. */
  Schedule actOn(Schedule schedule);

  /** The same edit in another box, where its place keeps its fraction of the way across. */
  Edit carried(Grid from, Grid to);

  /** Throws {@link InvalidValueException} if the edit cannot be made in this box. */
  void checkFits(Grid grid);

  /** Whether the edit may move the mean density that the user reads, on this timeline. */
  boolean movesTheMean(Timeline timeline);

  /**
   * Whether the edit belongs to the start of a run, so that Restart keeps it even if a hand made
   * it.
   */
  boolean isPartOfTheStart();

  /** The parameter that the edit takes to a new value, if it is such an edit. */
  default Optional<Parameter> steered() {
    return Optional.empty();
  }

  /** Orders the edits of one time. Those of equal rank keep the order in which they were given. */
  default int rank() {
    return 0;
  }

  /** Throws {@link InvalidValueException} if a run of this material cannot take it. */
  default void checkSuits(Material material) {}
}
