package pfclab.live;

import java.util.List;
import pfclab.scenario.Edit;
import pfclab.scenario.Point;
import pfclab.scenario.Timeline;
import pfclab.scenario.Zone;
import pfclab.scenario.ZoneEvent;
import pfclab.scenario.ZoneLife;

/**
 * Turns a held pointer into the moves of a zone. Each move starts where the last arrives, so
 * together they are a track that a file can hold.
 */
record TorchStroke(Zone zone) {
  /** A torch that is only clicked burns for this long. */
  private static final double SHORTEST = 5;

  /** While the run is slow, shorter ones would make the torch leap. */
  private static final double SHORTEST_MOVE = 1;

  /** A move that has not yet begun is aimed anew. */
  Timeline leadingTo(Point place, double now, double duration, Timeline timeline) {
    Timeline begun =
        timeline.keeping(
            edit ->
                !(edit instanceof ZoneEvent.Move move
                    && move.zone() == zone.id()
                    && move.at() > now));
    List<ZoneLife.Waypoint> track = begun.lifeOf(zone).track();
    ZoneLife.Waypoint last =
        track.isEmpty()
            ? new ZoneLife.Waypoint(now, zone.region().center())
            : track.get(track.size() - 1);
    double start = Math.max(now, last.time());
    return place.equals(last.place()) || track.size() + 2 > ZoneLife.MOST_WAYPOINTS
        ? begun
        : begun.with(
            List.of(
                new ZoneEvent.Move(
                    start,
                    Edit.Origin.HAND,
                    zone.id(),
                    place,
                    start + Math.max(SHORTEST_MOVE, duration))));
  }

  /** It first reaches where it was last aimed. */
  Timeline ended(double now, Timeline timeline) {
    double end =
        timeline.lifeOf(zone).track().stream()
            .mapToDouble(ZoneLife.Waypoint::time)
            .reduce(Math.max(now, zone.at() + SHORTEST), Math::max);
    return timeline.with(List.of(new ZoneEvent.End(end, Edit.Origin.HAND, zone.id())));
  }
}
