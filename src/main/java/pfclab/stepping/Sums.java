package pfclab.stepping;

import java.util.Arrays;
import pfclab.spectral.CompensatedSum;

/**
 * A sum over a grid that the compiler can vectorise, and whose bits do not depend on the threads.
 * Each thread adds whole lines to its lanes, and these are folded at the end of each piece.
 */
final class Sums {
  private final double[][] lanes;
  private final double[] ofPieces;

  Sums(int members, int pieces, int lineLength) {
    lanes = new double[members][lineLength];
    ofPieces = new double[pieces];
  }

  double[] lanes(int member) {
    return lanes[member];
  }

  void endPiece(int member, int piece) {
    double[] own = lanes[member];
    double even = 0;
    double odd = 0;
    for (int i = 0; i < own.length; i += 2) {
      even += own[i];
      odd += own[i + 1];
    }
    ofPieces[piece] = even + odd;
    Arrays.fill(own, 0);
  }

  double total() {
    return CompensatedSum.of(ofPieces);
  }
}
