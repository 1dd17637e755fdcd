package pfclab.storage;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import pfclab.scenario.Change;
import pfclab.scenario.Edit;
import pfclab.scenario.InvalidValueException;
import pfclab.scenario.Parameter;
import pfclab.scenario.Patch;
import pfclab.scenario.Point;
import pfclab.scenario.Quantity;
import pfclab.scenario.Region;
import pfclab.scenario.SchemeChange;
import pfclab.scenario.SchemeName;
import pfclab.scenario.Timeline;
import pfclab.spectral.Grid;

/** Reads a scenario's [[patch]] and [[change]] sections. */
final class EditReader {
  private final Grid grid;
  private final Set<Integer> ids = new HashSet<>();

  EditReader(Grid grid) {
    this.grid = grid;
  }

  Timeline read(List<Section> sections) {
    List<Edit> edits = new ArrayList<>();
    for (Section section : sections) {
      if (section.kind().equals(ScenarioKeys.PATCH)) {
        edits.add(section.locatingErrors(() -> readPatch(section)));
      } else {
        edits.addAll(readChanges(section));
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
    return new Patch(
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
        section.flag("keep_mass", true));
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

  private static List<Edit> readChanges(Section section) {
    double at = section.number(Quantity.AT);
    double over = section.number(Quantity.OVER);
    List<Edit> changes = new ArrayList<>();
    section
        .find("scheme")
        .map(entry -> entry.choice(SchemeName.values()))
        .ifPresent(scheme -> changes.add(new SchemeChange(at, Edit.Origin.SCRIPT, scheme)));
    for (Parameter parameter : Parameter.steerable()) {
      section
          .find(parameter.key())
          .map(entry -> entry.number(parameter))
          .ifPresent(
              value ->
                  changes.add(
                      new Change(
                          at,
                          Edit.Origin.SCRIPT,
                          parameter,
                          value,
                          over,
                          section.flag("continues", false))));
    }
    if (changes.isEmpty()) {
      List<String> keys = Parameter.steerable().stream().map(Parameter::key).toList();
      throw section.invalid("a change must set one of: " + String.join(", ", keys) + ", scheme");
    }
    return changes;
  }
}
