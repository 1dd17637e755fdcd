package pfclab.spectral;

import org.jtransforms.fft.DoubleFFT_1D;

/**
 * Hands each line to JTransforms. Lines that lie side by side are copied out four at a time, which
 * is one cache line of each mode.
 */
final class LineByLine implements AxisTransform {
  private static final int AT_ONCE = 4;

  private final int lines;
  private final DoubleFFT_1D transform;
  private final double[] four;
  private final int parts;

  /** Where the lines are not contiguous, there must be an even number of them, side by side. */
  LineByLine(int length, int lines, DoubleFFT_1D transform) {
    this.lines = lines;
    this.transform = transform;
    parts = 2 * length;
    four = new double[AT_ONCE * parts];
  }

  @Override
  public void apply(double[] modes, int along, int across) {
    if (along == 2) {
      for (int line = 0; line < lines; line++) {
        transform.complexForward(modes, line * across);
      }
    } else {
      for (int line = 0; line < lines; line += AT_ONCE) {
        applyToAFew(modes, line * across, along, lines - line >= AT_ONCE);
      }
    }
  }

  /** Transforms four lines, or else the last two. */
  private void applyToAFew(double[] modes, int start, int along, boolean all) {
    for (int part = 0, at = start; part < parts; part += 2, at += along) {
      copyTwo(modes, at, 2, four, part, parts);
      if (all) {
        copyTwo(modes, at + 4, 2, four, part + 2 * parts, parts);
      }
    }
    for (int line = 0; line < (all ? AT_ONCE : 2); line++) {
      transform.complexForward(four, line * parts);
    }
    for (int part = 0, at = start; part < parts; part += 2, at += along) {
      copyTwo(four, part, parts, modes, at, 2);
      if (all) {
        copyTwo(four, part + 2 * parts, parts, modes, at + 4, 2);
      }
    }
  }

  /** Copies two modes, which lie a given gap apart in each array. */
  private static void copyTwo(
      double[] from, int source, int sourceGap, double[] to, int target, int targetGap) {
    to[target] = from[source];
    to[target + 1] = from[source + 1];
    to[target + targetGap] = from[source + sourceGap];
    to[target + targetGap + 1] = from[source + sourceGap + 1];
  }
}
