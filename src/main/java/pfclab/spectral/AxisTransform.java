package pfclab.spectral;

import org.jtransforms.fft.DoubleFFT_1D;

/** Forward complex transforms of many lines of one length, in place. It serves one thread. */
interface AxisTransform {
  /**
   * Transforms each line. Strides count doubles, and a mode's imaginary part follows its real one.
   *
   * @param along the stride from one mode of a line to the next
   * @param across the stride from one line to the next
   */
  void apply(double[] modes, int along, int across);

  /** Returns the quickest for so many lines of a length. Every kind gives the same numbers. */
  static AxisTransform of(int length, int lines, DoubleFFT_1D ofOneLine) {
    return LinesTogether.suits(length, lines)
        ? new LinesTogether(length, lines, ofOneLine)
        : new LineByLine(length, lines, ofOneLine);
  }
}
