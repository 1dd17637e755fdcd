package pfclab.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import pfclab.spectral.Grid;

class ViewportTest {
  private static final Grid WIDE = new Grid(List.of(40.0, 20.0), List.of(8, 8));

  @Test
  void theWholeBoxKeepsItsShapeAndHasItsOriginAtTheBottomLeft() {
    Viewport viewport = Viewport.whole(WIDE, 200, 200);
    assertThat(viewport).isEqualTo(new Viewport(200, 100, 20, 10, 5));
    assertThat(List.of(viewport.columnOf(0), viewport.rowOf(0))).containsExactly(0.0, 100.0);
    assertThat(List.of(viewport.xAt(200), viewport.yAt(0))).containsExactly(40.0, 20.0);
  }

  @Test
  void aLineIsDrawnInABandOfThreeByTwo() {
    assertThat(Viewport.whole(new Grid(List.of(60.0), List.of(8)), 300, 300).height())
        .isEqualTo(200);
  }

  @Property(tries = 100, seed = "2")
  void aPictureFitsItsRoomAndShowsNoPlaceTwice(
      @ForAll @IntRange(min = 1, max = 3000) int width,
      @ForAll @IntRange(min = 1, max = 3000) int height,
      @ForAll @DoubleRange(min = 1, max = 50) double zoom) {
    Viewport viewport = Viewport.fitted(WIDE, width, height, zoom, 3, 17);
    assertThat(viewport.width()).isBetween(1, width);
    assertThat(viewport.height()).isBetween(1, height);
    assertThat(viewport.width() == width || viewport.height() == height).isTrue();
    assertThat(viewport.xAt(viewport.width() - 0.5) - viewport.xAt(0.5)).isLessThan(40);
    assertThat(viewport.yAt(0.5) - viewport.yAt(viewport.height() - 0.5)).isLessThan(20);
    assertThat(viewport.columnOf(viewport.xAt(7))).isCloseTo(7, within(1e-6));
    assertThat(viewport.rowOf(viewport.yAt(7))).isCloseTo(7, within(1e-6));
  }
}
