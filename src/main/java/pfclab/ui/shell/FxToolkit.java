package pfclab.ui.shell;

import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.DoublePredicate;
import javafx.animation.AnimationTimer;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.stage.Stage;
import pfclab.ui.state.Toolkit;

/** JavaFX as the view models use it. Its pulses stop while there is no work, to spare a battery. */
final class FxToolkit extends AnimationTimer implements Toolkit {
  private static final int IDLE_PULSES = 20;

  private final DoublePredicate pulse;
  private final AtomicBoolean awake = new AtomicBoolean();
  private long lastNanos;
  private int idle;
  private boolean closed;

  /**
   * {@code pulse} takes the seconds since the last one, and tells whether it found anything to do.
   */
  FxToolkit(DoublePredicate pulse) {
    this.pulse = pulse;
  }

  @Override
  public void execute(Runnable task) {
    Platform.runLater(task);
  }

  @Override
  public void requestPulses() {
    if (!awake.getAndSet(true)) {
      execute(
          () -> {
            if (!closed) {
              idle = 0;
              start();
            }
          });
    }
  }

  @Override
  public void handle(long nanos) {
    if (idle == IDLE_PULSES) {
      // Stop before checking once more, so that work arriving after that check wakes the timer.
      stop();
      awake.set(false);
    }
    idle = pulse.test((nanos - lastNanos) / 1e9) ? 0 : idle + 1;
    lastNanos = nanos;
  }

  /** Only an application can ask the system to show a document, though it need not be launched. */
  @Override
  public void showFolder(Path folder) {
    new Application() {
      @Override
      public void start(Stage unused) {}
    }.getHostServices().showDocument(folder.toUri().toString());
  }

  void close() {
    closed = true;
    stop();
  }
}
