package pfclab.render.slide;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pfclab.Fixtures;
import pfclab.analysis.Series;
import pfclab.document.ColorRange;
import pfclab.document.Document;
import pfclab.document.Layer;
import pfclab.document.PixelSize;
import pfclab.document.SlidePart;
import pfclab.render.Drawing;
import pfclab.render.field.SpaceTime;
import pfclab.spectral.Grid;

/** Layouts and contents for the tests of slides. */
final class Slides {
  private Slides() {}

  static Layout layout(String title, Set<SlidePart> labels) {
    return new Layout(new PixelSize(960, 540), true, title, labels, List.of());
  }

  /** Of any usual size and shape, with any labels and charts, and a title of up to 30 words. */
  static Layout randomLayout(Random random) {
    return new Layout(
        new PixelSize(random.nextInt(320, 4000), random.nextInt(240, 2400)),
        true,
        "Grain growth ".repeat(random.nextInt(3) * random.nextInt(8)),
        Stream.of(SlidePart.values())
            .filter(label -> random.nextBoolean())
            .collect(Collectors.toSet()),
        Series.USUAL.subList(0, random.nextInt(4)));
  }

  static Grid randomGrid(Random random) {
    return new Grid(List.of(random.nextDouble(20, 200), random.nextDouble(20, 200)), List.of(8, 8));
  }

  static Document liquid(Grid grid) {
    return Fixtures.untitled(Fixtures.liquid(grid, Map.of()));
  }

  static SlideContent content(Document document, double from, double to) {
    return new SlideContent(
        document,
        Map.of(Layer.DENSITY, new ColorRange.Fixed(0, 1)),
        new TimeSpan(from, to, false),
        Optional.empty(),
        SpaceTime.NONE);
  }

  /** The smallest rectangle that holds all that is painted on a clear picture of 960 by 540. */
  static Rectangle inked(Consumer<Graphics2D> painter) {
    BufferedImage image = new BufferedImage(960, 540, BufferedImage.TYPE_INT_ARGB);
    Graphics2D graphics = Drawing.on(image);
    painter.accept(graphics);
    graphics.dispose();
    return boundsOf(image, pixel -> pixel != 0);
  }

  static Rectangle boundsOf(BufferedImage image, IntPredicate wanted) {
    int width = image.getWidth();
    int[] pixels = image.getRGB(0, 0, width, image.getHeight(), null, 0, width);
    return IntStream.range(0, pixels.length)
        .filter(i -> wanted.test(pixels[i]))
        .mapToObj(i -> new Rectangle(i % width, i / width, 1, 1))
        .reduce(Rectangle::union)
        .orElse(new Rectangle());
  }
}
