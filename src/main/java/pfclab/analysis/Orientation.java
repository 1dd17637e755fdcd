package pfclab.analysis;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The lattice's direction at each cell, with no need to find atoms. */
public final class Orientation {
  private static final double CLEAR_SKEWNESS = 0.2;

  private final double[] real;
  private final double[] imaginary;
  private final Order order;
  private final double polarity;

  /**
   * Turning each mode of the ring by three times its own direction, and squaring, leaves
   * 6A²·e^{6iθ} and ripples that smooth away.
   */
  Orientation(Filters filters, double[] spectrum, Order order) {
    this.order = order;
    double skewness = order.skewness();
    // The skewness of stripes wavers round zero, and would make a movie of them flicker.
    polarity = (Math.abs(skewness) > CLEAR_SKEWNESS ? skewness < 0 : spectrum[0] > 0) ? -1 : 1;
    double[] u = filters.applyOdd(spectrum, turned(filters, true));
    double[] v = filters.applyOdd(spectrum, turned(filters, false));
    real = filters.smoothed(cell -> v[cell] * v[cell] - u[cell] * u[cell]);
    imaginary = filters.smoothed(cell -> -2 * u[cell] * v[cell]);
  }

  /** The ring times cos 3α, or times sin 3α. */
  private static double[] turned(Filters filters, boolean cosine) {
    double[] gain =
        filters.table(
            (kx, ky) -> {
              double part =
                  (cosine ? kx : ky) / Math.max(Double.MIN_NORMAL, Math.sqrt(kx * kx + ky * ky));
              return (cosine ? 1 : -1) * part * (4 * part * part - 3);
            });
    Arrays.setAll(gain, mode -> gain[mode] * filters.ring()[mode]);
    return gain;
  }

  /** In (−30, 30]. */
  public double degreesAt(int cell) {
    return new Sixfold(real[cell], imaginary[cell]).degrees();
  }

  /** The angle at each cell, or NaN where there is no clear one. */
  public double[] clearDegrees() {
    return IntStream.range(0, real.length)
        .mapToDouble(
            cell -> certaintyAt(cell) < 0.5 || isStriped(cell) ? Double.NaN : degreesAt(cell))
        .toArray();
  }

  /** From 0 in the liquid to 1 in a grain. It dips along boundaries, where two directions mix. */
  public double certaintyAt(int cell) {
    double strength =
        Math.min(
            order.strengthAt(cell), Math.sqrt(new Sixfold(real[cell], imaginary[cell]).size()));
    return presence(strength);
  }

  /** From 0 in the liquid to 1 in the solid, its boundaries included. */
  public double solidityAt(int cell) {
    return presence(order.strengthAt(cell));
  }

  /** Stripes have no angle modulo 60°. */
  public boolean isStriped(int cell) {
    return order.isStriped(cell);
  }

  /** From about 0 between atoms to 1 at the middle of one. */
  public double reliefAt(int cell) {
    double wave =
        polarity * order.wave()[cell] / Math.max(order.strengthAt(cell), 2 * order.threshold());
    // A lattice's wave runs from −3A to 6A, where its strength is √6·A.
    return (Math.sqrt(6) * wave + 3) / 9;
  }

  private double presence(double strength) {
    return Math.max(0, Math.min(1, strength / order.threshold() - 0.6));
  }
}
