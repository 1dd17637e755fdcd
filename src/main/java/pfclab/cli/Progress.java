package pfclab.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import pfclab.scenario.Decimal;

/** A line that shows how far a run has got and the time left, rewritten in place. */
final class Progress implements AutoCloseable {
  private static final double SECONDS_BETWEEN_UPDATES = 0.25;

  private final PrintWriter terminal;
  private final double end;
  private final DoubleSupplier clock;
  private double lastSeconds;
  private double lastTime;
  private double rate;
  private int written;

  Progress(PrintWriter terminal, double end, DoubleSupplier clockInSeconds) {
    this.terminal = terminal;
    this.end = end;
    clock = clockInSeconds;
    lastSeconds = clock.getAsDouble();
  }

  /**
   * For work that runs from one value to another. It is silent unless {@code err} is a terminal.
   */
  static Progress onTerminal(PrintWriter err, double start, double end) {
    Progress progress =
        new Progress(
            Terminal.isStandardError() ? err : new PrintWriter(Writer.nullWriter()),
            end,
            () -> System.nanoTime() * 1e-9);
    progress.lastTime = start;
    return progress;
  }

  void show(double time) {
    double now = clock.getAsDouble();
    if (now - lastSeconds < SECONDS_BETWEEN_UPDATES || time <= lastTime) {
      return;
    }
    // Early steps are far shorter than later ones, so the recent pace is the better guide.
    double recent = (time - lastTime) / (now - lastSeconds);
    rate = rate == 0 ? recent : 0.8 * rate + 0.2 * recent;
    lastSeconds = now;
    lastTime = time;
    long left = (long) Math.ceil((end - time) / rate);
    rewrite(
        String.format(
            Locale.ROOT,
            "%3.0f%%  t = %s of %s  %d:%02d:%02d left",
            100 * time / end,
            Decimal.rounded(time, 4),
            Decimal.exact(end),
            left / 3600,
            left / 60 % 60,
            left % 60));
  }

  private void rewrite(String line) {
    terminal.print("\r" + line + " ".repeat(Math.max(0, written - line.length())) + "\r");
    terminal.flush();
    written = line.length();
  }

  @Override
  public void close() {
    if (written > 0) {
      rewrite("");
    }
  }
}
