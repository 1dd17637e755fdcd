package pfclab.analysis;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import pfclab.model.Lattice;
import pfclab.spectral.FourierTransform;
import pfclab.spectral.Grid;
import pfclab.spectral.Wavenumbers;

/**
 * Fourier filters on one grid. Those that depend on a direction need a plane. It serves one thread
 * at a time.
 */
public final class Filters {
  /** The width of the ring about k = 1, which passes a lattice strained by 15% and stops k = √3. */
  private static final double RING_WIDTH = 0.25;

  /** The narrowest Gaussian that leaves under 1% of the ripple from atom to atom. */
  static final double SMOOTHING = 0.45 * Lattice.TYPICAL_SPACING;

  /** This leaves under a thousandth of that ripple, for quantities that are small beside it. */
  private static final double WIDE_SMOOTHING = 4;

  private static final double BEYOND_THE_RING = 1.5;

  /**
   * A square lattice's second ring may lie as low as k = 1.25, so the first is cut off above this.
   */
  private static final double FIRST_RING_END = 1.1;

  private static final double FIRST_RING_EDGE = 0.1;

  /** A filter passes nothing that matters where its gain is less than this. */
  static final double NO_GAIN = 1e-6;

  private final Grid grid;
  private final FourierTransform transform;
  private final Wavenumbers wavenumbers;
  private final double[] scratch;
  private final double[] ring;

  private final double[] beyond;
  private final Map<Double, double[]> gaussians = new HashMap<>();
  private double @Nullable [] firstRing;

  /** A real function of the wavevector. */
  interface Gain {
    double at(double kx, double ky);
  }

  public Filters(Grid grid) {
    this.grid = grid;
    transform = new FourierTransform(grid);
    scratch = new double[2 * grid.modes()];
    wavenumbers = new Wavenumbers(grid);
    ring = radial(Filters::ringGain);
    ring[0] = 0;

    beyond = radial(k2 -> k2 > BEYOND_THE_RING * BEYOND_THE_RING ? 1 : 0);
  }

  static double ringGain(double k2) {
    return Math.exp(-0.5 * Math.pow((Math.sqrt(k2) - 1) / RING_WIDTH, 2));
  }

  public Grid grid() {
    return grid;
  }

  double kx(int mode) {
    return 2 * Math.PI * Math.floorDiv(mode, grid.count(1) * grid.count(2)) / grid.length(0);
  }

  double ky(int mode) {
    int row = mode % grid.count(1);
    return 2 * Math.PI * (2 * row <= grid.count(1) ? row : row - grid.count(1)) / grid.length(1)
        - grid.shear() * kx(mode);
  }

  double kz(int mode) {
    int layer = mode / grid.count(1) % grid.count(2);
    return 2
        * Math.PI
        * (2 * layer <= grid.count(2) ? layer : layer - grid.count(2))
        / grid.length(2);
  }

  static double powerOf(double[] spectrum, int mode) {
    return spectrum[2 * mode] * spectrum[2 * mode]
        + spectrum[2 * mode + 1] * spectrum[2 * mode + 1];
  }

  /** The sum of the squares of a filter's gains. */
  static double powerOf(double[] gain) {
    double sum = 0;
    for (double value : gain) {
      sum += value * value;
    }
    return sum;
  }

  double[] table(Gain gain) {
    double[] table = new double[grid.modes()];
    Arrays.setAll(table, mode -> gain.at(kx(mode), ky(mode)));
    return table;
  }

  /** A table of a function of k². */
  double[] radial(DoubleUnaryOperator gain) {
    double[] buffer = new double[wavenumbers.parts()];
    double[] table = new double[grid.modes()];
    for (int line = 0, mode = 0; line < wavenumbers.lines(); line++) {
      double[] along = wavenumbers.along(line, buffer);
      for (int part = 0; part < along.length; part += 2) {
        table[mode++] = gain.applyAsDouble(wavenumbers.across(line) + along[part]);
      }
    }
    return table;
  }

  Wavenumbers wavenumbers() {
    return wavenumbers;
  }

  double[] ring() {
    return ring;
  }

