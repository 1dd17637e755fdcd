package pfclab.ui.files;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import pfclab.live.Notice;
import pfclab.ui.state.Background;
import pfclab.ui.state.Failures;
import pfclab.ui.state.Notices;

/** Does the window's file work in order, off the FX thread. A failure becomes a notice. */
final class FileWorker implements AutoCloseable {
  private final Notices notices;
  private final ExecutorService thread =
      Executors.newSingleThreadExecutor(Background.daemon("pfclab-files"));

  FileWorker(Notices notices) {
    this.notices = notices;
  }

  /** {@code failure} starts the message, as in "a.pfc could not be saved". */
  <T> void run(Callable<T> work, Consumer<T> onResult, String failure) {
    run(work, onResult, problem -> report(failure, problem));
  }

  <T> void run(Callable<T> work, Consumer<T> onResult, Consumer<Throwable> onFailure) {
    if (!thread.isShutdown()) {
      Background.run(thread, work, onResult, onFailure);
    }
  }

  void report(String what, Throwable failure) {
    notices.tell(Notice.error(Failures.describe(what, failure)));
  }

  /** Lets a save that has begun finish. */
  @Override
  public void close() {
    thread.shutdown();
    try {
      thread.awaitTermination(60, TimeUnit.SECONDS);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
