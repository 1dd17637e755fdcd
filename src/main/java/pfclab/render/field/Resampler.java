package pfclab.render.field;

import java.util.Arrays;
import java.util.BitSet;
import pfclab.document.ColorRange;
import pfclab.render.Viewport;
import pfclab.spectral.CubicWeights;
import pfclab.spectral.Grid;

/** Brings a value for each cell to a viewport's pixels, a row at a time. It reuses its buffers. */
final class Resampler {
  /** Takes a row of pixels' values, which it must not keep. */
  interface RowConsumer {
    void accept(int row, float[] values);
  }

  private float[][] resampledRows = new float[0][0];

  /** The values come as fractions of the range. */
  void resample(
      Grid grid, double[] values, ColorRange.Fixed range, Viewport viewport, RowConsumer rows) {
    int width = viewport.width();
    double pixel = 1 / viewport.scale();
    CubicWeights across =
        new CubicWeights(
            width, viewport.xAt(0.5) / grid.spacing(0), pixel / grid.spacing(0), grid.count(0));
    CubicWeights down =
        new CubicWeights(
            viewport.height(),
            viewport.yAt(0.5) / grid.spacing(1),
            -pixel / grid.spacing(1),
            grid.count(1));
    if (resampledRows.length != grid.count(1) || resampledRows[0].length != width) {
      resampledRows = new float[grid.count(1)][width];
    }
    BitSet ready = new BitSet(grid.count(1));
    float[] line = new float[width];
    double[] wide = new double[width];
    for (int row = 0; row < viewport.height(); row++) {
      Arrays.fill(line, 0);
      for (int tap = 0; tap < down.width(); tap++) {
        int source = down.source(row, tap);
        if (!ready.get(source)) {
          across.applyToRow(values, source * grid.count(0), wide);
          toFractions(wide, range, resampledRows[source]);
          ready.set(source);
        }
        addScaled(line, down.weight(row, tap), resampledRows[source]);
      }
      rows.accept(row, line);
    }
  }

  private static void toFractions(double[] values, ColorRange.Fixed range, float[] row) {
    double low = range.low();
    double perUnit = 1 / (range.high() - low);
    for (int column = 0; column < row.length; column++) {
      row[column] = (float) ((values[column] - low) * perUnit);
    }
  }

  private static void addScaled(float[] sum, float weight, float[] term) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += weight * term[i];
    }
  }
}
