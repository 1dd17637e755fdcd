package pfclab.render.field;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pfclab.analysis.Structure;
import pfclab.analysis.space.SpaceCrystal;
import pfclab.document.ColorRange;
import pfclab.document.ViewSettings;
import pfclab.render.StructureColors;
import pfclab.render.space.AtomScene;
import pfclab.scenario.Scenario;
import pfclab.spectral.Grid;

/**
 * Each atom in the colour of the lattice round it. It may hide the perfect crystal, and leave its
 * defects.
 */
final class SpheresByStructure extends SpheresLayer {
  private final boolean defectsAlone;

  SpheresByStructure(boolean defectsAlone) {
    this.defectsAlone = defectsAlone;
  }

  @Override
  AtomScene.Look lookOf(SpaceCrystal crystal, Grid grid, ViewSettings view) {
    return new AtomScene.Look(
        (atom, place) ->
            colorOf(atom, fit -> StructureColors.of(Structure.of(fit.lattice())).getRGB()),
        atom -> isShown(atom, crystal) ? 1 : AtomScene.eased(atom.fit().orElseThrow().doubt()));
  }

  private boolean isShown(SpaceCrystal.Atom atom, SpaceCrystal crystal) {
    return !defectsAlone || crystal.isADefect(atom);
  }

  @Override
  Set<LegendKey> keysFoundIn(SpaceCrystal crystal) {
    return crystal.atoms().stream()
        .filter(atom -> isShown(atom, crystal))
        .map(SpaceCrystal.Atom::lattice)
        .distinct()
        .map(lattice -> LegendKey.of(new Structure(lattice)))
        .collect(Collectors.toSet());
  }

  @Override
  public Legend legend(ViewSettings view, Grid grid, ColorRange.Fixed range) {
    return Legend.ofKeys(Structure.in(3).stream().map(LegendKey::of).toList(), view);
  }

  @Override
  public List<Integer> likelyInks(Scenario run, ViewSettings view) {
    Structure usual = defectsAlone ? Structure.OTHER : Structure.of(run.lattice());
    return Stream.concat(Structure.in(3).stream(), Stream.of(usual, usual, usual))
        .map(each -> StructureColors.of(each).getRGB())
        .toList();
  }

  @Override
  public boolean takesPalette() {
    return false;
  }
}
