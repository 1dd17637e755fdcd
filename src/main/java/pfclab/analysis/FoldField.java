package pfclab.analysis;

/**
 * The n-fold direction of a field's waves, at each cell. It is the sum of A²·e^{inα} over the
 * waves, for their root mean squares A and their directions α.
 */
@SuppressWarnings("ArrayRecordComponent") // These are buffers, which are never compared.
record FoldField(double[] real, double[] imaginary) {
  /**
   * Turning each mode by n/2 times its own direction, and squaring, leaves that sum and some
   * ripples.
   *
   * @param band the gain that keeps the waves
   * @param fold n, which must be even
   * @param smoothing the gain that removes the ripples
   */
  static FoldField of(
      Filters filters, double[] spectrum, double[] band, int fold, double[] smoothing) {
    int half = fold / 2;
    double[] cosines = new double[band.length];
    double[] sines = new double[band.length];
    for (int mode = 0; mode < band.length; mode++) {
      if (band[mode] > Filters.NO_GAIN) {
        double angle = half * Math.atan2(filters.ky(mode), filters.kx(mode));
        cosines[mode] = band[mode] * Math.cos(angle);
        sines[mode] = band[mode] * Math.sin(angle);
      }
    }
    double[] u =
        half % 2 == 0 ? filters.apply(spectrum, cosines) : filters.applyOdd(spectrum, cosines);
    double[] v = half % 2 == 0 ? filters.apply(spectrum, sines) : filters.applyOdd(spectrum, sines);
    return new FoldField(
        filters.smoothed(cell -> u[cell] * u[cell] - v[cell] * v[cell], smoothing),
        filters.smoothed(cell -> 2 * u[cell] * v[cell], smoothing));
  }

  double sizeAt(int cell) {
    return Math.sqrt(real[cell] * real[cell] + imaginary[cell] * imaginary[cell]);
  }
}
