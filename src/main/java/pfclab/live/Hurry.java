package pfclab.live;

/**
 * A stretch of a run that is played quickly, with every moment of it still shown in order.
 *
 * @param until the time at which the run returns to its usual speed
 * @param speed the simulated time per second; infinity is as fast as possible
 */
record Hurry(double until, double speed) {
  static final Hurry NONE = new Hurry(Double.NEGATIVE_INFINITY, 0);

  /** A hurry takes this long, if the solver can keep up. The eye can still follow it. */
  private static final double SECONDS = 1.5;

  /** Hurries from one time to another. A second request for the same time asks for top speed. */
  Hurry towards(double target, double shown) {
    return new Hurry(
        target, target == until ? Double.POSITIVE_INFINITY : (target - shown) / SECONDS);
  }

  /** Returns the speed to play at, which is never less than the usual one. */
  double speedAt(double shown, double usual) {
    return shown < until ? Math.max(usual, speed) : usual;
  }

  /** Returns the time that a tick of the clock leads to. A hurry never overshoots its end. */
  double after(double seconds, double shown, double usual) {
    double next = shown + speedAt(shown, usual) * seconds;
    return shown < until ? Math.min(until, next) : next;
  }
}
