package pfclab.cli;

import java.io.PrintWriter;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarConsumer;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import pfclab.replay.ProgressMonitor;
import pfclab.replay.TimeLeft;
import pfclab.text.Decimal;

/** Shows a command's progress and its time left as a bar, which is erased at the end. */
final class Progress implements AutoCloseable {
  private static final int COLUMNS = 72;

  /** A command that is over sooner shows no bar, and is spared the loading of its library. */
  private static final double SECONDS_BEFORE_THE_BAR = 1;

  private final ProgressBarConsumer line;
  private final DoubleSupplier clock;
  private final double firstShown;
  private TimeLeft timeLeft;
  private String stage = "";
  private @Nullable ProgressBar bar;

  Progress(PrintWriter terminal, double alreadyDone, DoubleSupplier clockInSeconds) {
    line =
        new DelegatingProgressBarConsumer(text -> terminal.format("\r%s", text).flush(), COLUMNS);
    clock = clockInSeconds;
    firstShown = clock.getAsDouble() + SECONDS_BEFORE_THE_BAR;
    timeLeft = new TimeLeft(alreadyDone, clock);
  }

  /** It is silent unless {@code err} is a terminal. */
  static Progress onTerminal(PrintWriter err, double alreadyDone) {
    // By a clock that stands still, the time to show the bar never comes.
    return new Progress(err, alreadyDone, Terminal.isStandardError() ? TimeLeft::now : () -> 0);
  }

  void showTime(double time, double end) {
    show(time / end, () -> "t = " + Decimal.rounded(time, 4) + " of " + Decimal.exact(end));
  }

  /** A run may be solved twice, so each warning is passed on only once. */
  ProgressMonitor monitor(BooleanSupplier cancelled, Consumer<String> warnings) {
    Set<String> heard = ConcurrentHashMap.newKeySet();
    return ProgressMonitor.of(
        (reached, fraction) -> showStage(reached.label(), fraction),
        cancelled,
        warning -> {
          if (heard.add(warning)) {
            warnings.accept(warning);
          }
        });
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
    if (bar == null && clock.getAsDouble() < firstShown) {
      return;
    }
    Optional<String> left = timeLeft.after(fraction);
    if (left.isPresent()) {
      // The bar's own estimate of the time left assumes an even pace, which a growing crystal does
      // not have.
      if (bar == null) {
        bar =
            ProgressBar.builder()
                .setInitialMax(100)
                .setStyle(ProgressBarStyle.ASCII)
                .setConsumer(line)
                .hideEta()
                .continuousUpdate()
                .build();
      }
      bar.setExtraMessage(detail.get() + "  " + left.get() + " left");
      bar.stepTo(Math.round(100 * fraction)).refresh();
    }
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
      line.clear();
    }
  }
}