  /** Returns the ring, with a sharper outer edge that stops every lattice's second ring. */
  double[] firstRing() {
    if (firstRing == null) {
      firstRing =
          radial(
              k2 ->
                  ringGain(k2)
                      * Math.exp(
                          -0.5
                              * Math.pow(
                                  Math.max(0, Math.sqrt(k2) - FIRST_RING_END) / FIRST_RING_EDGE,
                                  2)));
      firstRing[0] = 0;
    }
    return firstRing;
  }

  /** Returns the ring, widened so that it passes every wave from k = 1 to a second ring. */
  double[] ringsUpTo(double k) {
    double[] band =
        radial(k2 -> ringGain(k2 < 1 ? k2 : Math.pow(1 + Math.max(0, Math.sqrt(k2) - k), 2)));
    band[0] = 0;
    return band;
  }

  /** Returns the ring about k = 2·cos 15°, where the quasicrystal has its shorter waves. */
  double[] twelvefoldRing() {
    double shift = 2 * Math.cos(Math.toRadians(Lattice.TWELVEFOLD.periodDegrees() / 2)) - 1;
    return radial(k2 -> k2 > 1 ? ringGain(Math.pow(Math.sqrt(k2) - shift, 2)) : 0);
  }

  /** Returns the gain that averages over a Gaussian of this width. */
  double[] gaussian(double width) {
    return gaussians.computeIfAbsent(
        width, key -> radial(k2 -> Math.exp(-0.5 * k2 * width * width)));
  }

  double[] beyond() {
    return beyond;
  }

  double[] spectrumOf(double[] values) {
    double[] spectrum = new double[scratch.length];
    transform.forward(values, spectrum);
    return spectrum;
  }

  /** The field whose spectrum is this one times an even gain. */
  double[] apply(double[] spectrum, double[] gain) {
    return apply(spectrum, gain, new double[grid.cells()]);
  }

  private double[] apply(double[] spectrum, double[] gain, double[] values) {
    for (int mode = 0; mode < gain.length; mode++) {
      scratch[2 * mode] = gain[mode] * spectrum[2 * mode];
      scratch[2 * mode + 1] = gain[mode] * spectrum[2 * mode + 1];
    }
    return inverseInto(values);
  }

  /** The field whose spectrum is this one times i and an odd gain. */
  double[] applyOdd(double[] spectrum, double[] gain) {
    for (int mode = 0; mode < gain.length; mode++) {
      scratch[2 * mode] = -gain[mode] * spectrum[2 * mode + 1];
      scratch[2 * mode + 1] = gain[mode] * spectrum[2 * mode];
    }
    return inverseInto(new double[grid.cells()]);
  }

  /**
   * Returns Σψ·Gψ over the cells, for the field less its mean ψ and a gain G of k². It needs no
   * transform.
   */
  double sumOfWaves(double[] spectrum, DoubleUnaryOperator gain) {
    double[] gains = radial(gain);
    int across = grid.count(1) * grid.count(2);
    double sum = 0;
    for (int mode = 1; mode < gains.length; mode++) {
      // The half-spectrum leaves out the mirror images of all modes but those of the first and the
      // last kx.
      sum +=
          (mode < across || mode >= gains.length - across ? 1 : 2)
              * gains[mode]
              * powerOf(spectrum, mode);
    }
    return sum / grid.cells();
  }

  /** A function of the cell, averaged over about one atom. */
  double[] smoothed(IntToDoubleFunction ofCell) {
    return smoothed(ofCell, gaussian(SMOOTHING));
  }

  double[] smoothed(IntToDoubleFunction ofCell, double[] smoothing) {
    double[] values = new double[grid.cells()];
    Arrays.setAll(values, ofCell);
    return smoothInPlace(values, smoothing);
  }

  /** Averages some values over about one atom, and returns their own array. */
  double[] smoothInPlace(double[] values) {
    return smoothInPlace(values, gaussian(SMOOTHING));
  }

  private double[] smoothInPlace(double[] values, double[] smoothing) {
    transform.forward(values, scratch);
    return apply(scratch, smoothing, values);
  }

  /** The field whose spectrum is this one, with no trace left of its atoms. */
  double[] averaged(double[] spectrum) {
    return apply(spectrum, radial(k2 -> Math.exp(-0.5 * k2 * WIDE_SMOOTHING * WIDE_SMOOTHING)));
  }

  private double[] inverseInto(double[] values) {
    transform.inverse(scratch, values);
    return values;
  }
}
