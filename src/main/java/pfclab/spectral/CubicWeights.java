package pfclab.spectral;

/**
 * Which cells of a periodic row make each pixel, and with what weights. The kernel is Keys' cubic.
 * Where pixels are wider than cells it is stretched to match, which filters out what would alias.
 */
public final class CubicWeights {
  private final int width;
  private final long[] starts;
  private final int[] sources;
  private final float[] weights;

  /**
   * Plans a row of pixels.
   *
   * @param first the place of the first pixel's middle, in cells
   * @param step from one pixel to the next, in cells
   */
  public CubicWeights(int pixels, double first, double step, int cells) {
    double stretch = Math.max(1, Math.min(Math.abs(step), cells));
    width = (int) Math.ceil(4 * stretch);
    starts = new long[pixels];
    sources = new int[pixels * width];
    weights = new float[pixels * width];
    for (int pixel = 0; pixel < pixels; pixel++) {
      double middle = first + pixel * step;
      long start = (long) Math.floor(middle - 2 * stretch) + 1;
      starts[pixel] = start;
      float total = 0;
      for (int tap = 0; tap < width; tap++) {
        float weight = (float) cubic(Math.abs(start + tap - middle) / stretch);
        sources[pixel * width + tap] = Math.floorMod(start + tap, cells);
        weights[pixel * width + tap] = weight;
        total += weight;
      }
      for (int tap = 0; tap < width; tap++) {
        weights[pixel * width + tap] /= total;
      }
    }
  }

  /** The value of a plane field at any place in its box, which may be sheared. */
  public static double valueAt(Grid box, double[] values, double x, double y) {
    double column = (x - box.shear() * y) / box.spacing(0);
    double row = y / box.spacing(1);
    double sum = 0;
    for (long j = (long) Math.floor(row) - 1; j <= Math.floor(row) + 2; j++) {
      int start = Math.floorMod(j, box.count(1)) * box.count(0);
      for (long i = (long) Math.floor(column) - 1; i <= Math.floor(column) + 2; i++) {
        sum +=
            cubic(Math.abs(j - row))
                * cubic(Math.abs(i - column))
                * values[start + Math.floorMod(i, box.count(0))];
      }
    }
    return sum;
  }

  private static double cubic(double distance) {
    if (distance < 1) {
      return (1.5 * distance - 2.5) * distance * distance + 1;
    }
    return distance < 2 ? ((-0.5 * distance + 2.5) * distance - 4) * distance + 2 : 0;
  }

  public int width() {
    return width;
  }

  public int source(int pixel, int tap) {
    return sources[pixel * width + tap];
  }

  public float weight(int pixel, int tap) {
    return weights[pixel * width + tap];
  }

  /** How many neighbouring cells the pixels read in all, from {@code source(0, 0)} on. */
  public int span() {
    return (int) (starts[starts.length - 1] - starts[0]) + width;
  }

  /** Every pixel's value, from the cells of the {@link #span}. The step must be positive. */
  public void applyToSpan(float[] cells, float[] out) {
    for (int pixel = 0, tap = 0; pixel < out.length; pixel++, tap += width) {
      int cell = (int) (starts[pixel] - starts[0]);
      float base = cells[cell];
      // Most pixels have four or five taps, and a loop so short costs more than its arithmetic.
      float sum =
          weights[tap + 1] * (cells[cell + 1] - base)
              + weights[tap + 2] * (cells[cell + 2] - base)
              + weights[tap + 3] * (cells[cell + 3] - base);
      if (width > 4) {
        sum += weights[tap + 4] * (cells[cell + 4] - base);
      }
      for (int more = 5; more < width; more++) {
        sum += weights[tap + more] * (cells[cell + more] - base);
      }
      out[pixel] = base + sum;
    }
  }

  /** One pixel's value, from the row that starts at {@code rowStart}. */
  public double apply(int pixel, double[] values, int rowStart) {
    // Summing differences keeps a flat field exactly flat, though the weights are floats.
    double base = values[rowStart + sources[pixel * width]];
    double sum = 0;
    for (int tap = pixel * width + 1; tap < (pixel + 1) * width; tap++) {
      sum += weights[tap] * (values[rowStart + sources[tap]] - base);
    }
    return base + sum;
  }
}
