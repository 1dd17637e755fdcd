package pfclab.storage;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import pfclab.scenario.Change;
import pfclab.scenario.Edit;
import pfclab.scenario.InvalidValueException;
import pfclab.scenario.Load;
import pfclab.scenario.Parameter;
import pfclab.scenario.Patch;
import pfclab.scenario.Point;
import pfclab.scenario.Quantity;
import pfclab.scenario.Region;
import pfclab.scenario.SchemeChange;
import pfclab.scenario.SchemeName;
import pfclab.scenario.Timeline;
import pfclab.scenario.Zone;
import pfclab.scenario.ZoneLife;
import pfclab.spectral.Grid;

/** Reads a scenario's [[patch]], [[zone]] and [[change]] sections. */
final class EditReader {
  private final Grid grid;
  private final Set<Integer> ids = new HashSet<>();
  private final Set<Integer> zoneIds = new HashSet<>();

  EditReader(Grid grid) {
    this.grid = grid;
  }

  Timeline read(List<Section> sections) {
    List<Edit> edits = new ArrayList<>();
    for (Section section : sections) {
      if (section.kind().equals(ScenarioKeys.PATCH)) {
        edits.add(section.locatingErrors(() -> readPatch(section)));
      } else if (section.kind().equals(ScenarioKeys.ZONE)) {
        edits.addAll(section.locatingErrors(() -> readZone(section).toEdits()));
      } else {
        edits.addAll(section.locatingErrors(() -> readChanges(section)));
      }
    }
    return new Timeline(edits);
  }

  private Patch readPatch(Section section) {
    int id =
        section
            .find("id")
            .map(entry -> (int) entry.integer(1, Patch.MAX_ID))
            .orElse(ids.size() + 1);
    if (!ids.add(id)) {
      throw new InvalidValueException(
          "patch.id", Integer.toString(id), "must differ from every other patch's id");
    }
    Patch patch =
        new Patch(
            id,
            section.number(Quantity.AT),
            Edit.Origin.SCRIPT,
            section.choice("kind", Patch.Kind.values(), Patch.Kind.CRYSTAL),
            readRegion(section),
            section.number(Quantity.ANGLE),
            section.number(Quantity.TILT),
            section.find("amplitude").stream()
                .mapToDouble(entry -> entry.number(Quantity.AMPLITUDE))
                .findAny(),
            section.optionalNumber(Quantity.DENSITY).stream().mapToDouble(value -> value).findAny(),
            section.flag("keep_mass", section.find("density").isEmpty()));
    patch.checkFits(grid);
    return patch;
  }

  private ZoneLife readZone(Section section) {
    section
        .find("kind")
        .filter(entry -> entry.is("cold"))
        .ifPresent(
            entry -> {
              throw entry.invalid("is written as \"heat\" with a negative strength");
            });
    Zone.Kind kind = section.choice("kind", Zone.Kind.values(), Zone.Kind.HEAT);
    List<ZoneLife.Waypoint> track =
        section.find("track").stream()
            .flatMap(entry -> entry.elements().stream())
            .map(this::readWaypoint)
            .toList();
    if (!track.isEmpty() && section.find("center").isPresent() && section.find("path").isEmpty()) {
      throw section.find("center").get().invalid("cannot be given together with a track");
    }
    Region region = readRegion(section);
    Zone zone =
        new Zone(
            section
                .find("id")
                .map(entry -> (int) entry.integer(1, Patch.MAX_ID))
                .orElse(zoneIds.size() + 1),
            section.find("at").isPresent() || track.isEmpty()
                ? section.number(Quantity.AT)
                : track.get(0).time(),
            Edit.Origin.SCRIPT,
            kind,
            track.isEmpty() || region.center().equals(track.get(0).place())
                ? region
                : region.movedTo(track.get(0).place()),
            section.optionalNumber(Quantity.STRENGTH).orElse(kind.usualStrength()),
            section.find("velocity").map(entry -> entry.point(grid)).orElse(Zone.AT_REST),
            section.number(Quantity.ANGLE),
            section.number(Quantity.MISFIT));
    if (!zoneIds.add(zone.id())) {
      throw new InvalidValueException(
          "zone.id", Integer.toString(zone.id()), "must differ from every other zone's id");
    }
    return new ZoneLife(
        zone,
        track,
        section
            .find("until")
            .map(entry -> entry.number(Quantity.AT))
            .orElse(Double.POSITIVE_INFINITY));
  }

  private ZoneLife.Waypoint readWaypoint(Entry entry) {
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

  private Region readRegion(Section section) {
    List<Double> size =
        section
            .find("size")
            .map(entry -> entry.numbers(Quantity.PATCH_SIZE))
            .orElseGet(() -> List.of(section.number(Quantity.PATCH_SIZE)));
    Region.Shape implied =
        section.find("path").isPresent()
            ? Region.Shape.STROKE
            : size.size() > 1 ? Region.Shape.RECTANGLE : Region.Shape.DISK;
    Region.Shape shape = section.choice("shape", Region.Shape.values(), implied);
    if (shape == Region.Shape.STROKE) {
      section.require("path", "a list of points, such as [[10, 20], [40, 25]]");
    }
    List<Point> path =
        section.find("path").stream()
            .flatMap(entry -> entry.elements().stream())
            .map(entry -> entry.point(grid))
            .toList();
    Point center =
        section
            .find("center")
            .map(entry -> entry.point(grid))
            .orElse(path.isEmpty() ? Point.middleOf(grid) : path.get(0));
    Region region = new Region(shape, center, size, path);
    region.checkFits(grid);
    return region;
  }

  private List<Edit> readChanges(Section section) {
    double at = section.number(Quantity.AT);
    double over = section.number(Quantity.OVER);
    List<Edit> changes = new ArrayList<>();
    section
        .find("scheme")
        .map(entry -> entry.choice(SchemeName.values()))
        .ifPresent(scheme -> changes.add(new SchemeChange(at, Edit.Origin.SCRIPT, scheme)));
    Optional<Entry> boxMean = section.find(Change.BOX_MEAN);
    if (boxMean.isPresent() && section.find(Parameter.MEAN.key()).isPresent()) {
      throw boxMean.get().invalid("cannot be given together with mean");
    }
    for (Parameter parameter : Parameter.steerable()) {
      boolean ofTheBox = parameter == Parameter.MEAN && boxMean.isPresent();
      Optional<Entry> entry = ofTheBox ? boxMean : section.find(parameter.key());
      if (entry.isPresent()) {
        double value = entry.get().number(parameter);
        Load.checkPlane(grid, parameter, value);
        boolean continues = section.flag("continues", false);
        changes.add(
            new Change(at, Edit.Origin.SCRIPT, parameter, value, over, continues, ofTheBox));
      }
    }
    if (changes.isEmpty()) {
      List<String> keys = Parameter.steerable().stream().map(Parameter::key).toList();
      throw section.invalid("a change must set one of: " + String.join(", ", keys) + ", scheme");
    }
    return changes;
  }
}
