package pfclab.ui.state;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.ExecutionException;
import pfclab.scenario.InvalidValueException;
import pfclab.simulation.SolverFailure;
import pfclab.storage.files.BadInputException;
import pfclab.storage.files.FileProblems;

/** Puts a failure of background work into words. */
public final class Failures {
  private Failures() {}

  /** {@code what} starts the message, unless the failure has a whole one of its own. */
  public static String describe(String what, Throwable failure) {
    Throwable cause = failure.getCause();
    if (cause != null
        && (failure instanceof ExecutionException || failure instanceof UncheckedIOException)) {
      return describe(what, cause);
    }
    if (failure instanceof BadInputException) {
      return String.valueOf(failure.getMessage());
    }
    if (failure instanceof SolverFailure) {
      return what + ". " + failure.getMessage();
    }
    if (failure instanceof IOException problem) {
      return what + ": " + FileProblems.reason(problem) + ".";
    }
    if (failure instanceof OutOfMemoryError) {
      return what + ": there is not enough memory.";
    }
    return what
        + ": "
        + (failure instanceof InvalidValueException ? failure.getMessage() : failure)
        + ".";
  }
}
