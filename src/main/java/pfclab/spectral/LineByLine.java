package pfclab.spectral;

import org.jtransforms.fft.DoubleFFT_1D;

/**
 * Hands each line to JTransforms. Lines that lie side by side are copied out two at a time, which
 * halves the reads from memory.
 */
final class LineByLine implements AxisTransform {
  private final int lines;
  private final DoubleFFT_1D transform;
  private final double[] one;
  private final double[] other;

  /** Where the lines are not contiguous, there must be an even number of them. */
  LineByLine(int length, int lines, DoubleFFT_1D transform) {
    this.lines = lines;
    this.transform = transform;
    one = new double[2 * length];
    other = new double[2 * length];
  }

  @Override
  public void apply(double[] modes, int along, int across, boolean forward) {
    if (along == 2) {
      for (int line = 0; line < lines; line++) {
        run(modes, line * across, forward);
      }
    } else {
      for (int line = 0; line < lines; line += 2) {
        applyToTwo(modes, line * across, along, across, forward);
      }
    }
  }

  private void applyToTwo(double[] modes, int start, int along, int across, boolean forward) {
    for (int part = 0, at = start; part < one.length; part += 2, at += along) {
      one[part] = modes[at];
      one[part + 1] = modes[at + 1];
      other[part] = modes[at + across];
      other[part + 1] = modes[at + across + 1];
    }
    run(one, 0, forward);
    run(other, 0, forward);
    for (int part = 0, at = start; part < one.length; part += 2, at += along) {
      modes[at] = one[part];
      modes[at + 1] = one[part + 1];
      modes[at + across] = other[part];
      modes[at + across + 1] = other[part + 1];
    }
  }

  private void run(double[] modes, int start, boolean forward) {
    if (forward) {
      transform.complexForward(modes, start);
    } else {
      transform.complexInverse(modes, start, false);
    }
  }
}
