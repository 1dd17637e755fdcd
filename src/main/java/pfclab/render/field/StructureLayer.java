package pfclab.render.field;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pfclab.analysis.Crystal;
import pfclab.analysis.FieldSample;
import pfclab.analysis.Structure;
import pfclab.document.ColorRange;
import pfclab.document.ViewSettings;
import pfclab.render.StructureColors;
import pfclab.spectral.Grid;

/** A disk for each atom of a plane, in the colour of the lattice round it. */
final class StructureLayer extends AtomsLayer {
  @Override
  Marks.Disks disks(ViewSettings view) {
    return new Marks.Disks(0.4, atom -> StructureColors.of(atom.structure()), false);
  }

  @Override
  Set<LegendKey> keysFoundIn(Crystal crystal) {
    return crystal.atoms().stream()
        .map(Crystal.Atom::structure)
        .distinct()
        .map(LegendKey::of)
        .collect(Collectors.toSet());
  }

  @Override
  String reading(Crystal.Atom atom) {
    return atom.structure().label() + ", " + atom.bonds().size() + " neighbours";
  }

  @Override
  public double[] numbers(FieldSample field) {
    return field.analysis().ofAtoms(atom -> atom.structure().number());
  }

  @Override
  public Legend legend(ViewSettings view, Grid grid, ColorRange.Fixed range) {
    Stream<LegendKey> structures = Structure.in(grid.dimension()).stream().map(LegendKey::of);
    return Legend.ofKeys(groundAnd(Stream.concat(structures, marksOverDisks(view))), view);
  }

  @Override
  public boolean takesPalette() {
    return false;
  }
}
