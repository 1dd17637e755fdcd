package pfclab.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import pfclab.replay.ProgressMonitor;
import pfclab.replay.TimeLeft;
import pfclab.text.Decimal;

/** A line that shows how far some work has got and the time left, rewritten in place. */
final class Progress implements AutoCloseable {
  private final PrintWriter terminal;
  private final DoubleSupplier clock;
  private TimeLeft timeLeft;
  private String stage = "";
  private int written;

  Progress(PrintWriter terminal, double alreadyDone, DoubleSupplier clockInSeconds) {
    this.terminal = terminal;
    clock = clockInSeconds;
    timeLeft = new TimeLeft(alreadyDone, clock);
  }

  /** It is silent unless {@code err} is a terminal. */
  static Progress onTerminal(PrintWriter err, double alreadyDone) {
    return new Progress(
        Terminal.isStandardError() ? err : new PrintWriter(Writer.nullWriter()),
        alreadyDone,
        TimeLeft::now);
  }

  void showTime(double time, double end) {
    show(time / end, () -> "t = " + Decimal.rounded(time, 4) + " of " + Decimal.exact(end));
  }

  ProgressMonitor monitor(BooleanSupplier cancelled) {
    return new ProgressMonitor() {
      @Override
      public void advanced(Stage reached, double fraction) {
        showStage(reached.label(), fraction);
      }

      @Override
      public boolean isCancelled() {
        return cancelled.getAsBoolean();
      }
    };
  }

  /** Each stage has its own pace. */
  private synchronized void showStage(String name, double fraction) {
    if (!name.equals(stage)) {
      stage = name;
      timeLeft = new TimeLeft(fraction, clock);
    }
    show(fraction, () -> name);
  }

  private void show(double fraction, Supplier<String> detail) {
    timeLeft
        .after(fraction)
        .ifPresent(
            left ->
                rewrite(
                    String.format(
                        Locale.ROOT, "%3.0f%%  %s  %s left", 100 * fraction, detail.get(), left)));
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
