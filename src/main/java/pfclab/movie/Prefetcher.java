package pfclab.movie;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.ObjIntConsumer;

/**
 * A thread that fills a few buffers in turn, ahead of the thread that uses them. It waits when it
 * is that far ahead, so nothing is dropped and memory stays the same.
 */
public final class Prefetcher<T> implements AutoCloseable {
  private final ExecutorService thread;
  private final Deque<Future<T>> filling = new ArrayDeque<>();
  private final int count;
  private final ObjIntConsumer<T> fill;
  private int asked;

  /** {@code fill} is called for each index below {@code count}, in order. */
  public Prefetcher(String name, List<T> buffers, int count, ObjIntConsumer<T> fill) {
    this.count = count;
    this.fill = fill;
    thread =
        Executors.newSingleThreadExecutor(
            work -> {
              Thread daemon = new Thread(work, "pfclab-" + name);
              daemon.setDaemon(true);
              return daemon;
            });
    buffers.forEach(this::giveBack);
  }

  /** The next buffer. If filling it failed, that failure is thrown here. */
  public T take() {
    try {
      return filling.removeFirst().get();
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException failed) {
      if (failed.getCause() instanceof Error error) {
        throw error;
      }
      throw failed.getCause() instanceof RuntimeException problem
          ? problem
          : new IllegalStateException(failed);
    }
  }

  void giveBack(T buffer) {
    if (asked < count) {
      int index = asked++;
      filling.addLast(
          thread.submit(
              () -> {
                fill.accept(buffer, index);
                return buffer;
              }));
    }
  }

  @Override
  public void close() {
    thread.shutdownNow();
  }
}
