package pfclab.spectral;

/** Sums whose error does not grow with the number of terms. */
public final class CompensatedSum {
  private CompensatedSum() {}

  public static double of(double[] terms) {
    return of(0, terms);
  }

  /** Adds in index order, carrying each addition's exact round-off (Knuth's TwoSum). */
  public static double of(double first, double[] terms) {
    double sum = first;
    double lost = 0;
    for (double term : terms) {
      // The weights of a small seed are nearly all zero, and adding one changes nothing.
      if (term == 0) {
        continue;
      }
      double next = sum + term;
      double added = next - sum;
      lost += (sum - (next - added)) + (term - added);
      sum = next;
    }
    return sum + lost;
  }
}
