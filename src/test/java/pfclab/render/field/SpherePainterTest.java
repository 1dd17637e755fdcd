package pfclab.render.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import pfclab.document.View3d;
import pfclab.document.ViewSettings;
import pfclab.render.Colormap;
import pfclab.render.Viewport;
import pfclab.scenario.Point;
import pfclab.spectral.Grid;

class SpherePainterTest {
  private static final Grid BOX = new Grid(List.of(20.0, 20.0, 20.0), List.of(4, 4, 4));

  /** The picture holds the box's diagonal and one radius. */
  private static final double SCALE = 200 / (20 * Math.sqrt(3) + 2.7);

  private static int[] paint(double azimuth, double elevation, Point... atoms) {
    int[] pixels = new int[200 * 200];
    new SpherePainter(BOX, Viewport.whole(BOX, 200, 200), new View3d(0.5, azimuth, elevation))
        .paint(List.of(atoms), new Colormap(ViewSettings.Palette.VIRIDIS, false), pixels);
    return pixels;
  }

  private static void assertSeenAt(double azimuth, double elevation, double right, double up) {
    int[] empty = paint(azimuth, elevation);
    int[] pixels = paint(azimuth, elevation, new Point(15, 13, 6));
    int[] covered = IntStream.range(0, pixels.length).filter(i -> pixels[i] != empty[i]).toArray();
    assertThat(IntStream.of(covered).map(i -> i % 200).average().orElseThrow())
        .isCloseTo(99.5 + SCALE * right, within(0.5));
    assertThat(IntStream.of(covered).map(i -> i / 200).average().orElseThrow())
        .isCloseTo(99.5 - SCALE * up, within(0.5));
    assertThat(Math.sqrt(covered.length / Math.PI)).isCloseTo(2.7 * SCALE, within(1.0));
  }

  @Test
  void anAtomIsSeenWhereItProjectsFromTheFrontTheTopAndTheSide() {
    assertSeenAt(0, 0, 5, -4);
    assertSeenAt(0, 90, 5, 3);
    assertSeenAt(90, 0, -3, -4);
  }

  @Test
  void theNearerAtomHidesTheFurtherInEitherOrder() {
    Point top = new Point(10, 10, 18);
    Point bottom = new Point(10, 10, 2);
    int middle = 100 * 200 + 100;
    assertThat(List.of(paint(0, 90, top, bottom)[middle], paint(0, 90, bottom, top)[middle]))
        .containsOnly(paint(0, 90, top)[middle])
        .doesNotContain(paint(0, 90, bottom)[middle]);
  }

  @Property(tries = 20, seed = "7")
  void theBoxStaysInsideThePictureHoweverItIsTurned(
      @ForAll @IntRange(min = -180, max = 180) int azimuth,
      @ForAll @IntRange(min = -90, max = 90) int elevation) {
    int[] pixels = paint(azimuth, elevation);
    assertThat(
            IntStream.range(0, 200)
                .flatMap(
                    i ->
                        IntStream.of(
                            pixels[i],
                            pixels[199 * 200 + i],
                            pixels[200 * i],
                            pixels[200 * i + 199])))
        .containsOnly(Marks.RIM.getRGB());
  }
}
