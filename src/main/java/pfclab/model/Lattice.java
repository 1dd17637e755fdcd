package pfclab.model;

/** The triangular lattice whose waves have |k| = 1. */
public final class Lattice {
  /** The distance between neighbouring atoms. */
  public static final double SPACING = 4 * Math.PI / Math.sqrt(3);

  /** The period across the rows, which holds two of them. */
  public static final double ROW_PERIOD = SPACING * Math.sqrt(3);

  public static final int NEIGHBOURS = 6;

  /** A turn by this many degrees gives the same lattice. */
  public static final double PERIOD_DEGREES = 360.0 / NEIGHBOURS;

  private Lattice() {}

  /** The same orientation, in (−30, 30]. */
  public static double reduced(double degrees) {
    double rest = Math.IEEEremainder(degrees, PERIOD_DEGREES);
    return rest == -PERIOD_DEGREES / 2 ? -rest : rest;
  }
}
