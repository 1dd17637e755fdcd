package pfclab.spectral;

import java.util.Arrays;

/**
 * A sum over a grid that the compiler can vectorise, and whose bits do not depend on the threads.
 * Each thread adds whole lines to its lanes, and these are folded at the end of each piece.
 */
public final class SumReduction {
  private final WorkerLines lanes;
  private final double[] ofPieces;

  public SumReduction(int workers, int pieces, int lineLength) {
    lanes = new WorkerLines(workers, lineLength);
    ofPieces = new double[pieces];
  }

  public double[] lanes(int worker) {
    return lanes.of(worker);
  }

  public void endPiece(int worker, int piece) {
    double[] own = lanes.of(worker);
    double even = 0;
    double odd = 0;
    for (int i = 0; i < own.length; i += 2) {
      even += own[i];
      odd += own[i + 1];
    }
    ofPieces[piece] = even + odd;
    Arrays.fill(own, 0);
  }

  public double total() {
    return CompensatedSum.of(ofPieces);
  }
}
