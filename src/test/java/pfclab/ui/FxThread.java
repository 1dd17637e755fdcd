package pfclab.ui;

import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;

/** Lets a test work on the JavaFX thread, and wait for it, with no sleep and no time limit. */
final class FxThread {
  private FxThread() {}

  static <T> T get(Supplier<T> value) {
    return CompletableFuture.supplyAsync(value, Platform::runLater).join();
  }

  static void run(Runnable action) {
    CompletableFuture.runAsync(action, Platform::runLater).join();
  }

  /** Waits for a condition, which is asked now and then at each pulse of the toolkit. */
  static void await(BooleanSupplier condition) {
    while (!get(condition::getAsBoolean)) {
      CompletableFuture<Long> pulse = new CompletableFuture<>();
      run(
          () ->
              new AnimationTimer() {
                @Override
                public void handle(long now) {
                  stop();
                  pulse.complete(now);
                }
              }.start());
      pulse.join();
    }
  }
}
