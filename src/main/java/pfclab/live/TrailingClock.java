package pfclab.live;

import java.util.OptionalDouble;

/**
 * The time of the picture while steps are slow. It trails the run by a moment, so that pictures can
 * go on between the known levels while the next one is being solved.
 */
final class TrailingClock {
  private static final double LAG_SECONDS = 0.15;
  private static final double SECONDS_BETWEEN_PICTURES = 1.0 / 36;

  private double time;
  private long lastPicture = System.nanoTime();

  /** Notes a picture of this time. */
  void set(double shown, long now) {
    time = shown;
    lastPicture = now;
  }

  /**
   * The time of the next picture, if one is due. It lies from {@code earliest} to {@code latest}.
   */
  OptionalDouble next(double earliest, double latest, long now) {
    double seconds = (now - lastPicture) * 1e-9;
    double next = Math.max(earliest, time + (latest - time) * Math.min(1, seconds / LAG_SECONDS));
    return seconds >= SECONDS_BETWEEN_PICTURES && next > time
        ? OptionalDouble.of(Math.min(latest, next))
        : OptionalDouble.empty();
  }

  /** Whether the next picture is overdue, but not so long that the screen seems to have stopped. */
  boolean isJustLate(long now) {
    double seconds = (now - lastPicture) * 1e-9;
    return seconds > SECONDS_BETWEEN_PICTURES && seconds < 2.5 * SECONDS_BETWEEN_PICTURES;
  }
}
