package pfclab.ui.state;

import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.concurrent.ThreadFactory;
import java.util.function.Consumer;

/** Runs slow work off the FX thread, and brings its outcome back. */
public final class Background {
  private Background() {}

  public static ThreadFactory daemon(String name) {
    return work -> {
      Thread thread = new Thread(work, name);
      thread.setDaemon(true);
      return thread;
    };
  }

  public static <T> void run(
      Executor executor, Callable<T> work, Consumer<T> onResult, Consumer<Throwable> onFailure) {
    javafx.concurrent.Task<T> task =
        new javafx.concurrent.Task<>() {
          @Override
          protected T call() throws Exception {
            return work.call();
          }
        };
    task.setOnSucceeded(event -> onResult.accept(task.getValue()));
    task.setOnFailed(event -> onFailure.accept(task.getException()));
    executor.execute(task);
  }
}
