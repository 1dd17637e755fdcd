package pfclab.replay;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;

/** Follows long work, and can stop it. Any of its threads may call it. */
public interface ProgressMonitor {
  /** The parts of the work, each of which runs from 0 to 1. */
  enum Stage {
    SOLVING("Solving"),
    PREPARING("Solving before filming"),
    FILMING("Filming");

    private final String label;

    Stage(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  void advanced(Stage stage, double fraction);

  /** Once true, the work ends in a {@code CancellationException} and leaves no file. */
  boolean isCancelled();

  /** Hears of each edit that could not act. */
  default void warn(String warning) {}

  /** Waits for an answer, unless the work is cancelled first. */
  default <T> T await(Future<T> answer) throws InterruptedException, ExecutionException {
    while (!isCancelled()) {
      try {
        return answer.get(50, TimeUnit.MILLISECONDS);
      } catch (TimeoutException notYet) {
        // Look at the cancel button again.
      }
    }
    throw new CancellationException();
  }

  static ProgressMonitor silent(BooleanSupplier cancelled) {
    return of((stage, fraction) -> {}, cancelled);
  }

  static ProgressMonitor of(ObjDoubleConsumer<Stage> onAdvance, BooleanSupplier cancelled) {
    return of(onAdvance, cancelled, warning -> {});
  }

  static ProgressMonitor of(
      ObjDoubleConsumer<Stage> onAdvance, BooleanSupplier cancelled, Consumer<String> warnings) {
    return new ProgressMonitor() {
      @Override
      public void warn(String warning) {
        warnings.accept(warning);
      }

      @Override
      public void advanced(Stage stage, double fraction) {
        onAdvance.accept(stage, fraction);
      }

      @Override
      public boolean isCancelled() {
        return cancelled.getAsBoolean();
      }
    };
  }
}
