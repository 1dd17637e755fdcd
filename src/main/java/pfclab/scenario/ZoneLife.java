package pfclab.scenario;

import java.util.ArrayList;
import java.util.List;
import pfclab.text.Decimal;

/**
 * A zone with all of its {@link ZoneEvent}s, as a file holds it and as the user edits it.
 *
 * @param track where its centre is at each of some times; empty unless it is moved so
 * @param until infinite if it stays
 */
public record ZoneLife(Zone zone, List<Waypoint> track, double until) {
  public static final int MOST_WAYPOINTS = 10_000;

  /** A place on a track. */
  public record Waypoint(double time, Point place) {}

  public ZoneLife {
    track = List.copyOf(track);
    if (until <= zone.at()) {
      throw new InvalidValueException(
          "zone.until",
          Decimal.exact(until),
          "must be later than at = " + Decimal.exact(zone.at()));
    }
    if (track.size() > MOST_WAYPOINTS) {
      throw new InvalidValueException(
          "zone.track",
          track.size() + " points",
          "must have at most " + MOST_WAYPOINTS + " points");
    }
    for (int i = 0; i < track.size(); i++) {
      double time = Quantity.AT.check(track.get(i).time());
      if (i == 0 ? time < zone.at() : time <= track.get(i - 1).time()) {
        throw new InvalidValueException(
            "zone.track",
            "t = " + Decimal.exact(time),
            "must have times that rise, from at = " + Decimal.exact(zone.at()) + " on");
      }
    }
    if (!track.isEmpty() && zone.drifts()) {
      throw new InvalidValueException(
          Quantity.VELOCITY.path(), "any", "cannot be given together with a track");
    }
  }

  /** Gathers the zone's own events from among some edits. */
  public static ZoneLife of(Zone zone, List<? extends Edit> edits) {
    List<Waypoint> track = new ArrayList<>();
    double until = Double.POSITIVE_INFINITY;
    for (Edit edit : edits) {
      if (edit instanceof ZoneEvent.Move move && move.zone() == zone.id()) {
        Waypoint last =
            track.isEmpty()
                ? new Waypoint(-1, zone.region().center())
                : track.get(track.size() - 1);
        if (move.at() > last.time()) {
          track.add(new Waypoint(move.at(), last.place()));
        }
        track.add(new Waypoint(move.arrival(), move.to()));
      } else if (edit instanceof ZoneEvent.End end && end.zone() == zone.id()) {
        until = end.at();
      }
    }
    return new ZoneLife(zone, track, until);
  }

  /** The zone, and then its events. */
  public List<Edit> toEdits() {
    List<Edit> edits = new ArrayList<>(List.of(zone));
    for (int i = 1; i < track.size(); i++) {
      Waypoint from = track.get(i - 1);
      Waypoint to = track.get(i);
      if (!to.place().equals(from.place())) {
        edits.add(new ZoneEvent.Move(from.time(), zone.origin(), zone.id(), to.place(), to.time()));
      }
    }
    if (Double.isFinite(until)) {
      edits.add(new ZoneEvent.End(Quantity.AT.check(until), zone.origin(), zone.id()));
    }
    return edits;
  }

  /** The track and the end go along with the zone, in space and in time. */
  public ZoneLife with(Zone changed) {
    double delay = changed.at() - zone.at();
    Point from = zone.region().center();
    Point to = changed.region().center();
    return new ZoneLife(
        changed,
        track.stream()
            .map(
                point ->
                    new Waypoint(
                        Math.max(changed.at(), point.time() + delay),
                        from.equals(to)
                            ? point.place()
                            : Point.of(
                                axis ->
                                    point.place().along(axis) - from.along(axis) + to.along(axis))))
            .toList(),
        until + delay);
  }

  public ZoneLife endingAt(double time) {
    return new ZoneLife(zone, track, time);
  }
}
