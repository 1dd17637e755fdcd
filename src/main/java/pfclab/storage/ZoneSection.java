package pfclab.storage;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import pfclab.scenario.Edit;
import pfclab.scenario.InvalidValueException;
import pfclab.scenario.Point;
import pfclab.scenario.Quantity;
import pfclab.scenario.Region;
import pfclab.scenario.Scenario;
import pfclab.scenario.Zone;
import pfclab.scenario.ZoneLife;
import pfclab.spectral.Grid;

/** A [[zone]]: heat, a wall or a substrate, with its track and its end. */
final class ZoneSection {
  static final Form<ZoneLife> FORM = Form.repeated("zone");

  private static final Key<Integer> ID = FORM.key("id", ValueType.ID, life -> life.zone().id());
  private static final Key<Double> AT = FORM.number(Quantity.AT, life -> life.zone().at());
  private static final Key<Double> UNTIL =
      FORM.key(
          "until",
          ValueType.TIME.orElse(Double.POSITIVE_INFINITY),
          ZoneLife::until,
          life -> Double.isFinite(life.until()));
  static final Key<Zone.Kind> KIND =
      FORM.key(
          "kind",
          ValueType.plain(ZoneSection::readKind, TomlLines::word).orElse(Zone.Kind.HEAT),
          life -> life.zone().kind());
  private static final RegionKeys REGION =
      new RegionKeys(
          FORM,
          life -> life.zone().region(),
          life -> life.track().isEmpty() || !life.zone().region().path().isEmpty());
  private static final Key<Double> STRENGTH =
      FORM.number(Quantity.STRENGTH, life -> life.zone().strength());
  private static final Key<Point> VELOCITY =
      FORM.key(
          "velocity",
          ValueType.POINT.orElse(Zone.AT_REST),
          life -> life.zone().velocity(),
          life -> life.zone().drifts());
  private static final Key<List<ZoneLife.Waypoint>> TRACK =
      FORM.key(
          "track",
          ValueType.of(ZoneSection::readWaypoint, ZoneSection::writeWaypoint)
              .inAList()
              .orElse(List.of()),
          ZoneLife::track,
          life -> !life.track().isEmpty());
  private static final Key<Double> ANGLE =
      FORM.number(Quantity.ANGLE, life -> life.zone().angle(), ZoneSection::hasALattice);
  private static final Key<Double> MISFIT =
      FORM.number(Quantity.MISFIT, life -> life.zone().misfit(), ZoneSection::hasALattice);

  private ZoneSection() {}

  /** Adds the zone's id to those that are taken. */
  static ZoneLife read(Values values, Set<Integer> ids) {
    Zone.Kind kind = values.get(KIND);
    List<ZoneLife.Waypoint> track = values.get(TRACK);
    if (!track.isEmpty() && !values.has(REGION.path)) {
      values.refuse(REGION.center, "cannot be given together with a track");
    }
    Region region = REGION.read(values);
    Zone zone =
        new Zone(
            values.find(ID).orElse(ids.size() + 1),
            values.has(AT) || track.isEmpty() ? values.get(AT) : track.get(0).time(),
            Edit.Origin.SCRIPT,
            kind,
            track.isEmpty() || region.center().equals(track.get(0).place())
                ? region
                : region.movedTo(track.get(0).place()),
            values.find(STRENGTH).orElse(kind.usualStrength()),
            values.get(VELOCITY),
            values.get(ANGLE),
            values.get(MISFIT));
    if (!ids.add(zone.id())) {
      throw new InvalidValueException(
          "zone.id", Integer.toString(zone.id()), "must differ from every other zone's id");
    }
    return new ZoneLife(zone, track, values.get(UNTIL));
  }

  private static boolean hasALattice(ZoneLife life) {
    Zone zone = life.zone();
    return zone.kind() == Zone.Kind.SUBSTRATE || zone.angle() != 0 || zone.misfit() != 0;
  }

  private static Zone.Kind readKind(Entry entry) {
    if (entry.is("cold")) {
      throw entry.invalid("is written as \"heat\" with a negative strength");
    }
    return entry.choice(Zone.Kind.values());
  }

  private static ZoneLife.Waypoint readWaypoint(Entry entry, Grid grid) {
    List<Double> numbers = entry.numbers();
    if (numbers.size() != 1 + grid.dimension()) {
      throw entry.invalid(
          "must be a time, and then a coordinate for each of the box's "
              + grid.dimension()
              + " axes");
    }
    return entry.locatingErrors(
        () ->
            new ZoneLife.Waypoint(
                Quantity.AT.check(numbers.get(0)),
                Point.of(axis -> axis < grid.dimension() ? numbers.get(axis + 1) : 0)));
  }

  private static String writeWaypoint(ZoneLife.Waypoint point, Scenario scenario) {
    return TomlLines.numbers(
        Stream.concat(
                Stream.of(point.time()), ValueType.coordinates(point.place(), scenario).stream())
            .toList());
  }
}
