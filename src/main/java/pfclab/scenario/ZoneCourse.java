package pfclab.scenario;

import java.util.stream.IntStream;
import pfclab.spectral.Grid;

/**
 * A zone that is in force, and the leg of its track that it is on. One with no track has a leg of
 * no length.
 */
public record ZoneCourse(Zone zone, Point from, ZoneEvent.Move leg) {
  private static final double RUSH = 1;
  private static final double SETTLING = 5;

  static ZoneCourse of(Zone zone) {
    Point center = zone.region().center();
    return new ZoneCourse(
        zone, center, new ZoneEvent.Move(zone.at(), zone.origin(), zone.id(), center, zone.at()));
  }

  ZoneCourse after(ZoneEvent.Move move) {
    return new ZoneCourse(zone, leg.to(), move);
  }

  public boolean movesAfter(double time) {
    return zone.drifts() || time < leg.arrival();
  }

  /** Whether its track takes it faster than a crystal could follow, or did so a moment ago. */
  public boolean isRushedAt(double time) {
    return recentSpeedAt(time) > RUSH;
  }

  /** The speed along its leg, or 0 once it has rested at the leg's end for a while. */
  double recentSpeedAt(double time) {
    double squared =
        IntStream.range(0, 3)
            .mapToDouble(axis -> leg.to().along(axis) - from.along(axis))
            .map(step -> step * step)
            .sum();
    return squared > 0 && time < leg.arrival() + SETTLING
        ? Math.sqrt(squared) / (leg.arrival() - leg.at())
        : 0;
  }

  public boolean hasMoved() {
    return zone.drifts() || leg.arrival() > zone.at();
  }

  /** The zone with its region where it is at this time. */
  public Zone at(double time, Grid grid) {
    double left = time < leg.arrival() ? (leg.arrival() - time) / (leg.arrival() - leg.at()) : 0;
    return !hasMoved()
        ? zone
        : zone.withRegion(
            zone.region()
                .movedTo(
                    Point.of(
                        axis ->
                            axis >= grid.dimension()
                                ? 0
                                : grid.wrap(
                                    axis,
                                    leg.to().along(axis)
                                        + left * (from.along(axis) - leg.to().along(axis))
                                        + zone.velocity().along(axis) * (time - zone.at())))));
  }
}
