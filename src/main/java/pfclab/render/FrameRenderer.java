package pfclab.render;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.BitSet;
import pfclab.spectral.Grid;
import pfclab.storage.ColorRange;
import pfclab.storage.ViewSettings;

/** Turns snapshots into pixels. It reuses its buffers, so it serves one thread at a time. */
public final class FrameRenderer {
  private ViewSettings coloredFor = ViewSettings.DEFAULT;
  private Colormap colormap = new Colormap(coloredFor.palette(), coloredFor.reverse());
  private float[][] resampledRows = new float[0][0];

  public BufferedImage toImage(Snapshot snapshot, ViewSettings view, Viewport viewport) {
    BufferedImage image =
        new BufferedImage(viewport.width(), viewport.height(), BufferedImage.TYPE_INT_RGB);
    render(snapshot, view, viewport, ((DataBufferInt) image.getRaster().getDataBuffer()).getData());
    return image;
  }

  /** Fills {@code pixels} with opaque ARGB, top row first, and returns the colours' range. */
  public ColorRange.Fixed render(
      Snapshot snapshot, ViewSettings view, Viewport viewport, int[] pixels) {
    if (view.palette() != coloredFor.palette() || view.reverse() != coloredFor.reverse()) {
      colormap = new Colormap(view.palette(), view.reverse());
      coloredFor = view;
    }
    Grid grid = snapshot.grid();
    int width = viewport.width();
    double pixel = 1 / viewport.scale();
    Taps across =
        new Taps(
            width, viewport.xAt(0.5) / grid.spacing(0), pixel / grid.spacing(0), grid.count(0));
    Taps down =
        new Taps(
            viewport.height(),
            viewport.yAt(0.5) / grid.spacing(1),
            -pixel / grid.spacing(1),
            grid.count(1));
    if (resampledRows.length != grid.count(1) || resampledRows[0].length != width) {
      resampledRows = new float[grid.count(1)][width];
    }
    ColorRange.Fixed range = snapshot.resolve(view.range());
    BitSet ready = new BitSet(grid.count(1));
    float[] line = new float[width];
    for (int row = 0; row < viewport.height(); row++) {
      Arrays.fill(line, 0);
      for (int tap = 0; tap < down.width(); tap++) {
        int source = down.source(row, tap);
        if (!ready.get(source)) {
          resample(snapshot, source, across, range);
          ready.set(source);
        }
        addScaled(line, down.weight(row, tap), resampledRows[source]);
      }
      for (int column = 0; column < width; column++) {
        pixels[row * width + column] = colormap.argb(line[column]);
      }
    }
    return range;
  }

  /** Brings one row of cells to the picture's width, as fractions of the colour range. */
  private void resample(Snapshot snapshot, int source, Taps across, ColorRange.Fixed range) {
    float[] row = resampledRows[source];
    int start = source * snapshot.grid().count(0);
    double perUnit = 1 / (range.high() - range.low());
    for (int column = 0; column < row.length; column++) {
      row[column] =
          (float) ((across.apply(column, snapshot.values(), start) - range.low()) * perUnit);
    }
  }

  private static void addScaled(float[] sum, float weight, float[] term) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += weight * term[i];
    }
  }
}
