package pfclab.render.field;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import pfclab.document.ColorRange;
import pfclab.render.Viewport;
import pfclab.spectral.CubicWeights;
import pfclab.spectral.Grid;

/** Brings a value for each cell to a viewport's pixels, a row at a time. */
final class Resampler {
  private static final int PHASES_PER_PIXEL = 8;
  private static final int MOST_PHASES = 256;

  /** Takes a row of pixels' values, which it must not keep. */
  interface RowConsumer {
    void accept(int row, float[] values);
  }

  /** The values come as fractions of the range. */
  void resample(
      Grid grid, double[] values, ColorRange.Fixed range, Viewport viewport, RowConsumer rows) {
    if (grid.shear() != 0) {
      resampleSheared(grid, values, range, viewport, rows);
      return;
    }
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
    // Only the pass down the rows is vectorised, so the pass across is made on the side that has
    // fewer rows: on the cells of a magnified field, and otherwise on the pixels.
    boolean acrossFirst = pixel < grid.spacing(1);
    float[] cells = new float[across.span()];
    float[] line = new float[width];
    float[] sum = acrossFirst ? line : cells;
    // The rows in use are neighbours, so a few buffers can take turns.
    float[][] terms = new float[down.width()][sum.length];
    int[] rowIn = new int[down.width()];
    Arrays.fill(rowIn, -1);
    float[] fractions = new float[across.span()];
    int turn = 0;
    for (int row = 0; row < viewport.height(); row++) {
      Arrays.fill(sum, 0);
      for (int tap = down.width() - 1; tap >= 0; tap--) {
        int source = down.source(row, tap);
        int buffer = indexOf(source, rowIn);
        if (buffer < 0) {
          buffer = turn++ % rowIn.length;
          rowIn[buffer] = source;
          toFractions(
              values,
              source * grid.count(0),
              grid.count(0),
              across.source(0, 0),
              range,
              acrossFirst ? fractions : terms[buffer]);
          if (acrossFirst) {
            across.applyToSpan(fractions, terms[buffer]);
          }
        }
        addScaled(sum, down.weight(row, tap), terms[buffer]);
      }
      if (!acrossFirst) {
        across.applyToSpan(cells, line);
      }
      rows.accept(row, line);
    }
  }

  /**
   * Each row of pixels starts at its own place along the rows of cells. That place is rounded to a
   * few phases, which share their weights.
   */
  private static void resampleSheared(
      Grid box, double[] values, ColorRange.Fixed range, Viewport viewport, RowConsumer rows) {
    int nx = box.count(0);
    double pixel = 1 / viewport.scale();
    CubicWeights down =
        new CubicWeights(
            viewport.height(),
            viewport.yAt(0.5) / box.spacing(1),
            -pixel / box.spacing(1),
            box.count(1));
    int phases =
        (int)
            Math.max(
                1, Math.min(MOST_PHASES, Math.ceil(PHASES_PER_PIXEL * box.spacing(0) / pixel)));
    Map<Integer, CubicWeights> ofPhases = new HashMap<>();
    float[] line = new float[viewport.width()];
    for (int row = 0; row < viewport.height(); row++) {
      long start =
          Math.round(
              (viewport.xAt(0.5) - box.shear() * viewport.yAt(row + 0.5))
                  / box.spacing(0)
                  * phases);
      CubicWeights across =
          ofPhases.computeIfAbsent(
              Math.floorMod(start, phases),
              phase ->
                  new CubicWeights(
                      line.length, phase / (double) phases, pixel / box.spacing(0), nx));
      int first = Math.floorMod(Math.floorDiv(start, phases) + across.source(0, 0), nx);
      float[] cells = new float[across.span()];
      float[] fractions = new float[across.span()];
      for (int tap = 0; tap < down.width(); tap++) {
        toFractions(values, down.source(row, tap) * nx, nx, first, range, fractions);
        addScaled(cells, down.weight(row, tap), fractions);
      }
      across.applyToSpan(cells, line);
      rows.accept(row, line);
    }
  }

  private static int indexOf(int wanted, int[] all) {
    for (int i = 0; i < all.length; i++) {
      if (all[i] == wanted) {
        return i;
      }
    }
    return -1;
  }

  /** From the column {@code first} of a periodic row on. */
  private static void toFractions(
      double[] values, int rowStart, int columns, int first, ColorRange.Fixed range, float[] out) {
    double low = range.low();
    double perUnit = 1 / (range.high() - low);
    for (int done = 0, column = first; done < out.length; column = 0) {
      int count = Math.min(out.length - done, columns - column);
      int offset = rowStart + column - done;
      for (int i = done; i < done + count; i++) {
        out[i] = (float) ((values[offset + i] - low) * perUnit);
      }
      done += count;
    }
  }

  private static void addScaled(float[] sum, float weight, float[] term) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += weight * term[i];
    }
  }
}
