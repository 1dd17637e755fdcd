package pfclab.storage;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import pfclab.model.Material;
import pfclab.scenario.Change;
import pfclab.scenario.Edit;
import pfclab.scenario.Patch;
import pfclab.scenario.Scenario;
import pfclab.scenario.SchemeChange;
import pfclab.scenario.Timeline;
import pfclab.scenario.Zone;
import pfclab.scenario.ZoneEvent;
import pfclab.spectral.Grid;

/** A scenario's timeline as its [[patch]], [[zone]] and [[change]] sections. */
record EditSections(Scenario scenario) implements Edit.Visitor<String> {
  static Timeline read(List<Section> sections, Grid grid, Material material) {
    Set<Integer> patchIds = new HashSet<>();
    Set<Integer> zoneIds = new HashSet<>();
    List<Edit> edits = new ArrayList<>();
    for (Section section : sections) {
      Values values = new Values(section, grid);
      edits.addAll(
          section.locatingErrors(
              () -> {
                List<Edit> own =
                    section.isOf(PatchSection.FORM)
                        ? List.of(PatchSection.read(values, material, patchIds))
                        : section.isOf(ZoneSection.FORM)
                            ? ZoneSection.read(values, zoneIds).toEdits()
                            : ChangeSection.read(values);
                own.forEach(edit -> edit.checkFits(grid));
                own.forEach(edit -> edit.checkSuits(material));
                return own;
              }));
    }
    return new Timeline(edits);
  }

  String write() {
    return scenario.timeline().edits().stream()
        .map(edit -> edit.accept(this))
        .collect(Collectors.joining());
  }

  @Override
  public String patch(Patch patch) {
    return PatchSection.FORM.write(patch, scenario);
  }

  @Override
  public String zone(Zone zone) {
    return ZoneSection.FORM.write(scenario.timeline().lifeOf(zone), scenario);
  }

  /** A zone's section holds its moves. */
  @Override
  public String move(ZoneEvent.Move move) {
    return "";
  }

  /** A zone's section holds its end. */
  @Override
  public String end(ZoneEvent.End end) {
    return "";
  }

  @Override
  public String change(Change change) {
    return ChangeSection.FORM.write(ChangeSection.of(change), scenario);
  }

  @Override
  public String scheme(SchemeChange change) {
    return ChangeSection.FORM.write(ChangeSection.of(change), scenario);
  }
}
