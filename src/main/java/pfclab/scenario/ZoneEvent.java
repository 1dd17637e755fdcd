package pfclab.scenario;

import pfclab.spectral.Grid;

/**
 * What happens to a zone after it is placed. Each is an edit of its own, so that a torch can be
 * steered while it burns. A file keeps a zone's events with the zone, so their rank alone must give
 * their order among other edits: ends come first, and moves last.
 */
public sealed interface ZoneEvent extends Edit {
  /** The zone's id. */
  int zone();

  @Override
  default void checkFits(Grid grid) {}

  /** An event goes wherever its zone goes: a timeline drops the events of a zone that it lacks. */
  @Override
  default boolean isPartOfTheStart() {
    return true;
  }

  /** The zone sets off along a straight line, and stays where it arrives. */
  record Move(double at, Edit.Origin origin, int zone, Point to, double arrival)
      implements ZoneEvent {
    @Override
    public Move withOrigin(Origin maker) {
      return new Move(at, maker, zone, to, arrival);
    }

    @Override
    public Move movedTo(double time) {
      return new Move(time, origin, zone, to, arrival + (time - at));
    }

    @Override
    public double until() {
      return arrival;
    }

    @Override
    public String name() {
      return "Zone " + zone + " moves";
    }

    @Override
    public boolean isJump() {
      return false;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.move(this);
    }

    @Override
    public Schedule actOn(Schedule schedule) {
      return schedule.withMove(this);
    }

    @Override
    public Move carried(Grid from, Grid other) {
      return new Move(at, origin, zone, to.carried(from, other), arrival);
    }

    @Override
    public boolean movesTheMean(Timeline timeline) {
      return false;
    }

    @Override
    public int rank() {
      return zone;
    }
  }

  /** The zone is taken away. */
  record End(double at, Edit.Origin origin, int zone) implements ZoneEvent {
    @Override
    public End withOrigin(Origin maker) {
      return new End(at, maker, zone);
    }

    @Override
    public End movedTo(double time) {
      return new End(time, origin, zone);
    }

    @Override
    public String name() {
      return "Zone " + zone + " ends";
    }

    @Override
    public boolean isJump() {
      return true;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.end(this);
    }

    @Override
    public Schedule actOn(Schedule schedule) {
      return schedule.withoutZone(zone, at);
    }

    @Override
    public End carried(Grid from, Grid other) {
      return this;
    }

    @Override
    public boolean movesTheMean(Timeline timeline) {
      return timeline.zones().stream().anyMatch(own -> own.id() == zone && own.isAWall());
    }

    @Override
    public int rank() {
      return -zone;
    }
  }
}
