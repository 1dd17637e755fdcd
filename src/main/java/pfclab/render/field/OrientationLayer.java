package pfclab.render.field;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import pfclab.analysis.FieldSample;
import pfclab.analysis.Orientation;
import pfclab.document.ColorRange;
import pfclab.document.ViewSettings;
import pfclab.model.Lattice;
import pfclab.render.Colormap;
import pfclab.spectral.Grid;

/** Colours each grain by its angle. Its atoms show, or the smooth map would look out of focus. */
final class OrientationLayer extends LatticeLayer {
  /** How much of a grain's colour is taken away between its atoms. */
  private static final double SHADE = 0.55;

  /** An atom's edge lies between these two heights of the relief. */
  private static final double FOOT = 0.3;

  private static final double SHOULDER = 0.6;

  /**
   * Atoms fade in between this many pixels apart and twice as many. Any closer, they would alias.
   */
  private static final double FEWEST_PIXELS = 3;

  /** Below this solidity or certainty, a place is drawn mostly as liquid or mostly grey. */
  private static final double CLEAR = 0.5;

  @Override
  Painted paint(LayerCanvas canvas) {
    Orientation orientation = canvas.field().analysis().orientation();
    paintHues(orientation, colors(canvas.view()), canvas);
    // Marks would cover the bright atoms, and leave only the shade.
    if (!canvas.view().overlay().hasAtoms()) {
      shade(orientation, canvas);
    }
    Grid box = canvas.box();
    IntPredicate isLiquid = cell -> orientation.solidityAt(cell) < CLEAR;
    return new Painted(
        legendOf(
                canvas,
                canvas.paintMarks(Marks.Ground.ofLiquid(canvas.onWhite(), Optional.empty())),
                shareOf(box, isLiquid),
                shareOf(box, isLiquid.negate().and(orientation::isStriped)))
            .holding(orientation.lattices()),
        probe -> reading(orientation, canvas.placeOf(probe).cellIn(box)));
  }

  @Override
  public double[] numbers(FieldSample field) {
    return field.analysis().orientation().clearDegrees();
  }

  @Override
  public Legend legend(ViewSettings view, Grid grid, ColorRange.Fixed range) {
    return Legend.of(barOfAngles(view), groundAnd(Marks.keysOf(view).stream()), view);
  }

  private static double shareOf(Grid box, IntPredicate cells) {
    return IntStream.range(0, box.cells()).filter(cells).count() / (double) box.cells();
  }

  private static String reading(Orientation orientation, int cell) {
    if (orientation.solidityAt(cell) < CLEAR) {
      return "liquid";
    }
    if (orientation.isStriped(cell)) {
      return "stripes";
    }
    return orientation.certaintyAt(cell) < CLEAR
        ? "no clear angle"
        : readingOf(orientation.degreesAt(cell));
  }

  /** Darkens what {@link #paintHues} has drawn, between the atoms. */
  private static void shade(Orientation orientation, LayerCanvas canvas) {
    int[] pixels = canvas.pixels();
    int liquid = canvas.liquid();
    double shade =
        SHADE * clamped(Lattice.TYPICAL_SPACING * canvas.viewport().scale() / FEWEST_PIXELS - 1);
    if (shade == 0) {
      return;
    }

    canvas
        .resampler()
        .resample(
            canvas.box(),
            IntStream.range(0, canvas.box().cells()).mapToDouble(orientation::reliefAt).toArray(),
            AS_THEY_ARE,
            canvas.viewport(),
            (row, line) -> {
              for (int column = 0, pixel = row * line.length;
                  column < line.length;
                  column++, pixel++) {
                double between = clamped((SHOULDER - line[column]) / (SHOULDER - FOOT));
                pixels[pixel] = Colormap.mix(pixels[pixel], liquid, shade * between);
              }
            });
  }

  /** Colours are resampled, not angles: the mean of −30° and 30° is not 0°. */
  private static void paintHues(Orientation orientation, Colormap angles, LayerCanvas canvas) {
    int[] pixels = canvas.pixels();
    int liquid = canvas.liquid();
    int[] colors =
        IntStream.range(0, canvas.box().cells())
            .map(cell -> colorAt(cell, orientation, angles, liquid))
            .toArray();
    Arrays.fill(pixels, 0, canvas.viewport().width() * canvas.viewport().height(), 0xFF000000);
    double[] channel = new double[canvas.box().cells()];
    for (int shift : new int[] {0, 8, 16}) {
      Arrays.setAll(channel, cell -> (colors[cell] >> shift) & 0xFF);
      canvas
          .resampler()
          .resample(
              canvas.box(),
              channel,
              AS_THEY_ARE,
              canvas.viewport(),
              (row, line) -> {
                for (int column = 0; column < line.length; column++) {
                  pixels[row * line.length + column] |=
                      Math.max(0, Math.min(255, (int) (line[column] + 0.5f))) << shift;
                }
              });
    }
  }

  /** A solid with no clear angle, as along a boundary, is grey. */
  private static int colorAt(int cell, Orientation orientation, Colormap angles, int liquid) {
    double solidity = orientation.solidityAt(cell);
    if (solidity == 0) {
      return liquid;
    }
    int hue =
        orientation.isStriped(cell)
            ? Marks.STRIPES.getRGB()
            : Colormap.mix(
                Marks.PLAIN.getRGB(),
                angles.ofAngle(orientation.degreesAt(cell), orientation.latticeAt(cell)),
                orientation.certaintyAt(cell) / solidity);
    return Colormap.mix(liquid, hue, solidity);
  }
}
