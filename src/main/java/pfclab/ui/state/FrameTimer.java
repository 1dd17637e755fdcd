package pfclab.ui.state;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;

/**
 * Calls its work at each pulse of the screen, and sleeps while there is none, to spare a battery.
 */
final class FrameTimer extends AnimationTimer {
  private static final int IDLE_PULSES = 20;

  private final BooleanSupplier work;
  private final AtomicBoolean awake = new AtomicBoolean();
  private int idle;
  private boolean closed;

  /** {@code work} tells whether it found anything to do. */
  FrameTimer(BooleanSupplier work) {
    this.work = work;
  }

  /** Any thread may call it. */
  void wake() {
    if (!awake.getAndSet(true)) {
      Platform.runLater(
          () -> {
            if (!closed) {
              idle = 0;
              start();
            }
          });
    }
  }

  @Override
  public void handle(long now) {
    if (idle == IDLE_PULSES) {
      // Stop before checking once more, so that work arriving after that check wakes the timer.
      stop();
      awake.set(false);
    }
    idle = work.getAsBoolean() ? 0 : idle + 1;
  }

  void close() {
    closed = true;
    stop();
  }
}
