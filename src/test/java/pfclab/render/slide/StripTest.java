package pfclab.render.slide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import pfclab.document.SlidePart;
import pfclab.document.ViewSettings;
import pfclab.render.Colormap;
import pfclab.render.field.Snapshots;
import pfclab.spectral.Grid;

class StripTest {
  @Property(tries = 12, seed = "11")
  void eachSnapshotGetsAnEqualPanelInReadingOrder(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 9) int count) {
    Grid grid = Slides.randomGrid(new Random(seed));
    Strip strip =
        new Strip(
            Slides.layout("A strip", Set.of(SlidePart.TIME)),
            Slides.content(Slides.liquid(grid), 0, count),
            IntStream.range(0, count).asDoubleStream().toArray());
    List<Integer> asked = new ArrayList<>();
    BufferedImage image =
        strip.render(
            index -> {
              asked.add(index);
              return Snapshots.of(grid, index, (x, y) -> 0.11 + 0.1 * index);
            });
    assertThat(asked).isEqualTo(IntStream.range(0, count).boxed().toList());

    Colormap viridis = new Colormap(ViewSettings.Palette.VIRIDIS, false);
    List<Rectangle> panels =
        asked.stream()
            .map(index -> viridis.argb(0.11f + 0.1f * index))
            .map(color -> Slides.boundsOf(image, pixel -> pixel == color))
            .toList();
    assertThat(panels)
        .isSortedAccordingTo(
            Comparator.comparingDouble(Rectangle::getY).thenComparingDouble(Rectangle::getX));
    assertThat(panels).map(Rectangle::getSize).containsOnly(panels.get(0).getSize());
    assertThat(panels.get(0).getHeight())
        .isCloseTo(
            panels.get(0).width * grid.length(1) / grid.length(0),
            within(1 + grid.length(1) / grid.length(0)));
    int ground = image.getRGB(0, 0);
    assertThat(strip.usedArea().contains(Slides.boundsOf(image, pixel -> pixel != ground)))
        .isTrue();
  }
}
