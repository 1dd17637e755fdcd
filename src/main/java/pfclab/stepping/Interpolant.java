package pfclab.stepping;

import java.util.function.IntToDoubleFunction;
import pfclab.spectral.SpectralField;

/** The polynomial through up to four levels, at one time. */
public final class Interpolant {
  private final Levels source;
  private final int levels;
  private final double[] newest;
  private final double[] second;
  private final double[] third;
  private final double[] fourth;
  private final double secondWeight;
  private final double thirdWeight;
  private final double fourthWeight;

  /** The time is {@code offset} after the newest level. */
  public Interpolant(Levels levels, double offset) {
    this(levels, Levels.DEPTH, offset);
  }

  /** Through only the newest {@code count} levels. */
  Interpolant(Levels levels, int count, double offset) {
    this(levels, count, node -> node < count ? nodeOf(levels, node) : Double.NaN, offset, false);
  }

  /** With {@code midpoints}, each node is the mean of a level and the one before it. */
  private Interpolant(
      Levels levels, int count, IntToDoubleFunction nodes, double offset, boolean midpoints) {
    source = levels;
    this.levels = Math.min(count, levels.count());
    newest = fieldAt(0).values();
    second = fieldAt(1).values();
    third = fieldAt(2).values();
    fourth = fieldAt(3).values();
    secondWeight = weightOf(1, nodes, offset, midpoints);
    thirdWeight = weightOf(2, nodes, offset, midpoints);
    fourthWeight = weightOf(3, nodes, offset, midpoints);
  }

  private Interpolant(Interpolant ofValues) {
    source = ofValues.source;
    levels = ofValues.levels;
    newest = fieldAt(0).spectrum();
    second = fieldAt(1).spectrum();
    third = fieldAt(2).spectrum();
    fourth = fieldAt(3).spectrum();
    secondWeight = ofValues.secondWeight;
    thirdWeight = ofValues.thirdWeight;
    fourthWeight = ofValues.fourthWeight;
  }

  /** The same polynomial through the levels' spectra, in place of their values. */
  Interpolant ofSpectra() {
    return new Interpolant(this);
  }

  /**
   * A guess at the level after a step of Crank–Nicolson. That flips the sign of the finest modes at
   * each step, which a cubic would magnify 15 times. So this extrapolates the means of neighbouring
   * levels, in which they cancel.
   */
  static Interpolant ofMidpoints(Levels levels, double tau) {
    IntToDoubleFunction middleOf = step -> (nodeOf(levels, step) + nodeOf(levels, step + 1)) / 2;
    return new Interpolant(levels, Levels.DEPTH, middleOf, tau / 2, true);
  }

  private static double weightOf(
      int back, IntToDoubleFunction nodes, double offset, boolean midpoints) {
    return midpoints
        ? lagrange(nodes, back - 1, offset) + lagrange(nodes, back, offset)
        : lagrange(nodes, back, offset);
  }

  /** A missing level repeats the oldest with no weight, so one loop serves every degree. */
  private SpectralField fieldAt(int back) {
    return source.back(Math.min(back, levels - 1)).field();
  }

  /** Levels are placed by their steps, since a difference of large times would lose digits. */
  private static double nodeOf(Levels levels, int back) {
    Levels previous = levels.previous();
    return back == 0
        ? 0
        : previous == null ? Double.NaN : nodeOf(previous, back - 1) - levels.tau();
  }

  /** The weight of one node. A missing node is NaN. */
  private static double lagrange(IntToDoubleFunction nodes, int back, double offset) {
    double own = nodes.applyAsDouble(back);
    double weight = 1;
    for (int other = 0; other < Levels.DEPTH; other++) {
      double node = nodes.applyAsDouble(other);
      weight *= other == back || Double.isNaN(node) ? 1 : (offset - node) / (own - node);
    }
    return Double.isNaN(own) ? 0 : weight;
  }

  /** How many levels it passes through. */
  int levels() {
    return levels;
  }

  /** The sum of the squares of its distances from a row of values, which starts at this cell. */
  double squaredDistance(int first, double[] row) {
    double sum = 0;
    for (int i = 0; i < row.length; i++) {
      double distance = row[i] - at(first + i);
      sum += distance * distance;
    }
    return sum;
  }

  double at(int cell) {
    double base = newest[cell];
    return base
        + secondWeight * (second[cell] - base)
        + thirdWeight * (third[cell] - base)
        + fourthWeight * (fourth[cell] - base);
  }

  /** Writes the cells from {@code first} up to {@code end} into their own places. */
  public void fill(int first, int end, double[] out) {
    for (int cell = first; cell < end; cell++) {
      out[cell] = at(cell);
    }
  }
}
