package pfclab.render.field;

import java.awt.Color;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pfclab.analysis.Structure;
import pfclab.analysis.space.SpaceCrystal;
import pfclab.document.ColorRange;
import pfclab.document.ViewSettings;
import pfclab.render.space.AtomScene;
import pfclab.render.space.DirectionColors;
import pfclab.render.space.MainDirection;
import pfclab.spectral.Grid;

/** Each atom in the colour of its lattice's orientation. */
final class SpheresByOrientation extends SpheresLayer {
  private static final List<LegendKey> OF_A_CUBE = keysOf(MainDirection.OF_A_CUBE);
  private static final List<LegendKey> OF_A_PRISM = keysOf(MainDirection.OF_A_PRISM);
  private static final LegendKey OTHER = LegendKey.of(Structure.OTHER);

  private static List<LegendKey> keysOf(List<MainDirection> directions) {
    return IntStream.range(0, directions.size())
        .mapToObj(
            i ->
                new LegendKey(
                    directions.get(i).name(),
                    LegendKey.Swatch.DISK,
                    new Color(DirectionColors.CORNERS.get(i)),
                    false))
        .toList();
  }

  @Override
  AtomScene.Look lookOf(SpaceCrystal crystal, Grid grid, ViewSettings view) {
    return new AtomScene.Look((atom, place) -> colorOf(atom, DirectionColors::of), atom -> 1);
  }

  /** The stray atoms of another lattice along a boundary get no keys of their own. */
  @Override
  Set<LegendKey> keysFoundIn(SpaceCrystal crystal) {
    Set<LegendKey> found =
        new HashSet<>(crystal.count(Optional.empty()) > 0 ? Set.of(OTHER) : Set.of());
    crystal
        .grains()
        .forEach(
            grain -> found.addAll(grain.lattice().symmetry().isCubic() ? OF_A_CUBE : OF_A_PRISM));
    return found;
  }

  @Override
  public Legend legend(ViewSettings view, Grid grid, ColorRange.Fixed range) {
    return Legend.ofKeys(
        Stream.of(OF_A_CUBE, OF_A_PRISM, List.of(OTHER)).flatMap(List::stream).toList(), view);
  }

  @Override
  public boolean takesPalette() {
    return false;
  }
}
