package pfclab.experiments;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import pfclab.storage.files.OutputFolder;

/**
 * Keeps a running sweep's table on disk, so that a kill does not lose the cases that have ended. It
 * writes on a thread of its own, and nothing else may use the folder until it is closed.
 */
public final class SweepDraft implements AutoCloseable {
  /** A pause of this many times the last write keeps a sweep of quick cases from slowing down. */
  private static final int PAUSE_PER_WRITING_TIME = 10;

  private final Semaphore news = new Semaphore(0);
  private final CountDownLatch closed = new CountDownLatch(1);
  private final CompletableFuture<Void> writing;

  public SweepDraft(SweepFiles files, OutputFolder folder) {
    writing =
        CompletableFuture.runAsync(
            () -> keepWriting(files, folder),
            task -> new Thread(task, "pfclab-sweep-table").start());
  }

  /** Asks for the table to be written again. Any thread may call it. */
  public void refresh() {
    news.release();
  }

  private void keepWriting(SweepFiles files, OutputFolder folder) {
    try {
      while (true) {
        news.acquire();
        news.drainPermits();
        if (closed.getCount() == 0) {
          return;
        }
        long start = System.nanoTime();
        files.saveDraft(folder);
        boolean unused =
            closed.await(
                PAUSE_PER_WRITING_TIME * (System.nanoTime() - start), TimeUnit.NANOSECONDS);
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** Waits for a write that is under way. A failed draft must not cost the sweep its results. */
  @Override
  public void close() {
    closed.countDown();
    news.release();
    writing.exceptionally(failure -> null).join();
  }
}
