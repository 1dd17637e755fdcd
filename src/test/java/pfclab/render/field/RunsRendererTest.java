package pfclab.render.field;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import pfclab.Fixtures;
import pfclab.document.ColorRange;
import pfclab.document.ViewSettings;
import pfclab.render.Colormap;
import pfclab.render.Viewport;
import pfclab.scenario.Parameter;
import pfclab.simulation.Simulation;
import pfclab.simulation.Snapshot;
import pfclab.spectral.Grid;

class RunsRendererTest {
  private static final Grid GRID = Fixtures.square(8);
  private static final ViewSettings DIFFERENCE = ViewSettings.DEFAULT.withDifference(true);

  /** Two flat fields, of which the second is higher by this much. */
  private static Snapshot pair(double difference) {
    Snapshot first = new Snapshot(GRID);
    first.capture(
        new Simulation(Fixtures.liquid(GRID, Map.of(Parameter.MEAN, 0.25)), row -> {}), 0);
    first
        .compared(1)
        .get(0)
        .capture(
            new Simulation(
                Fixtures.liquid(GRID, Map.of(Parameter.MEAN, 0.25 + difference)), row -> {}),
            0);
    return first;
  }

  private static int[] pixels(Snapshot first, int run, ViewSettings view) {
    int[] pixels = new int[16 * 16];
    new RunsRenderer(false)
        .render(first, run, view, SpaceTime.NONE, Viewport.whole(GRID, 16, 16), pixels);
    return pixels;
  }

  @Test
  void differencesLieOnASignedScaleOfSixDecades() {
    Colormap diverging = new Colormap(ViewSettings.Palette.COOLWARM, false);
    assertThat(pixels(pair(0), 1, DIFFERENCE)).containsOnly(diverging.argb(0.5f));
    assertThat(pixels(pair(1e-2), 1, DIFFERENCE)).containsOnly(diverging.argb(10 / 12f));
    assertThat(pixels(pair(-1e-2), 1, DIFFERENCE)).containsOnly(diverging.argb(2 / 12f));
  }

  @Test
  void theFirstRunAndRunsWithNoDifferenceShownAreDrawnAsThemselves() {
    Colormap viridis = new Colormap(ViewSettings.Palette.VIRIDIS, false);
    ViewSettings view = DIFFERENCE.withRange(new ColorRange.Fixed(0, 0.7));
    assertThat(pixels(pair(0.2), 0, view)).containsOnly(viridis.argb(0.25f / 0.7f));
    assertThat(pixels(pair(0.2), 1, view.withDifference(false)))
        .containsOnly(viridis.argb(0.45f / 0.7f));
  }

  @Test
  void theCaptionGivesTheGreatestDifferenceOrTheCost() {
    assertThat(RunsRenderer.detailOf(pair(-0.025), 1, DIFFERENCE, Fixtures.preset("three-grains")))
        .isEqualTo("differs by up to 0.025");
    assertThat(RunsRenderer.detailOf(pair(0.1), 0, DIFFERENCE, Fixtures.preset("three-schemes")))
        .startsWith("0 steps");
    assertThat(
            RunsRenderer.detailOf(
                pair(0.1), 0, DIFFERENCE, Fixtures.preset("three-grains", "variant.1.epsilon=0.3")))
        .isEmpty();
  }
}
