package pfclab.stepping;

import java.util.List;

/** The polynomial through up to four levels, at one time. */
public final class Interpolant {
  private final List<Levels> levels;
  private final double[] weights = new double[Levels.DEPTH];

  /** The time is {@code offset} after the newest level. */
  public Interpolant(Levels newest, double offset) {
    levels = newest.all();
    // The nodes are placed by their steps, since a difference of large times would lose digits.
    double[] nodes = new double[levels.size()];
    for (int i = 1; i < nodes.length; i++) {
      nodes[i] = nodes[i - 1] - levels.get(i - 1).tau();
    }
    for (int i = 1; i < nodes.length; i++) {
      weights[i] = 1;
      for (int other = 0; other < nodes.length; other++) {
        weights[i] *= other == i ? 1 : (offset - nodes[other]) / (nodes[i] - nodes[other]);
      }
    }
  }

  /** A missing level repeats the oldest with no weight, so one loop serves every degree. */
  private double[] valuesOf(int level) {
    return levels.get(Math.min(level, levels.size() - 1)).field().values();
  }

  /** Writes the cells from {@code first} up to {@code end} into their own places. */
  public void fill(int first, int end, double[] out) {
    double[] v0 = valuesOf(0);
    double[] v1 = valuesOf(1);
    double[] v2 = valuesOf(2);
    double[] v3 = valuesOf(3);
    double w1 = weights[1];
    double w2 = weights[2];
    double w3 = weights[3];
    for (int cell = first; cell < end; cell++) {
      double base = v0[cell];
      out[cell] = base + w1 * (v1[cell] - base) + w2 * (v2[cell] - base) + w3 * (v3[cell] - base);
    }
  }
}
