package pfclab.experiments.paper;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import pfclab.replay.ProgressMonitor;

/** Runs the paper's computations on every core, and adds up their progress. */
final class ExperimentRunner implements AutoCloseable {
  private final ExecutorService threads =
      Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
  private final ProgressMonitor monitor;
  private final DoubleAdder planned = new DoubleAdder();
  private final DoubleAdder done = new DoubleAdder();
  private volatile boolean closed;

  ExperimentRunner(ProgressMonitor monitor) {
    this.monitor = monitor;
  }

  /** {@code work} reports the fraction of itself that is done. Its weight is its rough cost. */
  <T> Supplier<T> start(double weight, Function<DoubleConsumer, T> work) {
    planned.add(weight);
    CompletableFuture<T> result =
        CompletableFuture.supplyAsync(
            () -> {
              double[] reported = {0};
              DoubleConsumer progress =
                  fraction -> {
                    done.add(weight * (fraction - reported[0]));
                    reported[0] = fraction;
                    monitor.advanced(ProgressMonitor.Stage.SOLVING, done.sum() / planned.sum());
                  };
              T value = work.apply(progress);
              progress.accept(1);
              return value;
            },
            threads);
    return () -> {
      try {
        return result.join();
      } catch (CompletionException failed) {
        throw failed.getCause() instanceof RuntimeException cause ? cause : failed;
      }
    };
  }

  boolean isStopped() {
    return closed || monitor.isCancelled();
  }

  @Override
  public void close() {
    closed = true;
    threads.shutdownNow();
  }
}
