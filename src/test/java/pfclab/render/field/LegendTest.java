package pfclab.render.field;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import pfclab.Fixtures;
import pfclab.document.ColorRange;
import pfclab.document.Layer;
import pfclab.document.Overlay;
import pfclab.document.ViewSettings;
import pfclab.render.ChartStyle;
import pfclab.render.Colormap;
import pfclab.render.Drawing;

class LegendTest {
  private static final int WIDTH = (int) (20 * Legend.WIDTH_IN_EMS);

  /** With room to the right and below, which should stay empty. */
  private static BufferedImage paint(ViewSettings view, double low, double high) {
    BufferedImage image = new BufferedImage(2 * WIDTH, 700, BufferedImage.TYPE_INT_ARGB);
    Graphics2D graphics = Drawing.on(image);
    Legend.paint(
        graphics,
        600,
        view,
        Fixtures.square(8),
        new ColorRange.Fixed(low, high),
        new ChartStyle(true, 20),
        Marks.LIQUID);
    graphics.dispose();
    return image;
  }

  private static int[] column(BufferedImage image, int x) {
    return image.getRGB(x, 0, 1, image.getHeight(), null, 0, 1);
  }

  @Test
  void theBarRisesFromTheLowColourAndItsTicksStandAtTheirValues() {
    BufferedImage image = paint(ViewSettings.DEFAULT, -0.25, 0.75);
    // The bar fills rows 34 to 589.
    assertThat(List.of(image.getRGB(5, 34), image.getRGB(5, 589), image.getRGB(5, 590)))
        .containsExactly(0xFFFDE725, 0xFF440154, 0);
    assertThat(image.getRGB(20, 34 + 556 * 3 / 4)).as("the tick at 0").isNotZero();
    assertThat(image.getRGB(20, 34 + 556 * 65 / 100)).as("no tick at 0.1").isZero();
  }

  @Test
  void defectsHaveKeysAndDifferencesHaveASecondBar() {
    assertThat(column(paint(ViewSettings.DEFAULT.withLayer(Layer.DEFECTS), -30, 30), 9))
        .containsSubsequence(
            Marks.LIQUID.getRGB(), Marks.PLAIN.getRGB(), Marks.FIVE.getRGB(), Marks.SEVEN.getRGB());
    Colormap diverging = new Colormap(ViewSettings.Palette.COOLWARM, false);
    assertThat(column(paint(ViewSettings.DEFAULT.withDifference(true), 0, 1), 9))
        .containsSubsequence(0xFFFDE725, 0xFF440154, diverging.argb(1), diverging.argb(0));
  }

  @Property(tries = 80, seed = "8")
  void itStaysInItsRoom(
      @ForAll Layer layer,
      @ForAll Overlay overlay,
      @ForAll boolean difference,
      @ForAll @IntRange(min = -6, max = 8) int power,
      @ForAll @IntRange(min = -3, max = 3) int offset) {
    double size = Math.pow(10, power);
    ViewSettings view =
        ViewSettings.DEFAULT.withLayer(layer).withOverlay(overlay).withDifference(difference);
    BufferedImage image =
        layer.isScalar() ? paint(view, offset * size, (offset + 1) * size) : paint(view, -30, 30);
    assertThat(IntStream.of(column(image, WIDTH)).allMatch(pixel -> pixel == 0))
        .as("to the right")
        .isTrue();
    assertThat(IntStream.range(0, WIDTH).allMatch(x -> image.getRGB(x, 601) == 0))
        .as("below")
        .isTrue();
  }
}
