package pfclab.render.field;

import java.util.Arrays;
import java.util.stream.IntStream;
import pfclab.analysis.Orientation;
import pfclab.document.ColorRange;
import pfclab.model.Lattice;
import pfclab.render.Colormap;
import pfclab.render.Viewport;
import pfclab.spectral.Grid;

/** Colours each grain by its angle. Its atoms show, or the smooth map would look out of focus. */
record OrientationPainter(Grid grid, Viewport viewport, Resampler resampler, int liquid) {
  private static final ColorRange.Fixed AS_THEY_ARE = new ColorRange.Fixed(0, 1);

  /** How much of a grain's colour is taken away between its atoms. */
  private static final double SHADE = 0.55;

  /** An atom's edge lies between these two heights of the relief. */
  private static final double FOOT = 0.3;

  private static final double SHOULDER = 0.6;

  /**
   * Atoms fade in between this many pixels apart and twice as many. Any closer, they would alias.
   */
  private static final double FEWEST_PIXELS = 3;

  /** Darkens what {@link #paintHues} has drawn, between the atoms. */
  void shade(Orientation orientation, int[] pixels) {
    double shade = SHADE * clamped(Lattice.SPACING * viewport.scale() / FEWEST_PIXELS - 1);
    if (shade == 0) {
      return;
    }

    resampler.resample(
        grid,
        IntStream.range(0, grid.cells()).mapToDouble(orientation::reliefAt).toArray(),
        AS_THEY_ARE,
        viewport,
        (row, line) -> {
          for (int column = 0, pixel = row * line.length; column < line.length; column++, pixel++) {
            double between = clamped((SHOULDER - line[column]) / (SHOULDER - FOOT));
            pixels[pixel] = Colormap.mix(pixels[pixel], liquid, shade * between);
          }
        });
  }

  /** The liquid and the stripes, for a layer whose atoms are marks. */
  void paintBackground(double[] stripes, int[] pixels) {
    resampler.resample(
        grid,
        stripes,
        AS_THEY_ARE,
        viewport,
        (row, line) -> {
          for (int column = 0; column < line.length; column++) {
            pixels[row * line.length + column] =
                Colormap.mix(liquid, Marks.STRIPES.getRGB(), clamped(line[column]));
          }
        });
  }

  /** Colours are resampled, not angles: the mean of −30° and 30° is not 0°. */
  void paintHues(Orientation orientation, Colormap angles, int[] pixels) {
    int[] colors =
        IntStream.range(0, grid.cells()).map(cell -> colorAt(cell, orientation, angles)).toArray();
    Arrays.fill(pixels, 0, viewport.width() * viewport.height(), 0xFF000000);
    double[] channel = new double[grid.cells()];
    for (int shift : new int[] {0, 8, 16}) {
      Arrays.setAll(channel, cell -> (colors[cell] >> shift) & 0xFF);
      resampler.resample(
          grid,
          channel,
          AS_THEY_ARE,
          viewport,
          (row, line) -> {
            for (int column = 0; column < line.length; column++) {
              pixels[row * line.length + column] |=
                  Math.max(0, Math.min(255, (int) (line[column] + 0.5f))) << shift;
            }
          });
    }
  }

  /** A solid with no clear angle, as along a boundary, is grey. */
  private int colorAt(int cell, Orientation orientation, Colormap angles) {
    double solidity = orientation.solidityAt(cell);
    if (solidity == 0) {
      return liquid;
    }
    int hue =
        orientation.isStriped(cell)
            ? Marks.STRIPES.getRGB()
            : Colormap.mix(
                Marks.PLAIN.getRGB(),
                angles.ofAngle(orientation.degreesAt(cell)),
                orientation.certaintyAt(cell) / solidity);
    return Colormap.mix(liquid, hue, solidity);
  }

  private static double clamped(double share) {
    return share < 0 ? 0 : share > 1 ? 1 : share;
  }
}
