package pfclab.render.field;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import pfclab.analysis.Structure;
import pfclab.analysis.space.SpaceCrystal;
import pfclab.document.ColorRange;
import pfclab.document.ViewSettings;
import pfclab.render.space.AtomScene;
import pfclab.render.space.DirectionColors;
import pfclab.render.space.MainDirection;
import pfclab.scenario.Patch;
import pfclab.scenario.Scenario;
import pfclab.spectral.Grid;

/** Each atom in the colour of its lattice's orientation. */
final class SpheresByOrientation extends SpheresLayer {
  private static final List<LegendKey> OF_A_CUBE = keysOf(MainDirection.OF_A_CUBE);
  private static final List<LegendKey> OF_A_PRISM = keysOf(MainDirection.OF_A_PRISM);
  private static final LegendKey OTHER = LegendKey.of(Structure.OTHER);

  private static final int ANY_TURNS = 40;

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

  /**
   * The same three colours stand for a cube's directions and a prism's, so only those in use are
   * named.
   */
  @Override
  Legend legendOf(SpaceCrystal crystal, ViewSettings view, Grid grid) {
    Set<LegendKey> found = keysFoundIn(crystal);
    boolean prisms = found.containsAll(OF_A_PRISM);
    return Legend.ofKeys(
        legend(view, grid, ANGLES).keys().stream()
            .filter(
                key ->
                    found.contains(key)
                        || key.equals(OTHER)
                        || (!prisms && OF_A_CUBE.contains(key)))
            .toList(),
        view);
  }

  /** Most grains keep the turn of a seed, but noise may give any. */
  @Override
  public List<Integer> likelyInks(Scenario run, ViewSettings view) {
    List<Integer> inks = new ArrayList<>(Collections.nCopies(ANY_TURNS / 8, OTHER.ink().getRGB()));
    Random random = new Random(1);
    for (int i = 0; i < ANY_TURNS; i++) {
      inks.add(
          DirectionColors.of(
              run.lattice(),
              new Rotation(
                  random.nextGaussian(),
                  random.nextGaussian(),
                  random.nextGaussian(),
                  random.nextGaussian(),
                  true)));
    }
    List<Patch> seeds =
        run.timeline().patches().stream()
            .filter(seed -> seed.kind() == Patch.Kind.CRYSTAL)
            .toList();
    for (int i = 0; !seeds.isEmpty() && i < 2 * ANY_TURNS; i++) {
      Patch seed = seeds.get(i % seeds.size());
      inks.add(DirectionColors.of(seed.lattice().orElse(run.lattice()), seed.turn().rotationIn(3)));
    }
    return inks;
  }

  @Override
  public boolean takesPalette() {
    return false;
  }
}
