package pfclab.scenario;

/**
 * What happens to a zone after it is placed. Each is an edit of its own, so that a torch can be
 * steered while it burns.
 */
public sealed interface ZoneEvent extends Edit {
  /** The zone's id. */
  int zone();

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
  }
}
