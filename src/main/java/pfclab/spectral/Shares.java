package pfclab.spectral;

import java.util.stream.IntStream;

/** Splits independent pieces of work between threads. The result never depends on how many. */
record Shares(int threads) {
  /** Does the pieces from {@code first} up to {@code end}, as share number {@code share}. */
  @FunctionalInterface
  interface Work {
    void run(int share, int first, int end);
  }

  void split(int pieces, Work work) {
    if (threads == 1) {
      work.run(0, 0, pieces);
      return;
    }
    IntStream.range(0, threads)
        .parallel()
        .forEach(share -> work.run(share, boundary(share, pieces), boundary(share + 1, pieces)));
  }

  private int boundary(int share, int pieces) {
    return (int) ((long) share * pieces / threads);
  }
}
