package pfclab.model;

/**
 * The terms of μ that differ from place to place: H(x)·φ + V(x). They add ∫½Hφ² + Vφ to the energy.
 */
public final class LocalTerms {
  private static final double[] ZERO = {};
  public static final LocalTerms NONE = new LocalTerms(ZERO, ZERO, new boolean[0], 0, 0);

  private final double[] heat;
  private final double[] potential;
  private final boolean[] rows;
  private final double leastHeat;
  private final double greatestHeat;

  /**
   * It reads the two arrays, and an empty one is zero everywhere. Both are zero outside the marked
   * rows, and H lies between the two bounds.
   */
  public LocalTerms(
      double[] heat, double[] potential, boolean[] rows, double leastHeat, double greatestHeat) {
    this.heat = heat;
    this.potential = potential;
    this.rows = rows;
    this.leastHeat = leastHeat;
    this.greatestHeat = greatestHeat;
  }

  public double potentialAt(int cell, double phi) {
    return heatAt(cell) * phi + (potential.length == 0 ? 0 : potential[cell]);
  }

  public double energyAt(int cell, double phi) {
    return (potentialAt(cell, phi) - 0.5 * heatAt(cell) * phi) * phi;
  }

  public boolean hasHeat() {
    return heat.length > 0;
  }

  private double heatAt(int cell) {
    return heat.length == 0 ? 0 : heat[cell];
  }

  /** The sum of {@link #energyAt} over the cells. */
  public double energySum(double[] values) {
    double sum = 0;
    for (int row = 0; row < rows.length; row++) {
      int length = values.length / rows.length;
      sum += rows[row] ? energyOfRow(row * length, length, values) : 0;
    }
    return sum;
  }

  /** Two sums side by side take half the time of one. */
  private double energyOfRow(int start, int length, double[] values) {
    double even = 0;
    double odd = 0;
    for (int cell = start; cell < start + length; cell += 2) {
      even += energyAt(cell, values[cell]);
      odd += energyAt(cell + 1, values[cell + 1]);
    }
    return even + odd;
  }

  /**
   * Adds them to one row of μ. The two buffers are as long as the row, and let the loops be
   * vectorised.
   */
  public void addToRow(int row, double[] values, double[] out, double[] phi, double[] term) {
    if (rows.length == 0 || !rows[row]) {
      return;
    }
    if (heat.length > 0) {
      System.arraycopy(values, row * out.length, phi, 0, out.length);
      System.arraycopy(heat, row * out.length, term, 0, out.length);
      for (int i = 0; i < out.length; i++) {
        out[i] += term[i] * phi[i];
      }
    }
    if (potential.length > 0) {
      System.arraycopy(potential, row * out.length, term, 0, out.length);
      for (int i = 0; i < out.length; i++) {
        out[i] += term[i];
      }
    }
  }

  /**
   * The squares that would alone give the range of slopes 3φ² + H, which an iteration must be
   * stable for.
   */
  public SquareRange widen(SquareRange squares) {
    return hasHeat()
        ? new SquareRange(squares.least() + leastHeat / 3, squares.greatest() + greatestHeat / 3)
        : squares;
  }
}
