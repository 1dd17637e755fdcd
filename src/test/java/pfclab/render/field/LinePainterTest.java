package pfclab.render.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import pfclab.document.ColorRange;
import pfclab.document.ViewSettings;
import pfclab.render.Colormap;
import pfclab.render.Viewport;
import pfclab.simulation.Snapshot;
import pfclab.spectral.Grid;

class LinePainterTest {
  private static final Grid LINE = new Grid(List.of(20 * Math.PI), List.of(128));
  private static final Colormap GREY = new Colormap(ViewSettings.Palette.GREY, false);

  private static int[] paint(Snapshot now, SpaceTime past) {
    int[] pixels = new int[600 * 400];
    new LinePainter(now, Viewport.whole(now.grid(), 600, 400), new ColorRange.Fixed(-1, 1), GREY)
        .paint(past, pixels);
    return pixels;
  }

  /** The row in which a column is bluest, where the curve crosses it. */
  private static int curveRow(int[] pixels, int column) {
    return IntStream.range(0, 400)
        .boxed()
        .max(
            Comparator.comparingInt(
                row ->
                    (pixels[row * 600 + column] & 255) - (pixels[row * 600 + column] >> 16 & 255)))
        .orElseThrow();
  }

  /** The pixel for a time in a past that runs from 0 to 100, and fills the rows from 168 down. */
  private static int pastAt(int[] pixels, double time, int column) {
    int row = (int) (400 - 2.32 * time);
    return pixels[row * 600 + column];
  }

  private static SpaceTime past(DoubleFunction<Snapshot> at, IntStream times) {
    return new SpaceTime(times.mapToObj(time -> new LineSample(at.apply(time))).toList(), 0, 100);
  }

  @Test
  void theCurveFollowsTheField() {
    int[] pixels = paint(Snapshots.of(LINE, 0, (x, y) -> 0.8 * Math.sin(x / 10)), SpaceTime.NONE);
    // The text is 15 pixels high, which puts φ = 1 in row 9 and φ = −1 in row 376.
    for (int column = 100; column < 600; column += 50) {
      double density = 0.8 * Math.sin(2 * Math.PI * (column + 0.5) / 600);
      assertThat(curveRow(pixels, column) + 0.5)
          .isCloseTo(9 + 367 * (1 - density) / 2, within(1.5));
    }
  }

  @Test
  void thePastRunsUpwardsAndLeavesGapsAndTheFutureBlank() {
    DoubleFunction<Snapshot> rising = time -> Snapshots.of(LINE, time, (x, y) -> time / 50 - 1);
    int[] pixels =
        paint(
            rising.apply(80),
            past(rising, IntStream.rangeClosed(0, 100).filter(time -> time < 40 || time > 50)));
    for (int time : new int[] {10, 30, 70}) {
      assertThat(pastAt(pixels, time, 300) & 255)
          .isCloseTo(GREY.argb(time / 100f) & 255, within(2));
    }
    assertThat(List.of(pastAt(pixels, 45, 300), pastAt(pixels, 90, 300)))
        .containsOnly(Marks.LIQUID.getRGB());
  }

  @Test
  void aPatternTooFineForThePixelsShowsItsTroughs() {
    Grid fine = new Grid(List.of(1024 * Math.PI), List.of(4096));
    DoubleFunction<Snapshot> stripes =
        time -> Snapshots.of(fine, time, (x, y) -> 0.1 + 0.5 * Math.cos(x));
    int[] pixels = paint(stripes.apply(20), past(stripes, IntStream.range(0, 20)));
    assertThat(IntStream.range(100, 600).map(column -> pastAt(pixels, 10, column)))
        .containsOnly(GREY.argb(0.3f));
  }
}
