package pfclab.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import pfclab.render.Viewport;
import pfclab.spectral.Grid;

class CameraTest {
  @Property(tries = 100, seed = "9")
  void zoomingKeepsThePlaceUnderThePointer(@ForAll long seed) {
    Random random = new Random(seed);
    Grid grid =
        new Grid(List.of(random.nextDouble(50, 500), random.nextDouble(50, 500)), List.of(64, 32));
    Camera before = Camera.WHOLE.moved(grid, random.nextInt(2000), random.nextInt(2000));
    double right = random.nextDouble(-50, 50);
    double down = random.nextDouble(-50, 50);
    Viewport a = Viewport.of(before, grid, 900, 600);
    Viewport b =
        Viewport.of(
            before.zoomed(grid, random.nextDouble(0.5, 20), right / a.scale(), -down / a.scale()),
            grid,
            900,
            600);
    assertThat(
            grid.nearestImage(0, a.xAt(a.width() / 2.0 + right) - b.xAt(b.width() / 2.0 + right)))
        .isCloseTo(0, within(1e-9));
    assertThat(
            grid.nearestImage(1, a.yAt(a.height() / 2.0 + down) - b.yAt(b.height() / 2.0 + down)))
        .isCloseTo(0, within(1e-9));
  }
}
