package pfclab.live;

import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/**
 * A background thread that takes requests in order. If one fails, even for lack of memory, the
 * failure is reported and the next request is taken. Requests made after the close are dropped.
 */
public final class Worker implements AutoCloseable {
  /** Work with no result. */
  interface Task {
    void run() throws Exception;
  }

  private final ThreadPoolExecutor thread;
  private final Executor replies;
  private final Failures failures;

  /** Results, failures and notices are all handed over through {@code replies}. */
  public Worker(String name, Executor replies, Consumer<Notice> notices) {
    this.replies = replies;
    failures = new Failures(notices, System::nanoTime);
    thread = new ThreadPoolExecutor(1, 1, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>());
    thread.setRejectedExecutionHandler(new ThreadPoolExecutor.DiscardPolicy());
    thread.setThreadFactory(
        work -> {
          Thread daemon = new Thread(work, "pfclab-" + name);
          daemon.setDaemon(true);
          return daemon;
        });
  }

  /** If the work fails, {@code what} starts the notice, as in "a.pfc could not be saved". */
  public <T> void run(Callable<T> work, Consumer<T> onResult, String what) {
    run(work, onResult, failure -> failures.report(what, failure));
  }

  /** For a caller that has more to do on a failure than to report it. */
  public <T> void run(Callable<T> work, Consumer<T> onResult, Consumer<Throwable> onFailure) {
    execute(
        () -> {
          T result = work.call();
          replies.execute(() -> onResult.accept(result));
        },
        onFailure);
  }

  /**
   * Gives an action that asks for the task to be run. Requests that are still waiting are merged
   * into one.
   */
  Runnable onDemand(Task task, String what) {
    AtomicBoolean waiting = new AtomicBoolean();
    return () -> {
      if (!waiting.getAndSet(true)) {
        execute(
            () -> {
              waiting.set(false);
              task.run();
            },
            failure -> failures.reportRecurring(what, failure));
      }
    };
  }

  private void execute(Task task, Consumer<Throwable> onFailure) {
    thread.execute(
        () -> {
          try {
            task.run();
          } catch (Throwable failure) {
            replies.execute(() -> onFailure.accept(failure));
          }
        });
  }

  public Failures failures() {
    return failures;
  }

  /** Closes, and waits at most this long for the requests that were already made. */
  public void finish(int seconds) {
    thread.shutdown();
    try {
      thread.awaitTermination(seconds, TimeUnit.SECONDS);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** Interrupts the request in progress, and drops the others. */
  @Override
  public void close() {
    thread.shutdownNow();
  }
}
