package pfclab.spectral;

/**
 * Work on each row of a field, or each line of a spectrum, while a transform has it in the cache.
 * Lines come in order within a piece. No two threads have the same {@code worker} number at once.
 */
@FunctionalInterface
public interface Pass {
  void on(int worker, int line, double[] values);

  /** The pieces depend on the grid alone, so sums that end here do not depend on the threads. */
  default void endPiece(int worker, int piece) {}
}
