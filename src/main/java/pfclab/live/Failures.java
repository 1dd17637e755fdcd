package pfclab.live;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import pfclab.scenario.InvalidValueException;
import pfclab.simulation.SolverFailure;
import pfclab.storage.files.BadInputException;
import pfclab.storage.files.FileProblems;
import pfclab.storage.files.KeptElsewhereException;
import pfclab.storage.session.ErrorLog;
import pfclab.storage.session.UserFolders;

/** Tells the user of failed background work, and logs the failures that are the program's fault. */
public final class Failures {
  static final long QUIET_NANOS = TimeUnit.SECONDS.toNanos(5);

  private final Consumer<Notice> notices;
  private final LongSupplier clock;
  private final Map<String, Long> lastSeen = new HashMap<>();

  /** The clock gives nanoseconds. */
  public Failures(Consumer<Notice> notices, LongSupplier clock) {
    this.notices = notices;
    this.clock = clock;
  }

  /** Reports a failure of something that the user asked for. Cancelled work has not failed. */
  public void report(String what, Throwable failure) {
    Throwable cause = causeOf(failure);
    if (!(cause instanceof CancellationException || cause instanceof InterruptedException)) {
      notices.accept(Notice.error(explain(what, cause)));
    }
  }

  /**
   * For work that is done at every frame. A failure is reported again only after it has stayed away
   * for a few seconds.
   */
  public synchronized void reportRecurring(String what, Throwable failure) {
    long now = clock.getAsLong();
    Long before = lastSeen.put(what + causeOf(failure).getClass(), now);
    if (before == null || now - before > QUIET_NANOS) {
      report(what, failure);
    }
  }

  /** Lets each recurring failure be reported again, as when its notice has been cleared away. */
  synchronized void forgetRecurring() {
    lastSeen.clear();
  }

  /**
   * Puts a failure into words, and logs it if it is an internal fault.
   *
   * @param what starts the message, as in "a.pfc could not be saved"
   */
  public static String explain(String what, Throwable failure) {
    Throwable cause = causeOf(failure);
    if (cause instanceof BadInputException || cause instanceof KeptElsewhereException) {
      return String.valueOf(cause.getMessage());
    }
    if (cause instanceof SolverFailure) {
      return what + ". " + cause.getMessage();
    }
    if (cause instanceof IOException problem) {
      return what + ": " + FileProblems.reason(problem) + ".";
    }
    if (cause instanceof OutOfMemoryError) {
      return what + ": there is not enough memory.";
    }
    if (cause instanceof InvalidValueException) {
      return what + ": " + cause.getMessage() + ".";
    }
    Logger.getLogger(Failures.class.getName()).log(Level.SEVERE, what, failure);
    Path log = new ErrorLog(UserFolders.ofThisUser()).file();
    return what + " because of an internal error: " + cause + ". The details are in " + log + ".";
  }

  private static Throwable causeOf(Throwable failure) {
    Throwable cause = failure.getCause();
    boolean wrapper =
        failure instanceof ExecutionException || failure instanceof UncheckedIOException;
    return wrapper && cause != null ? causeOf(cause) : failure;
  }
}
