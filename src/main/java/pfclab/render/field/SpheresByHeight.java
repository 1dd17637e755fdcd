package pfclab.render.field;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import pfclab.analysis.space.SpaceCrystal;
import pfclab.document.ColorRange;
import pfclab.document.ViewSettings;
import pfclab.render.Colormap;
import pfclab.render.space.AtomScene;
import pfclab.scenario.Scenario;
import pfclab.spectral.Grid;

/** Each atom in the colour of its height. */
final class SpheresByHeight extends SpheresLayer {
  private static final int LEVELS = 40;

  @Override
  AtomScene.Look lookOf(SpaceCrystal crystal, Grid grid, ViewSettings view) {
    Colormap colors = colors(view);
    return new AtomScene.Look(
        (atom, place) -> colors.argb((float) (place.getZ() / grid.length(2))), atom -> 1);
  }

  @Override
  Set<LegendKey> keysFoundIn(SpaceCrystal crystal) {
    return Set.of();
  }

  @Override
  public Legend legend(ViewSettings view, Grid grid, ColorRange.Fixed range) {
    return Legend.of(
        new Legend.Bar("z", colors(view), new ColorRange.Fixed(0, grid.length(2)), ""),
        List.of(),
        view);
  }

  @Override
  public List<Integer> likelyInks(Scenario run, ViewSettings view) {
    return IntStream.rangeClosed(0, LEVELS)
        .mapToObj(level -> colors(view).argb(level / (float) LEVELS))
        .toList();
  }

  @Override
  public Colormap colors(ViewSettings view) {
    return new Colormap(view.palette(), false);
  }
}
