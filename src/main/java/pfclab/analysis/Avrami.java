package pfclab.analysis;

/**
 * The Avrami plot. Crystals that grow at a steady speed from random places fill a share X = 1 −
 * exp(−k·tⁿ) of the box, so ln(−ln(1 − X)) against ln t is a line whose slope is n.
 */
final class Avrami {
  /**
   * Nearer than this to 0 or to 1, the solid fraction counts only ripples, or the cores of
   * dislocations.
   */
  private static final double MARGIN = 0.005;

  private Avrami() {}

  /** Returns ln(−ln(1 − X)), or NaN where the plot has no point. */
  static double heightOf(CrystalStats sample) {
    double solid = sample.of(Series.SOLID);
    return sample.time() > 0 && solid > MARGIN && solid < 1 - MARGIN
        ? Math.log(-Math.log1p(-solid))
        : Double.NaN;
  }
}
