package pfclab.replay;

import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleSupplier;

/** Estimates when work will end. Its pace changes as a crystal grows, so the recent pace counts. */
public final class TimeLeft {
  private static final double SECONDS_BETWEEN_UPDATES = 0.25;

  private final DoubleSupplier clock;
  private double lastSeconds;
  private double lastDone;
  private double rate;

  public TimeLeft(double alreadyDone, DoubleSupplier clockInSeconds) {
    clock = clockInSeconds;
    lastSeconds = clock.getAsDouble();
    lastDone = alreadyDone;
  }

  public static double now() {
    return System.nanoTime() * 1e-9;
  }

  /** A new estimate, as in {@code 0:01:30}, or nothing if the last one is still fresh. */
  public Optional<String> after(double fractionDone) {
    double now = clock.getAsDouble();
    if (now - lastSeconds < SECONDS_BETWEEN_UPDATES || fractionDone <= lastDone) {
      return Optional.empty();
    }
    double recent = (fractionDone - lastDone) / (now - lastSeconds);
    rate = rate == 0 ? recent : 0.85 * rate + 0.15 * recent;
    lastSeconds = now;
    lastDone = fractionDone;
    long left = Math.round((1 - fractionDone) / rate);
    return Optional.of(
        String.format(Locale.ROOT, "%d:%02d:%02d", left / 3600, left / 60 % 60, left % 60));
  }
}
