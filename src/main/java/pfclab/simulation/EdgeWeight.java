package pfclab.simulation;

/**
 * The weight w = 1/(1 + exp d) of a zone, from a table of cubics. It is right to 1e-9, and quick
 * enough for a zone that moves.
 */
final class EdgeWeight {
  /** Beyond this distance from the edge, w is 0 or 1. */
  private static final int REACH = 24;

  private static final int PER_UNIT = 32;
  private static final double[] CUBICS = new double[4 * 2 * REACH * PER_UNIT + 4];

  static {
    for (int piece = 0; 4 * piece < CUBICS.length; piece++) {
      double left = 1 / (1 + StrictMath.exp(piece / (double) PER_UNIT - REACH));
      double right = 1 / (1 + StrictMath.exp((piece + 1.0) / PER_UNIT - REACH));
      double leftSlope = left * (left - 1) / PER_UNIT;
      double rightSlope = right * (right - 1) / PER_UNIT;
      CUBICS[4 * piece] = left;
      CUBICS[4 * piece + 1] = leftSlope;
      CUBICS[4 * piece + 2] = 3 * (right - left) - 2 * leftSlope - rightSlope;
      CUBICS[4 * piece + 3] = 2 * (left - right) + leftSlope + rightSlope;
    }
  }

  private EdgeWeight() {}

  static double at(double distance) {
    if (distance >= REACH || distance <= -REACH) {
      return distance > 0 ? 0 : 1;
    }
    double place = (distance + REACH) * PER_UNIT;
    int piece = (int) place;
    double t = place - piece;
    return CUBICS[4 * piece]
        + t * (CUBICS[4 * piece + 1] + t * (CUBICS[4 * piece + 2] + t * CUBICS[4 * piece + 3]));
  }
}
